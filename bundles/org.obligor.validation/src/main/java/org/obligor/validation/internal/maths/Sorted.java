package org.obligor.validation.internal.maths;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Numbers in ascending order, to count those below a value. */
final class Sorted {
  private final double[] values;

  /** Leaves out NaN. */
  Sorted(DoubleStream unsorted) {
    values = unsorted.filter(value -> !Double.isNaN(value)).toArray();
    Arrays.sort(values);
  }

  int size() {
    return values.length;
  }

  double get(int index) {
    return values[index];
  }

  int below(double value) {
    return count(value, false);
  }

  int upTo(double value) {
    return count(value, true);
  }

  // Arrays.binarySearch finds any one of equal values, and tells 0 from -0.
  private int count(double limit, boolean inclusive) {
    int low = 0;
    int high = values.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (values[middle] < limit || (inclusive && values[middle] == limit)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
