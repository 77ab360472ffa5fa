package org.obligor.statistical.internal.maths;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** Puts rows in an order that their values alone decide, so that sums over them round alike. */
final class RowOrder {
  private RowOrder() {}

  /** The rows for which the test holds. Those that agree in every column are interchangeable. */
  static int[] of(List<double[]> columns, IntPredicate usable) {
    double[][] keys = columns.toArray(double[][]::new);
    // Sorting hashes, each with its row in the low half, is several times faster than comparing.
    long[] unsorted = new long[keys[0].length];
    int count = 0;
    for (int row = 0; row < unsorted.length; row++) {
      if (usable.test(row)) {
        unsorted[count++] = (hash(keys, row) & 0xFFFFFFFF00000000L) | row;
      }
    }
    long[] tagged = Radix.sorted(Arrays.copyOf(unsorted, count));
    int[] rows = new int[tagged.length];
    for (int i = 0; i < rows.length; i++) {
      int row = (int) tagged[i];
      int place = i;
      while (place > 0
          && tagged[place - 1] >> 32 == tagged[i] >> 32
          && compare(keys, rows[place - 1], row) > 0) {
        rows[place] = rows[place - 1];
        place--;
      }
      rows[place] = row;
    }
    return rows;
  }

  private static long hash(double[][] keys, int row) {
    long hash = 0;
    for (double[] key : keys) {
      hash = (hash ^ (hash >>> 29) ^ Double.doubleToLongBits(key[row])) * 0x9E3779B97F4A7C15L;
    }
    return hash;
  }

  private static int compare(double[][] keys, int a, int b) {
    for (double[] key : keys) {
      int order = Double.compare(key[a], key[b]);
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }
}
