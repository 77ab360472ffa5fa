package org.obligor.structural.internal.maths;

import org.obligor.engine.maths.Normal;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;

/**
 * A firm's market value and default point day by day, oldest first, and the assets that they imply.
 */
public final class EquityHistory {
  private final double[] equity;
  private final double[] discountedDebt;
  private final double horizon;
  private final double daysPerYear;

  /**
   * The arrays are equally long.
   *
   * @param equity each above 0
   * @param debt each 0 or more, due one horizon after its day
   * @param rate risk-free, continuously compounded
   */
  public EquityHistory(
      double[] equity, double[] debt, double rate, double horizon, double daysPerYear) {
    double discount = Math.exp(-rate * horizon);
    boolean valid = equity.length == debt.length;
    discountedDebt = new double[debt.length];
    for (int day = 0; day < debt.length; day++) {
      valid &= Range.NOT_NEGATIVE.contains(debt[day]);
      discountedDebt[day] = debt[day] * discount;
    }
    if (!valid || !Double.isFinite(rate) || !Range.POSITIVE.contains(horizon)) {
      throw new MethodException(
          "each day needs a debt of 0 or more, and the horizon must be above 0");
    }
    this.equity = equity.clone();
    this.horizon = horizon;
    this.daysPerYear = daysPerYear;
  }

  double[] equity() {
    return equity.clone();
  }

  int days() {
    return equity.length;
  }

  double discountedDebt(int day) {
    return discountedDebt[day];
  }

  double horizon() {
    return horizon;
  }

  double daysPerYear() {
    return daysPerYear;
  }

  /** Replaces guesses of each day's assets by those that this volatility implies. */
  void imply(double volatility, double[] assets) {
    double deviation = volatility * Math.sqrt(horizon);
    for (int day = 0; day < equity.length; day++) {
      double strike = discountedDebt[day];
      assets[day] =
          strike == 0
              ? equity[day]
              : strike * CallInverse.assets(equity[day] / strike, deviation, assets[day] / strike);
    }
  }

  /** N(d1): by how much the equity moves with the assets. */
  double delta(int day, double assets, double volatility) {
    double deviation = volatility * Math.sqrt(horizon);
    return Normal.cdf(Math.log(assets / discountedDebt[day]) / deviation + deviation / 2);
  }
}
