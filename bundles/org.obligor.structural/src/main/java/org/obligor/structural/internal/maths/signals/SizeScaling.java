package org.obligor.structural.internal.maths.signals;

import org.apache.commons.math3.util.FastMath;
import org.obligor.engine.method.Range;

/**
 * The penalty for being small.
 *
 * @param limit the revenue or assets from which there is none
 * @param strength the power of limit / size by which the odds are multiplied
 */
public record SizeScaling(double limit, double strength) {
  public SizeScaling {
    Domain.require("the limit", limit, Range.POSITIVE);
    Domain.require("the strength", strength, Range.NOT_NEGATIVE);
  }

  public double adjust(double pd, double size) {
    return Odds.raised(pd, penalty(size));
  }

  /** The adjusted PD over the PD; at a PD of 0, the limit of that ratio. */
  public double factor(double pd, double size) {
    return pd == 0 ? FastMath.exp(penalty(size)) : adjust(pd, size) / pd;
  }

  private double penalty(double size) {
    Domain.require("the size", size, Range.POSITIVE);
    return strength * Math.max(0, FastMath.log(limit) - FastMath.log(size));
  }
}
