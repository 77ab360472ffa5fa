package org.obligor.engine.internal.column;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** The order in time of each obligor's rows. */
public final class Timeline {
  private final List<Column> keys;
  private final int[] earlier;
  private final Map<Object, Integer> disordered = new HashMap<>();

  /** The identity is the key columns, then the period. */
  public Timeline(List<Column> identity) {
    keys = identity.subList(0, identity.size() - 1);
    Column period = identity.get(keys.size());
    earlier = new int[period.size()];
    Arrays.fill(earlier, -1);
    Map<Object, Integer> latest = new HashMap<>();
    IntStream.range(0, earlier.length)
        .filter(row -> Cells.cause(identity, row) == null)
        .boxed()
        .sorted(period::compare)
        .forEachOrdered(
            row -> {
              Object key = Cells.identity(keys, row);
              earlier[row] = Objects.requireNonNullElse(latest.put(key, row), -1);
              if (Periods.disorder(period, row) != null) {
                disordered.putIfAbsent(key, row);
              }
            });
  }

  /** The same obligor's latest earlier row, or -1. */
  public int earlier(int row) {
    return earlier[row];
  }

  /** A row of the same obligor whose period has no place in time, or -1. */
  public int disordered(int row) {
    return disordered.isEmpty() || Cells.cause(keys, row) != null
        ? -1
        : disordered.getOrDefault(Cells.identity(keys, row), -1);
  }
}
