package org.obligor.engine.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Cells;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.Periods;
import org.obligor.engine.internal.data.Table;
import org.obligor.engine.method.Kind;

/** The rows of a related table, grouped by the joined columns and put in key order. */
public final class TableGroups {
  /** A stretch of the ordered rows, and why it cannot be used, if so. */
  record Group(int start, int end, @Nullable Cause fault) {}

  private final boolean keyed;
  private final Table table;
  private final Column[] keys;
  private final @Nullable Column period;
  private final Map<Object, Integer> numbers = new HashMap<>();
  private final List<Group> groups = new ArrayList<>();
  private final List<Integer> strays = new ArrayList<>();
  private final int[] order;
  private final boolean inOrder;
  private final Map<String, Column> ordered = new ConcurrentHashMap<>();

  public TableGroups(Join join, Table table) {
    keyed = !join.table().identity().isEmpty();
    this.table = table;
    keys = table.columns(join.order()).toArray(Column[]::new);
    period =
        join.table()
            .period()
            .filter(join.order()::contains)
            .map(field -> table.column(field.name()))
            .orElse(null);
    List<Column> joined = join.columns().stream().map(table::column).toList();
    int[] groupOf = new int[table.size()];
    Column[] cells = joined.toArray(Column[]::new);
    for (int row = 0; row < groupOf.length; row++) {
      if (row > 0 && continues(cells, row)) {
        groupOf[row] = groupOf[row - 1];
      } else if (Cells.cause(joined, row) == null) {
        groupOf[row] = numbers.computeIfAbsent(Cells.identity(joined, row), key -> numbers.size());
      } else {
        groupOf[row] = -1;
        strays.add(row);
      }
    }
    int[] starts = new int[numbers.size() + 2];
    for (int group : groupOf) {
      if (group >= 0) {
        starts[group + 2]++;
      }
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    order = new int[table.size() - strays.size()];
    for (int row = 0; row < groupOf.length; row++) {
      if (groupOf[row] >= 0) {
        order[starts[groupOf[row] + 1]++] = row;
      }
    }
    for (int group = 0; group < numbers.size(); group++) {
      groups.add(
          new Group(starts[group], starts[group + 1], arrange(starts[group], starts[group + 1])));
    }
    int placed = 0;
    while (placed < order.length && order[placed] == placed) {
      placed++;
    }
    inOrder = placed == table.size();
  }

  // Most files keep an obligor's rows together, which saves looking each one up.
  private static boolean continues(Column[] joined, int row) {
    for (Column column : joined) {
      if (column.kind() == Kind.TEXT
          ? column.texts()[row] == null || !column.texts()[row].equals(column.texts()[row - 1])
          : column.numbers()[row] != column.numbers()[row - 1]) {
        return false;
      }
    }
    return true;
  }

  /** A column of the table, group after group. */
  Column column(String name) {
    return inOrder
        ? table.column(name)
        : ordered.computeIfAbsent(name, key -> table.column(name).gather(order));
  }

  /** Rows of the table, group after group. */
  int[] order() {
    return order;
  }

  /** Rows without a usable value in a joined column. */
  List<Integer> strays() {
    return strays;
  }

  @Nullable Group find(Object identity) {
    Integer number = numbers.get(identity);
    return number == null ? null : groups.get(number);
  }

  // Sorts one group, or says why that cannot be done.
  private @Nullable Cause arrange(int start, int end) {
    for (int i = start; i < end && !table.faults().isEmpty(); i++) {
      Cause fault = table.faults().get(order[i]);
      if (fault != null) {
        return fault;
      }
    }
    for (int i = start; i < end && period != null; i++) {
      Cause disorder = Periods.disorder(period, order[i]);
      if (disorder != null) {
        return Cause.invalid("on " + table.places().of(order[i]) + ", " + disorder.message());
      }
    }
    if (!keyed || ascends(start, end)) {
      return null;
    }
    int[] sorted =
        Arrays.stream(order, start, end)
            .boxed()
            .sorted(this::compare)
            .mapToInt(Integer::intValue)
            .toArray();
    System.arraycopy(sorted, 0, order, start, sorted.length);
    for (int i = 1; i < sorted.length; i++) {
      if (compare(sorted[i - 1], sorted[i]) == 0) {
        return Cause.invalid(
            "%s repeats the key of line %d"
                .formatted(table.places().of(sorted[i]), table.places().line(sorted[i - 1])));
      }
    }
    return null;
  }

  private boolean ascends(int start, int end) {
    for (int i = start + 1; i < end; i++) {
      if (compare(order[i - 1], order[i]) >= 0) {
        return false;
      }
    }
    return true;
  }

  private int compare(int a, int b) {
    for (Column key : keys) {
      int result = key.compare(a, b);
      if (result != 0) {
        return result;
      }
    }
    return 0;
  }
}
