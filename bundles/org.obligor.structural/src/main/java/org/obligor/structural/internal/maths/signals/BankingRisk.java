package org.obligor.structural.internal.maths.signals;

import org.apache.commons.math3.util.FastMath;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;
import org.obligor.statistical.internal.maths.Link;

/** The penalty for being a bank in a risky banking system, whose scores run from 1, the best. */
public final class BankingRisk {
  private final double[] scale;
  private final double cutOffPd;
  private final double weight;

  /**
   * Sets the penalty for one region.
   *
   * @param scale the PDs of the scores 1, 2, 3 and so on
   * @param cutOff the score up to which there is no penalty
   * @param weight the share of the system's excess hazard that a bank takes on
   */
  public BankingRisk(double[] scale, double cutOff, double weight) {
    if (scale.length < 2) {
      throw new MethodException("the scale needs the PDs of at least 2 scores");
    }
    for (int i = 0; i < scale.length; i++) {
      Domain.require("each PD of the scale", scale[i], Domain.INSIDE_0_AND_1);
      if (i > 0 && scale[i] <= scale[i - 1]) {
        throw new MethodException(
            "the PD of score %s is not above that of score %s; list the scale from best to worst"
                .formatted(i + 1, i));
      }
    }
    Domain.require("the weight", weight, Range.NOT_NEGATIVE);
    this.scale = scale.clone();
    this.weight = weight;
    requireOnScale("the cut-off", cutOff);
    cutOffPd = pdOf(cutOff);
  }

  /** The PD of the mean of the two scores. */
  public double systemPd(double economicRisk, double industryRisk) {
    requireOnScale("the economic risk", economicRisk);
    requireOnScale("the industry risk", industryRisk);
    return pdOf((economicRisk + industryRisk) / 2);
  }

  public double adjust(double pd, double systemPd) {
    Domain.require("the PD", pd, Range.PROBABILITY);
    Domain.require("the system's PD", systemPd, Domain.BELOW_1);
    double excessHazard = Math.max(0, FastMath.log1p(-cutOffPd) - FastMath.log1p(-systemPd));
    return pd - (1 - pd) * FastMath.expm1(-weight * excessHazard);
  }

  private void requireOnScale(String name, double score) {
    Domain.require(name + ", a score on the scale,", score, Range.closed(1, scale.length));
  }

  private double pdOf(double score) {
    int below = (int) score - 1;
    double part = score - (below + 1);
    return part == 0
        ? scale[below]
        : Link.LOGIT.pd(
            (1 - part) * Link.LOGIT.index(scale[below])
                + part * Link.LOGIT.index(scale[below + 1]));
  }
}
