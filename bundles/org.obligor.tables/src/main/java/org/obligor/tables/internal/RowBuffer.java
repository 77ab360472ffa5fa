package org.obligor.tables.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.ColumnBuilder;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.data.Table;

/** The rows of a table while they are collected. */
final class RowBuffer {
  private final List<Field> fields;
  private final ColumnBuilder[] columns;
  private final RowPlaces places = new RowPlaces();
  private final NavigableMap<Integer, Cause> faults = new TreeMap<>();
  private final NavigableMap<Integer, String> warnings = new TreeMap<>();
  private int size;
  private int capacity;

  RowBuffer(List<Field> fields) {
    this.fields = fields;
    columns =
        fields.stream()
            .map(field -> new ColumnBuilder(field.kind(), 0))
            .toArray(ColumnBuilder[]::new);
  }

  int size() {
    return size;
  }

  ColumnBuilder column(int index) {
    return columns[index];
  }

  void startFile(String name) {
    places.startFile(size, name);
  }

  /** Gives the new row, all of whose cells must then be set or failed. */
  int add(int line) {
    if (size == capacity) {
      grow(1);
    }
    places.set(size, line);
    return size++;
  }

  /** Gives the first of so many new rows. */
  int add(int[] lines, int count) {
    if (size + count > capacity) {
      grow(count);
    }
    places.set(size, lines, count);
    size += count;
    return size - count;
  }

  /** The first fault of a row is kept. */
  void fault(int row, Cause cause) {
    faults.putIfAbsent(row, cause);
  }

  /** No step may learn from a faulty row. Its keys stay, to name it in the results. */
  void voidIfFaulty(int row) {
    Cause fault = faults.isEmpty() ? null : faults.get(row);
    for (int i = 0; fault != null && i < columns.length; i++) {
      if (!fields.get(i).identifies()) {
        columns[i].fail(row, fault);
      }
    }
  }

  void warn(int row, String warning) {
    warnings.merge(row, warning, (first, second) -> first + "; " + second);
  }

  /** Makes room for exactly so many more rows, if there is less. */
  void reserve(int more) {
    if (size + more > capacity) {
      resize(size + more);
    }
  }

  private void grow(int more) {
    resize((int) Math.min(Limits.LINES, Math.max((long) size + more, Math.max(256, 2L * size))));
  }

  private void resize(int rows) {
    if (rows != capacity) {
      capacity = rows;
      places.resize(rows);
      Arrays.stream(columns).forEach(column -> column.resize(rows));
    }
  }

  /** Forgets all rows from this one on. */
  void truncate(int row) {
    for (ColumnBuilder column : columns) {
      column.clearCauses(row, size);
    }
    faults.tailMap(row).clear();
    warnings.tailMap(row).clear();
    size = row;
  }

  /** Adds rows of the same file. */
  void append(RowBuffer from, int start, int count) {
    if (size + count > capacity) {
      grow(count);
    }
    for (int i = 0; i < columns.length; i++) {
      columns[i].copy(size, from.columns[i], start, count);
    }
    places.copy(size, from.places, start, count);
    int shift = size - start;
    from.faults.subMap(start, start + count).forEach((row, why) -> faults.put(row + shift, why));
    from.warnings
        .subMap(start, start + count)
        .forEach((row, why) -> warnings.put(row + shift, why));
    size += count;
  }

  /** With further columns that no file holds. Ends the use of this buffer. */
  Table build(Map<String, Column> more) {
    resize(size);
    Map<String, Column> built = new HashMap<>(more);
    IntStream.range(0, columns.length)
        .forEach(i -> built.put(fields.get(i).name(), columns[i].build()));
    return new Table(size, built, places, faults, warnings);
  }
}
