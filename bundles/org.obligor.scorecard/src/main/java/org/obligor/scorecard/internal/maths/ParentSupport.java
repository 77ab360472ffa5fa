package org.obligor.scorecard.internal.maths;

import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;

/** Moves a subsidiary's PD towards its parent's, by how much of the group it makes up. */
public final class ParentSupport {
  private ParentSupport() {}

  /** The subsidiary's size over the parent's, at most 1. */
  public static double weight(double ownSize, double parentSize) {
    if (!Range.NOT_NEGATIVE.contains(ownSize)) {
      throw new MethodException("the size is " + ownSize + ", but must be finite and at least 0");
    }
    if (!Range.POSITIVE.contains(parentSize)) {
      throw new MethodException(
          "the parent's size is "
              + (parentSize == 0 ? "0" : String.valueOf(parentSize))
              + ", but must be finite and above 0 for the subsidiary to be a share of it");
    }
    return Math.min(1, ownSize / parentSize);
  }

  /** (1 - weight) × own PD + weight × parent's PD. */
  public static double pd(double ownPd, double parentPd, double weight) {
    if (!Range.PROBABILITY.contains(ownPd)
        || !Range.PROBABILITY.contains(parentPd)
        || !Range.PROBABILITY.contains(weight)) {
      throw new MethodException("both PDs and the weight must be from 0 to 100%");
    }
    double blend = (1 - weight) * ownPd + weight * parentPd;
    // Rounding must not carry two PDs at the ceiling above it.
    return Math.max(Math.min(ownPd, parentPd), Math.min(Math.max(ownPd, parentPd), blend));
  }
}
