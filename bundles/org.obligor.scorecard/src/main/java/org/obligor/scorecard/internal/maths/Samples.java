package org.obligor.scorecard.internal.maths;

import java.util.Arrays;

/** Order statistics of values with gaps. */
final class Samples {
  private Samples() {}

  /** The values that are not NaN, ascending, with one kind of zero. */
  static double[] sortedPresent(double[] values) {
    double[] present = new double[values.length];
    int count = 0;
    for (double value : values) {
      if (!Double.isNaN(value)) {
        present[count++] = value + 0.0;
      }
    }
    Arrays.sort(present, 0, count);
    return Arrays.copyOf(present, count);
  }

  /** NaN if there are no values. */
  static double median(double[] values) {
    double[] sorted = sortedPresent(values);
    int count = sorted.length;
    return count == 0 ? Double.NaN : sorted[(count - 1) / 2] / 2 + sorted[count / 2] / 2;
  }
}
