package org.obligor.engine.maths;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The standard normal distribution, with full relative accuracy in the lower tail. */
public final class Normal {
  private static final double ROOT_TWO = Math.sqrt(2);
  private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

  private Normal() {}

  /** The probability of a value below x. */
  public static double cdf(double x) {
    return 0.5 * Erfc.value(-x / ROOT_TWO);
  }

  public static double density(double x) {
    return Math.exp(-0.5 * x * x) / ROOT_TWO_PI;
  }

  /**
   * The probability above x, divided by the density at x. It stays accurate where both underflow.
   */
  public static double millsRatio(double x) {
    return ROOT_TWO_PI / 2 * Erfcx.value(x / ROOT_TWO);
  }

  /** The inverse of {@link #cdf}; NaN outside 0 to 1. */
  public static double quantile(double probability) {
    return -ROOT_TWO * InverseErfc.value(2 * probability);
  }
}
