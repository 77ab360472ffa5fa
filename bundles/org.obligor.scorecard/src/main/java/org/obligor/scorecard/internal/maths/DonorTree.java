package org.obligor.scorecard.internal.maths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A k-d tree over rows that have their gaps in the same columns.
 *
 * <p>A distance is a mean over the columns that two rows share. Those are the same for every row of
 * one tree, so the box around a branch bounds its distances, and most branches are never opened.
 * Node i has the children 2i + 1 and 2i + 2, each with half of its rows.
 */
final class DonorTree {
  private static final int LEAF_SIZE = 48;

  private final BitSet present;
  private final int width;
  private final int size;

  // Column after column, with the rows in the order of the leaves: as given, and scaled.
  private final double[] figures;
  private final double[] points;

  // Node after node: the corners of its box.
  private final double[] lows;
  private final double[] highs;

  private DonorTree(BitSet present, double[][] rows, double[] scales) {
    this.present = present;
    width = scales.length;
    size = rows.length;
    int nodes = 4 * Integer.highestOneBit((size - 1) / LEAF_SIZE) + 1;
    lows = new double[nodes * width];
    highs = new double[nodes * width];
    split(0, rows, 0, size, scales);
    figures = new double[size * width];
    points = new double[size * width];
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < width; column++) {
        figures[place(row, column)] = rows[row][column];
        points[place(row, column)] = rows[row][column] * scales[column];
      }
    }
  }

  private int place(int row, int column) {
    return column * size + row;
  }

  /** One tree per pattern of gaps; the largest first, since it narrows a search the most. */
  static List<DonorTree> forest(double[][] rows, double[] scales) {
    Map<BitSet, List<double[]>> byPattern = new LinkedHashMap<>();
    for (double[] row : rows) {
      BitSet present = new BitSet();
      for (int column = 0; column < row.length; column++) {
        present.set(column, !Double.isNaN(row[column]));
      }
      byPattern.computeIfAbsent(present, pattern -> new ArrayList<>()).add(row);
    }
    return byPattern.entrySet().stream()
        .map(
            group ->
                new DonorTree(group.getKey(), group.getValue().toArray(double[][]::new), scales))
        .sorted(Comparator.comparingInt(tree -> -tree.size))
        .toList();
  }

  private void split(int node, double[][] rows, int from, int to, double[] scales) {
    int widest = 0;
    double widestSpan = -1;
    for (int column = present.nextSetBit(0); column >= 0; column = present.nextSetBit(column + 1)) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int row = from; row < to; row++) {
        double coordinate = rows[row][column] * scales[column];
        low = Math.min(low, coordinate);
        high = Math.max(high, coordinate);
      }
      lows[node * width + column] = low;
      highs[node * width + column] = high;
      if (high - low > widestSpan) {
        widestSpan = high - low;
        widest = column;
      }
    }
    if (to - from > LEAF_SIZE) {
      int middle = (from + to) >>> 1;
      halve(rows, from, to, widest);
      split(2 * node + 1, rows, from, middle, scales);
      split(2 * node + 2, rows, middle, to, scales);
    }
  }

  /**
   * Puts the lower half of the rows, by one column, before the upper. This is Hoare's selection.
   */
  private static void halve(double[][] rows, int from, int to, int column) {
    int middle = (from + to) >>> 1;
    for (int low = from, high = to - 1; low < high; ) {
      double pivot = rows[middle][column];
      int left = low;
      int right = high;
      while (left <= right) {
        while (rows[left][column] < pivot) {
          left++;
        }
        while (rows[right][column] > pivot) {
          right--;
        }
        if (left <= right) {
          double[] swapped = rows[left];
          rows[left++] = rows[right];
          rows[right--] = swapped;
        }
      }
      low = right < middle ? left : low;
      high = left > middle ? right : high;
    }
  }

  /** Offers the wanted figure of every row that may be among the nearest to the scaled point. */
  void search(double[] point, int wanted, Neighbourhood nearest) {
    if (present.get(wanted)) {
      Search search = new Search(point, wanted, nearest);
      if (search.count > 0) {
        search.visit(0, 0, size, search.squaresToBox(0));
      }
    }
  }

  private final class Search {
    private final double[] point;
    private final int wanted;
    private final Neighbourhood nearest;
    private final int[] shared = new int[width];
    private final int count;
    private final double[] sums = new double[Math.min(size, LEAF_SIZE)];

    Search(double[] point, int wanted, Neighbourhood nearest) {
      this.point = point;
      this.wanted = wanted;
      this.nearest = nearest;
      int found = 0;
      for (int column = 0; column < width; column++) {
        if (present.get(column) && !Double.isNaN(point[column])) {
          shared[found++] = column;
        }
      }
      count = found;
    }

    void visit(int node, int from, int to, double squaresToBox) {
      if (squaresToBox > nearest.reach() * count) {
        return;
      }
      if (to - from <= LEAF_SIZE) {
        scan(from, to);
        return;
      }
      int middle = (from + to) >>> 1;
      int left = 2 * node + 1;
      double toLeft = squaresToBox(left);
      double toRight = squaresToBox(left + 1);
      if (toLeft <= toRight) {
        visit(left, from, middle, toLeft);
        visit(left + 1, middle, to, toRight);
      } else {
        visit(left + 1, middle, to, toRight);
        visit(left, from, middle, toLeft);
      }
    }

    double squaresToBox(int node) {
      double squares = 0;
      for (int i = 0; i < count; i++) {
        int column = shared[i];
        double under = lows[node * width + column] - point[column];
        double over = point[column] - highs[node * width + column];
        // Twice the positive part of each, without a branch that the processor could not predict.
        double outside = (under + Math.abs(under)) + (over + Math.abs(over));
        squares += outside * outside;
      }
      return squares / 4;
    }

    private void scan(int from, int to) {
      Arrays.fill(sums, 0);
      for (int i = 0; i < count; i++) {
        addSquares(place(from, shared[i]), to - from, point[shared[i]]);
      }
      double limit = nearest.reach() * count;
      for (int row = from; row < to; row++) {
        if (sums[row - from] <= limit) {
          nearest.offer(Math.sqrt(sums[row - from] / count), figures[place(row, wanted)]);
          limit = nearest.reach() * count;
        }
      }
    }

    // By column, so that no sum waits for the one before.
    private void addSquares(int start, int rows, double coordinate) {
      for (int row = 0; row < rows; row++) {
        double difference = points[start + row] - coordinate;
        sums[row] += difference * difference;
      }
    }
  }
}
