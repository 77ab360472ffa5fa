package org.obligor.market.internal.maths;

import org.obligor.engine.method.MethodException;

/** Hazard rates that are flat between some times, and after the last. */
public final class HazardCurve {
  private final double[] ends;
  private final double[] hazards;

  HazardCurve(double[] ends, double[] hazards) {
    this.ends = ends;
    this.hazards = hazards;
  }

  /** The flat curve on which the expected loss in a year is the spread: the credit triangle. */
  public static HazardCurve triangle(double spread, double recovery) {
    requireValid(spread, recovery);
    return new HazardCurve(new double[] {1}, new double[] {spread / (1 - recovery)});
  }

  static void requireValid(double spread, double recovery) {
    if (!(spread >= 0 && Double.isFinite(spread) && recovery >= 0 && recovery < 1)) {
      throw new MethodException(
          "a spread must be finite and not negative, and the recovery from 0 to below 100%");
    }
  }

  /** Where each of the {@link #hazards} ends, in years. */
  public double[] ends() {
    return ends.clone();
  }

  public double[] hazards() {
    return hazards.clone();
  }

  /** The integral of the hazard from today. */
  public double cumulative(double years) {
    double sum = 0;
    double start = 0;
    for (int i = 0; i < ends.length && start < years; i++) {
      double end = i == ends.length - 1 ? years : Math.min(years, ends[i]);
      sum += hazards[i] * (end - start);
      start = end;
    }
    return sum;
  }

  public double survival(double years) {
    return Math.exp(-cumulative(years));
  }

  /** Risk-neutral. */
  public double pd(double years) {
    return -Math.expm1(-cumulative(years));
  }
}
