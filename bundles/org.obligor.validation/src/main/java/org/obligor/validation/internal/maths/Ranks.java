package org.obligor.validation.internal.maths;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The order of some values, kept so that many rank correlations need only one sort each. */
public final class Ranks {
  /** For each row, how many values are lower; -1 for a gap. */
  private final int[] below;

  private Ranks(int[] below) {
    this.below = below;
  }

  /** NaN is a gap. Infinities rank at their ends. */
  public static Ranks of(double... values) {
    Sorted sorted = new Sorted(Arrays.stream(values));
    return new Ranks(
        Arrays.stream(values)
            .mapToInt(value -> Double.isNaN(value) ? -1 : sorted.below(value))
            .toArray());
  }

  /**
   * The linear correlation of average ranks, among the rows that have both values. NaN if these are
   * fewer than three, or if either value does not vary on them.
   */
  public double spearman(Ranks other) {
    if (below.length != other.below.length) {
      throw new IllegalArgumentException("a correlation needs the same rows on both sides");
    }
    int[] rows =
        IntStream.range(0, below.length)
            .filter(row -> below[row] >= 0 && other.below[row] >= 0)
            .toArray();
    if (rows.length < 3) {
      return Double.NaN;
    }
    int[] x = centred(rows);
    int[] y = other.centred(rows);
    return Math.max(-1, Math.min(1, product(x, y) / Math.sqrt(product(x, x) * product(y, y))));
  }

  /** Twice the average rank among these rows, less twice the mean rank: a whole number. */
  private int[] centred(int[] rows) {
    int[] ties = new int[below.length];
    for (int row : rows) {
      ties[below[row]]++;
    }
    int[] rank = new int[below.length];
    int lower = 0;
    for (int place = 0; place < ties.length; place++) {
      rank[place] = 2 * lower + ties[place] - rows.length;
      lower += ties[place];
    }
    return Arrays.stream(rows).map(row -> rank[below[row]]).toArray();
  }

  // Exact in two halves that cannot overflow, so the order of the rows does not matter.
  private static double product(int[] x, int[] y) {
    long high = 0;
    long low = 0;
    for (int i = 0; i < x.length; i++) {
      long term = (long) x[i] * y[i];
      high += term >> 31;
      low += term & Integer.MAX_VALUE;
    }
    return high * 0x1p31 + (double) low;
  }
}
