package org.obligor.validation.internal.maths;

import java.util.List;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;

/** Tests whether several groups' defaults agree with their PDs, in either direction. */
public record HosmerLemeshow(double statistic, int groups) {
  /**
   * A group with a PD of 0 or 1 makes the statistic infinite if that proved wrong. Otherwise it
   * could not have differed, and is not counted.
   */
  public static HosmerLemeshow of(List<Backtest> groups) {
    double[] terms =
        groups.stream().mapToDouble(HosmerLemeshow::term).filter(t -> !Double.isNaN(t)).toArray();
    return new HosmerLemeshow(StatUtils.sum(terms), terms.length);
  }

  /** What a group adds to the statistic; NaN if it is not counted. */
  public static double term(Backtest group) {
    double excess = group.defaults() - group.expectedDefaults();
    return excess * excess / (group.expectedDefaults() * (1 - group.pd()));
  }

  /** For PDs that were not fitted to these outcomes: as many degrees of freedom as groups. */
  public double pValueBacktest() {
    return tail(groups);
  }

  /** For PDs that were: two degrees fewer. NaN if that leaves none. */
  public double pValueFitted() {
    return tail(groups - 2);
  }

  // One less the distribution function would lose the small p-values.
  private double tail(int degrees) {
    if (degrees < 1) {
      return Double.NaN;
    }
    return Double.isInfinite(statistic) ? 0 : Gamma.regularizedGammaQ(degrees / 2.0, statistic / 2);
  }
}
