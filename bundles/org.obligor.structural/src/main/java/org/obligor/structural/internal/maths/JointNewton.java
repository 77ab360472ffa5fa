package org.obligor.structural.internal.maths;

import java.util.Optional;
import org.obligor.engine.maths.Normal;

/**
 * Finds the iteration's fixed point by Newton's method on the volatility and all days' assets at
 * once. That takes three or four passes, where iterating takes dozens, but it is not sure to
 * arrive.
 */
final class JointNewton {
  /** Each pass doubles the digits, so after steps this small only rounding is left. */
  private static final double LAST_STEP = 1e-7;

  private static final int MOST_PASSES = 12;

  /** Beyond this distance, the debt is riskless to the last bit. */
  private static final double RISKLESS = 8.5;

  /** Below this volatility, the rounding of the assets is no longer small against their returns. */
  private static final double CALMEST = 1e-4;

  private final EquityHistory history;
  private final IterativeMerton rule;

  // By day. Equity and assets are in units of the discounted debt, or of money if there is none.
  private final double[] equity;
  private final double[] logAssets;
  private final double[] slopes;

  // From day to day.
  private final double[] unitGrowth;
  private final double[] returns;

  JointNewton(EquityHistory history, IterativeMerton rule) {
    this.history = history;
    this.rule = rule;
    equity = history.equity();
    logAssets = new double[equity.length];
    slopes = new double[equity.length];
    unitGrowth = new double[equity.length - 1];
    returns = new double[equity.length - 1];
    for (int day = 0; day < equity.length; day++) {
      equity[day] /= unit(day);
      logAssets[day] = Math.log(equity[day] + (history.discountedDebt(day) == 0 ? 0 : 1));
      if (day > 0 && unit(day) != unit(day - 1)) {
        unitGrowth[day - 1] = Math.log(unit(day) / unit(day - 1));
      }
    }
  }

  private double unit(int day) {
    double debt = history.discountedDebt(day);
    return debt == 0 ? 1 : debt;
  }

  /** Empty if the steps do not lead straight to a point that iterating would be drawn to. */
  Optional<IterativeMerton.Estimate> solve() {
    double rootHorizon = Math.sqrt(history.horizon());
    double volatility = spread().volatility();
    for (int pass = 0; pass < MOST_PASSES && volatility > CALMEST; pass++) {
      double deviation = volatility * rootHorizon;
      double largest = price(deviation);
      Spread spread = spread();
      double gain = spread.slope() * rootHorizon;
      if (!(Math.abs(gain) < 1 && largest < 10)) {
        break;
      }
      double step = (spread.volatility() - volatility) / (1 - gain);
      for (int day = 0; day < equity.length; day++) {
        logAssets[day] += slopes[day] * step * rootHorizon;
      }
      volatility += step;
      if (largest <= LAST_STEP * Math.min(1, deviation)
          && Math.abs(step) <= LAST_STEP * volatility) {
        return Optional.of(
            rule.estimate(assets(equity.length - 1), volatility, spread().annualMean(), 0));
      }
    }
    return Optional.empty();
  }

  /** On a day, once solved. */
  double assets(int day) {
    return unit(day) * Math.exp(logAssets[day]);
  }

  /**
   * Moves each day's assets one step towards those on which a call is worth the equity, and notes
   * how they move with the deviation. Gives the largest step.
   */
  private double price(double deviation) {
    double largest = 0;
    double perDeviation = 1 / deviation;
    for (int day = 0; day < equity.length; day++) {
      double d2 = logAssets[day] * perDeviation - deviation / 2;
      if (history.discountedDebt(day) == 0 || (d2 > RISKLESS && slopes[day] == 0)) {
        continue;
      }
      double d1 = d2 + deviation;
      double assets = Math.exp(logAssets[day]);
      double density = Normal.density(d1);
      double held = assets * NormalTail.cdf(d1, density);
      // The density at d2 is the assets times that at d1.
      double step = (equity[day] - held + NormalTail.cdf(d2, assets * density)) / held;
      logAssets[day] += step;
      slopes[day] = -assets * density / held;
      largest = Math.max(largest, Math.abs(step));
    }
    return largest;
  }

  /** Of the assets' returns. The slope is that of the volatility by the deviation. */
  private record Spread(double annualMean, double volatility, double slope) {}

  private Spread spread() {
    boolean simple = rule.returns() == Volatility.Returns.SIMPLE;
    double sum = 0;
    for (int i = 0; i < returns.length; i++) {
      double growth = logAssets[i + 1] - logAssets[i] + unitGrowth[i];
      returns[i] = simple ? Math.expm1(growth) : growth;
      sum += returns[i];
    }
    double mean = sum / returns.length;
    double squares = 0;
    double products = 0;
    for (int i = 0; i < returns.length; i++) {
      double centred = returns[i] - mean;
      squares += centred * centred;
      products += centred * (slopes[i + 1] - slopes[i]) * (simple ? 1 + returns[i] : 1);
    }
    double scale = history.daysPerYear() / rule.divisor().of(returns.length);
    double volatility = Math.sqrt(squares * scale);
    return new Spread(mean * history.daysPerYear(), volatility, products * scale / volatility);
  }
}
