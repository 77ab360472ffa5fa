package org.obligor.scorecard.internal.maths;

/** Tells differences in the data from those that arithmetic leaves behind. */
final class Rounding {
  /**
   * Hundreds of roundings stay below this share of a value; figures of 12 digits differ by more.
   */
  static final double NOISE = 1e-13;

  private Rounding() {}

  /** Whether two finite numbers are the same but for rounding. */
  static boolean same(double a, double b) {
    return Math.abs(a - b) <= NOISE * Math.max(Math.abs(a), Math.abs(b));
  }
}
