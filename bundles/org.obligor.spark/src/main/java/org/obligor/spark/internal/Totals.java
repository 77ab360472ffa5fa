package org.obligor.spark.internal;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.obligor.engine.internal.account.Summary;
import org.obligor.engine.internal.account.Tally;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.engine.internal.run.Run;

/** Counts results part by part, for the summary and run.json. */
final class Totals implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int ROWS_NAMED = 5;

  private record Count(int rows, int failed, double sum) implements Serializable {
    static final Count NONE = new Count(0, 0, 0);

    Count and(Count other) {
      return new Count(rows + other.rows, failed + other.failed, sum + other.sum);
    }

    Summary.Group group(String name) {
      return new Summary.Group(name, rows, failed, sum / (rows - failed));
    }
  }

  private final Map<String, Count> segments = new HashMap<>();
  private final List<String> firstFailed = new ArrayList<>();
  private int warnings;

  private Totals(List<ResultColumn> columns) {
    Map<ResultColumn.Role, Column> cells = new EnumMap<>(ResultColumn.Role.class);
    columns.forEach(column -> cells.putIfAbsent(column.role(), column.cells()));
    Column pds = requireNonNull(cells.get(ResultColumn.Role.PD));
    Column segment = requireNonNull(cells.get(ResultColumn.Role.SEGMENT));
    Column message = requireNonNull(cells.get(ResultColumn.Role.MESSAGE));
    for (int row = 0; row < pds.size(); row++) {
      segments.merge(
          segment.spell(row),
          pds.has(row) ? new Count(1, 0, pds.numbers()[row]) : new Count(1, 1, 0),
          Count::and);
      if (pds.has(row)) {
        warnings += message.spell(row).isEmpty() ? 0 : 1;
      } else if (firstFailed.size() < ROWS_NAMED) {
        firstFailed.add(message.spell(row));
      }
    }
  }

  private Totals and(Totals later) {
    later.segments.forEach((name, count) -> segments.merge(name, count, Count::and));
    firstFailed.addAll(later.firstFailed);
    warnings += later.warnings;
    return this;
  }

  /**
   * Has the counts by segment, and what the model alone tells: the kinds of PD and notes on the
   * fit.
   */
  static Summary of(Results results, Run blank) {
    Results.Shape shape = results.shape();
    Totals all =
        Wire.collect(
                results.parts().values().map(part -> Wire.pack(new Totals(shape.unpack(part)))),
                Totals.class)
            .stream()
            .reduce(Totals::and)
            .orElseThrow();
    Summary model = new Tally().add(blank, new int[0]).summary();
    return new Summary(
        all.segments.values().stream().reduce(Count.NONE, Count::and).group("all"),
        all.warnings,
        model.segments().stream()
            .map(
                segment ->
                    all.segments.getOrDefault(segment.name(), Count.NONE).group(segment.name()))
            .toList(),
        List.of(),
        List.of(),
        model.kinds(),
        Map.of(),
        0,
        Map.of(),
        0,
        0,
        // Those on the tables are of their blank rows.
        model.notes().stream().filter(note -> !note.startsWith("Left out ")).toList(),
        all.firstFailed.stream().limit(ROWS_NAMED).toList(),
        List.of());
  }
}
