package org.obligor.structural.internal.maths.signals;

import org.obligor.engine.method.Range;
import org.obligor.statistical.internal.maths.Link;

/** The penalty that the country and the size of a firm share. */
final class Odds {
  private Odds() {}

  /** Adds to the log-odds. Rounding never lowers the PD, and adding 0 leaves it as it is. */
  static double raised(double pd, double logFactor) {
    Domain.require("the PD", pd, Range.PROBABILITY);
    return logFactor == 0 || pd == 0
        ? pd
        : Math.max(pd, Link.LOGIT.pd(Link.LOGIT.index(pd) + logFactor));
  }
}
