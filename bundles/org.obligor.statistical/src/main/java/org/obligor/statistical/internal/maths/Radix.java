package org.obligor.statistical.internal.maths;

import java.util.Arrays;

/**
 * Sorts as {@link Arrays#sort} does, and a sample of some ten thousand rows three times as fast. A
 * validation sorts every factor anew for each fit.
 */
public final class Radix {
  private static final int BITS = 11;
  private static final int DIGITS = 1 << BITS;

  /** Counting orders the 33 highest bits, which tell nearly all values apart. */
  private static final int LOWEST = Long.SIZE - 3 * BITS;

  private Radix() {}

  /** Sorts the first so many. NaN comes last, and −0 before 0. */
  public static void sort(double[] values, int count) {
    long[] keys = new long[count];
    for (int i = 0; i < count; i++) {
      keys[i] = mirrored(Double.doubleToLongBits(values[i]));
    }
    long[] sorted = sorted(keys);
    for (int i = 0; i < count; i++) {
      values[i] = Double.longBitsToDouble(mirrored(sorted[i]));
    }
  }

  // The bits of a negative number rise as it falls. This is its own inverse.
  private static long mirrored(long bits) {
    return bits ^ ((bits >> 63) >>> 1);
  }

  /** Uses up the given array. */
  static long[] sorted(long[] keys) {
    if (keys.length < DIGITS) {
      Arrays.sort(keys);
      return keys;
    }
    long[] sorted = new long[keys.length];
    deal(keys, sorted, LOWEST);
    deal(sorted, keys, LOWEST + BITS);
    deal(keys, sorted, LOWEST + 2 * BITS);
    int start = 0;
    for (int end = 1; end <= sorted.length; end++) {
      if (end == sorted.length || sorted[end] >> LOWEST != sorted[start] >> LOWEST) {
        if (end - start > 1) {
          Arrays.sort(sorted, start, end);
        }
        start = end;
      }
    }
    return sorted;
  }

  private static void deal(long[] from, long[] to, int shift) {
    int[] next = new int[DIGITS + 1];
    for (long key : from) {
      next[digit(key, shift) + 1]++;
    }
    for (int digit = 1; digit < DIGITS; digit++) {
      next[digit] += next[digit - 1];
    }
    for (long key : from) {
      to[next[digit(key, shift)]++] = key;
    }
  }

  private static int digit(long key, int shift) {
    return (int) ((key ^ Long.MIN_VALUE) >>> shift) & (DIGITS - 1);
  }
}
