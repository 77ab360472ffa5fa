package org.obligor.validation.internal.maths;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;

/** Sums whose rounding does not depend on the order of the rows. */
final class Sums {
  private Sums() {}

  static double of(DoubleStream values) {
    return values.sorted().sum();
  }

  /** With divisor n − 1; NaN for fewer than two values. */
  static double variance(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted.length < 2 ? Double.NaN : StatUtils.variance(sorted);
  }
}
