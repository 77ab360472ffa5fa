package org.obligor.scorecard.internal.maths;

import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;

/**
 * An S-shaped curve from a score to a PD.
 *
 * @param midpoint the score whose PD is halfway between floor and ceiling
 * @param steepness positive if a higher score is safer
 */
public record Sigmoid(double midpoint, double steepness) {
  /** Both numbers must be finite. */
  public Sigmoid {
    if (!Double.isFinite(midpoint) || !Double.isFinite(steepness)) {
      throw new MethodException("the midpoint and steepness of a sigmoid must be finite numbers");
    }
  }

  /**
   * floor + (ceiling - floor) / (1 + exp(steepness × (score - midpoint))). An infinite score gives
   * the floor or the ceiling.
   */
  public double pd(double score, double floor, double ceiling) {
    requireBounds(floor, ceiling);
    if (Double.isNaN(score)) {
      throw new MethodException("a missing score has no PD");
    }
    double exponent = steepness == 0 ? 0 : steepness * (score - midpoint);
    return Math.min(ceiling, floor + (ceiling - floor) / (1 + Math.exp(exponent)));
  }

  static void requireBounds(double floor, double ceiling) {
    if (!Range.PROBABILITY.contains(floor) || !Range.PROBABILITY.contains(ceiling)) {
      throw new MethodException("the floor and the ceiling must be from 0 to 100%");
    }
    if (floor > ceiling) {
      throw new MethodException("the floor, " + floor + ", is above the ceiling, " + ceiling);
    }
  }
}
