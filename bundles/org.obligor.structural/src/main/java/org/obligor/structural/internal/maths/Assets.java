package org.obligor.structural.internal.maths;

import org.obligor.engine.maths.Normal;

/**
 * A firm's assets, as a geometric Brownian motion.
 *
 * @param volatility annual, above 0
 */
public record Assets(double value, double volatility) {
  /**
   * By how many standard deviations the log of the assets is expected to exceed that of the debt at
   * the horizon. It is infinite without debt.
   *
   * @param drift the expected annual return, continuously compounded
   */
  public double distance(double debt, double drift, double horizon) {
    return (Math.log(value / debt) + (drift - volatility * volatility / 2) * horizon)
        / (volatility * Math.sqrt(horizon));
  }

  /** Bharath and Shumway's guess, which solves no equation. */
  public static Assets naive(double equity, double equityVolatility, double debt) {
    double debtVolatility = 0.05 + 0.25 * equityVolatility;
    return new Assets(
        equity + debt, (equity * equityVolatility + debt * debtVolatility) / (equity + debt));
  }

  /**
   * Black and Cox's probability of touching a barrier at any time up to the horizon.
   *
   * @param barrier at the horizon, to which it grows at the given rate
   */
  public double firstPassage(double barrier, double growth, double drift, double horizon) {
    double room = Math.log(value / barrier) + growth * horizon;
    if (room <= 0 || barrier == 0) {
      return room <= 0 ? 1 : 0;
    }
    double trend = (drift - volatility * volatility / 2 - growth) * horizon;
    double deviation = volatility * Math.sqrt(horizon);
    double direct = (room + trend) / deviation;
    double mirrored = (room - trend) / deviation;
    // In the tail the weight of the mirrored paths overflows, though its product with their mass is
    // small.
    double recovered =
        mirrored > 0
            ? Normal.density(direct) * Normal.millsRatio(mirrored)
            : Math.exp(-2 * trend * room / (deviation * deviation)) * Normal.cdf(-mirrored);
    return Math.min(1, Normal.cdf(-direct) + recovered);
  }
}
