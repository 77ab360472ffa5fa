package org.obligor.statistical.internal.maths;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The outcomes at each distinct value of a sample, ascending. It forgets the order of the rows, so
 * nothing that is computed from it can depend on that.
 */
final class Tally {
  // Values that differ by less than this share are a tie that rounding has broken.
  private static final double NOISE = 1e-13;

  private final double[] values;
  private final int[] rowsBefore;
  private final int[] defaultsBefore;
  private final Outcomes missing;

  /** NaN is a missing value; rows whose outcome is NaN are left out. */
  Tally(double[] sample, double[] outcomes) {
    if (sample.length != outcomes.length) {
      throw new IllegalArgumentException("each value needs one outcome");
    }
    double[] all = new double[sample.length];
    double[] defaulted = new double[sample.length];
    int rows = 0;
    int defaults = 0;
    Outcomes gaps = Outcomes.NONE;
    for (int row = 0; row < sample.length; row++) {
      if (Double.isNaN(outcomes[row])) {
        continue;
      }
      boolean isDefault = Outcomes.isDefault(outcomes[row]);
      double value = sample[row] + 0.0; // Makes −0 into 0.
      if (Double.isNaN(value)) {
        gaps = gaps.plus(new Outcomes(1, isDefault ? 1 : 0));
      } else {
        all[rows++] = value;
        if (isDefault) {
          defaulted[defaults++] = value;
        }
      }
    }
    missing = gaps;
    Radix.sort(all, rows);
    Radix.sort(defaulted, defaults);
    rowsBefore = new int[rows + 1];
    defaultsBefore = new int[rows + 1];
    int distinct = 0;
    int row = 0;
    int seen = 0;
    while (row < rows) {
      double value = all[row];
      double last = Double.isFinite(value) ? value + NOISE * Math.abs(value) : value;
      while (row < rows && all[row] <= last) {
        row++;
      }
      while (seen < defaults && defaulted[seen] <= last) {
        seen++;
      }
      all[distinct++] = value;
      rowsBefore[distinct] = row;
      defaultsBefore[distinct] = seen;
    }
    values = Arrays.copyOf(all, distinct);
  }

  /** The number of distinct values. */
  int size() {
    return values.length;
  }

  double value(int index) {
    return values[index];
  }

  int rows(int index) {
    return rowsBefore[index + 1] - rowsBefore[index];
  }

  int defaults(int index) {
    return defaultsBefore[index + 1] - defaultsBefore[index];
  }

  /** Of the distinct values from one index up to, but without, another. */
  Outcomes between(int from, int to) {
    return new Outcomes(
        rowsBefore[to] - rowsBefore[from], defaultsBefore[to] - defaultsBefore[from]);
  }

  Outcomes present() {
    return between(0, size());
  }

  Outcomes missing() {
    return missing;
  }

  /** 100 × the average rank of the value / the number of values. */
  double percentile(int index) {
    return 100 * (rowsBefore[index] + (rows(index) + 1) / 2.0) / rowsBefore[size()];
  }

  /** The first value at or above a percentile, or else the last. */
  int indexAt(double percentile) {
    int index = 0;
    while (index < size() - 1 && percentile(index) < percentile) {
      index++;
    }
    return index;
  }

  /**
   * Cuts the values into at most so many groups of about equal size, never through a tie. Gives the
   * first index of each, and then the size.
   */
  int[] cuts(int groups) {
    IntStream.Builder cuts = IntStream.builder();
    long last = -1;
    for (int index = 0; index < size(); index++) {
      long group =
          groups * ((long) rowsBefore[index] + rowsBefore[index + 1]) / (2L * rowsBefore[size()]);
      if (group != last) {
        cuts.add(index);
        last = group;
      }
    }
    return cuts.add(size()).build().toArray();
  }

  /** The default rate of each such group, at the mean over its rows of a position. */
  Polyline observedRates(int groups, IntToDoubleFunction position) {
    int[] cuts = cuts(groups);
    double[] positions = new double[cuts.length - 1];
    double[] rates = new double[positions.length];
    for (int group = 0; group < rates.length; group++) {
      Outcomes outcomes = between(cuts[group], cuts[group + 1]);
      double first = position.applyAsDouble(cuts[group]);
      double excess = 0;
      for (int index = cuts[group]; index < cuts[group + 1]; index++) {
        excess += rows(index) * (position.applyAsDouble(index) - first);
      }
      positions[group] = first + excess / outcomes.rows();
      rates[group] = outcomes.defaultRate();
    }
    return new Polyline(positions, rates);
  }
}
