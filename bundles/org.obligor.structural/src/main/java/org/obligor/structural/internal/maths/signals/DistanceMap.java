package org.obligor.structural.internal.maths.signals;

import org.obligor.engine.method.Range;
import org.obligor.statistical.internal.maths.Link;

/**
 * PD = 1 / (1 + exp(intercept + slope × distance)). The signs are those of Baldassarri and Chen,
 * and opposite to those of a logit: the slope is positive.
 */
public record DistanceMap(double intercept, double slope) {
  public DistanceMap {
    Domain.require("the intercept", intercept, Range.FINITE);
    Domain.require("the slope", slope, Range.POSITIVE);
  }

  /** An infinite distance gives 0. */
  public double pd(double distance) {
    return Link.LOGIT.pd(-(intercept + slope * distance));
  }

  /** The inverse of {@link #pd}. */
  public double distance(double pd) {
    return (-Link.LOGIT.index(pd) - intercept) / slope;
  }
}
