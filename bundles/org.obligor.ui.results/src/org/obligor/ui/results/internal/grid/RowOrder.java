package org.obligor.ui.results.internal.grid;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.method.Kind;

/** Sorts row numbers by a column. Gaps come last in either direction, and ties keep their order. */
final class RowOrder {
  private static final int GAP = Integer.MAX_VALUE;

  private RowOrder() {}

  static int[] sort(int[] rows, GridColumn column, boolean descending) {
    IntUnaryOperator rank =
        column.cells().kind() == Kind.TEXT ? textRanks(rows, column) : numberRanks(rows, column);
    // A rank and a row in one long are sorted without a comparator or a box.
    long[] keys = new long[rows.length];
    for (int i = 0; i < rows.length; i++) {
      int place = rank.applyAsInt(rows[i]);
      keys[i] = ((long) (descending && place != GAP ? -place : place) << 32) | rows[i];
    }
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
  }

  private static IntUnaryOperator numberRanks(int[] rows, GridColumn column) {
    double[] values = column.cells().numbers();
    double[] sorted = Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
    Arrays.sort(sorted);
    return row -> Double.isNaN(values[row]) ? GAP : Arrays.binarySearch(sorted, values[row]);
  }

  private static IntUnaryOperator textRanks(int[] rows, GridColumn column) {
    Column cells = column.cells();
    Map<String, Integer> ranks = new HashMap<>();
    column.ranking().forEach(text -> ranks.put(text, ranks.size()));
    Arrays.stream(rows)
        .mapToObj(cells::spell)
        .filter(text -> !text.isEmpty())
        .distinct()
        .sorted(String.CASE_INSENSITIVE_ORDER)
        .forEachOrdered(text -> ranks.putIfAbsent(text, ranks.size()));
    return row -> ranks.getOrDefault(cells.spell(row), GAP);
  }
}
