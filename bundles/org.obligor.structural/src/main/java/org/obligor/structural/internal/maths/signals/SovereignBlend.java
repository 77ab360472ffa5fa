package org.obligor.structural.internal.maths.signals;

import org.apache.commons.math3.util.FastMath;
import org.obligor.engine.method.Range;

/**
 * Draws a PD that is better than its sovereign's part of the way towards it. Unlike a floor, this
 * keeps such PDs apart.
 *
 * @param weight of the sovereign; below 1
 */
public record SovereignBlend(double sovereignPd, double weight) {
  public SovereignBlend {
    Domain.require("the sovereign's PD", sovereignPd, Range.PROBABILITY);
    Domain.require("the weight", weight, Domain.BELOW_1);
  }

  /** The weighted mean of two views of a sovereign. */
  public static double mix(double first, double second, double shareOfSecond) {
    Domain.require("a share", shareOfSecond, Range.PROBABILITY);
    return Math.min(1, (1 - shareOfSecond) * first + shareOfSecond * second);
  }

  /**
   * The real-world one-year PD that a flat CDS spread signals.
   *
   * @param riskPremium the risk-neutral hazard over the real-world one
   */
  public static double cdsPd(double spread, double recovery, double riskPremium) {
    Domain.require("the spread", spread, Range.NOT_NEGATIVE);
    Domain.require("the recovery", recovery, Domain.BELOW_1);
    Domain.require("the risk premium", riskPremium, Range.atLeast(1));
    return -FastMath.expm1(-spread / (1 - recovery) / riskPremium);
  }

  public double adjust(double pd) {
    Domain.require("the PD", pd, Range.PROBABILITY);
    return pd + weight * Math.max(0, sovereignPd - pd);
  }
}
