package org.obligor.forecast.internal.maths;

import java.util.Arrays;
import org.obligor.engine.maths.Normal;
import org.obligor.engine.method.MethodException;

/** Debt that follows a geometric Brownian motion, with a drift and a volatility per year. */
public record LognormalDebt(double drift, double volatility) {
  /** With fewer balances, nothing is estimated. */
  public static final int FEWEST_BALANCES = 4;

  public LognormalDebt {
    if (!(volatility >= 0 && Double.isFinite(drift + volatility))) {
      throw new MethodException("drift and volatility must be finite, and volatility not negative");
    }
  }

  /**
   * Estimates both from past balances, which need not be evenly spaced.
   *
   * @param years when each balance was struck, rising
   */
  public static LognormalDebt estimate(double[] balances, double[] years) {
    int changes = balances.length - 1;
    if (balances.length < FEWEST_BALANCES) {
      throw new MethodException(
          "it needs drift and volatility, or at least %d balances of debt to estimate them from, but has %d"
              .formatted(FEWEST_BALANCES, balances.length));
    }
    if (!Arrays.stream(balances).allMatch(balance -> balance > 0)) {
      throw new MethodException(
          "a past balance of debt is 0, so its growth is undefined; give drift and volatility");
    }
    double growth = Math.log(balances[changes] / balances[0]) / (years[changes] - years[0]);
    double squares = 0;
    for (int i = 0; i < changes; i++) {
      double span = years[i + 1] - years[i];
      double surprise = Math.log(balances[i + 1] / balances[i]) - growth * span;
      squares += surprise * surprise / span;
    }
    double variance = squares / (changes - 1);
    return new LognormalDebt(growth + variance / 2, Math.sqrt(variance));
  }

  /** The debt that is not exceeded after some years, with the given probability. */
  public double quantile(double debt, double years, double probability) {
    double trend = (drift - volatility * volatility / 2) * years;
    return debt * Math.exp(trend + Normal.quantile(probability) * volatility * Math.sqrt(years));
  }

  public double expected(double debt, double years) {
    return debt * Math.exp(drift * years);
  }
}
