package org.obligor.ui.results.chart;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Picks the points of a large book that can be told apart, which keeps every outlier. */
final class Thinning {
  private static final int FEW = 2_000;
  private static final int CELLS = 120;

  private Thinning() {}

  /** One row for each cell of a raster over x and the logarithm of y. Values must be finite. */
  static int[] of(int[] rows, Axis x, double[] xs, double[] ys) {
    if (rows.length <= FEW) {
      return rows;
    }
    Scale across = scale(x, rows, xs);
    Scale up = scale(Axis.log("", Axis.Quantity.PERCENT), rows, ys);
    BitSet taken = new BitSet();
    IntStream.Builder kept = IntStream.builder();
    for (int row : rows) {
      int column = (int) (across.share(xs[row]) * CELLS);
      int cell = column * (CELLS + 1) + (int) (up.share(ys[row]) * CELLS);
      if (!taken.get(cell)) {
        taken.set(cell);
        kept.add(row);
      }
    }
    return kept.build().toArray();
  }

  private static Scale scale(Axis axis, int[] rows, double[] values) {
    return Scale.of(axis, Arrays.stream(rows).mapToDouble(row -> values[row]), 10);
  }
}
