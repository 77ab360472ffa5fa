package org.obligor.scorecard.internal.maths;

import org.obligor.engine.method.MethodException;

/** Ranks values against a sample, from 0 to 100. */
public final class Percentiles {
  private final double[] sorted;

  private Percentiles(double[] sorted) {
    this.sorted = sorted;
  }

  /** NaN stands for a missing value and is left out. Infinities rank at their end. */
  public static Percentiles of(double... sample) {
    double[] sorted = Samples.sortedPresent(sample);
    if (sorted.length == 0) {
      throw new MethodException("there are no values to rank against");
    }
    return new Percentiles(sorted);
  }

  /** The values of the sample, ascending. */
  public double[] sample() {
    return sorted.clone();
  }

  /**
   * 100 × (values below + (equal values + 1) / 2) / n, at most 100; NaN for NaN. Values within a
   * relative 1e-13 are equal, so that rounding does not break a tie.
   */
  public double percentile(double value) {
    if (Double.isNaN(value)) {
      return Double.NaN;
    }
    double margin = Double.isFinite(value) ? Rounding.NOISE * Math.abs(value) : 0;
    int below = count(value - margin, false);
    int equal = count(value + margin, true) - below;
    return Math.min(100, 100 * (below + (equal + 1) / 2.0) / sorted.length);
  }

  private int count(double upTo, boolean inclusive) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (inclusive ? sorted[middle] <= upTo : sorted[middle] < upTo) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
