package org.obligor.tables.internal;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.data.Field;

/** Rows that a program hands over, each a map from header to value. Lines are rows, from 1. */
public record RowsInMemory(Path file, List<String> header, List<List<Cell>> records)
    implements RecordSource {
  /**
   * Copies the rows.
   *
   * @throws DataException if they differ in their headers, as a misspelt one would else pass for a
   *     gap
   */
  public static RowsInMemory of(String table, Iterable<? extends Map<String, ?>> rows) {
    Path name = Path.of("rows of " + table);
    Set<String> header = new TreeSet<>();
    List<List<Cell>> records = new ArrayList<>();
    for (Map<String, ?> row : rows) {
      if (records.isEmpty()) {
        // Sorted, as the order of a map's keys may change from one process to the next.
        header.addAll(row.keySet());
      } else if (!header.equals(row.keySet())) {
        throw new DataException(
            name.toString(),
            records.size() + 1L,
            "This row has the columns %s, but the first has %s. Give every row the same, and null or \"\" for a missing value."
                .formatted(new TreeSet<>(row.keySet()), header));
      }
      records.add(header.stream().map(column -> cell(row.get(column))).toList());
    }
    return new RowsInMemory(name, List.copyOf(header), records);
  }

  private static Cell cell(@Nullable Object value) {
    if (value == null) {
      return Cell.EMPTY;
    } else if (value instanceof String text) {
      return new Cell.Text(text);
    } else if (value instanceof Boolean flag) {
      return new Cell.Truth(flag);
    } else if (value instanceof LocalDate date) {
      return new Cell.Day(date);
    } else if (value instanceof Number number
        && number.getClass().getPackageName().matches("java\\.(lang|math)")) {
      return Cell.of(number);
    }
    return new Cell.Fault(
        "a " + value.getClass().getName() + "; give a String, Number, Boolean or LocalDate");
  }

  @Override
  public Read read(RecordSink sink) {
    List<String> names =
        records.isEmpty() ? sink.sought().stream().map(Field::header).distinct().toList() : header;
    sink.expectDecimalPoint();
    sink.header(names, 0);
    RecordDigest digest = new RecordDigest(names);
    int line = 0;
    for (List<Cell> record : records) {
      digest.add(record);
      sink.record(new ArrayList<>(record), Limits.line(file, ++line));
    }
    return new Read(digest.finish(), List.of());
  }
}
