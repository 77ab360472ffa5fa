package org.obligor.tables.internal;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.obligor.engine.internal.data.Table;

/** The file and line of each row of a table, noted as it is read. */
final class RowPlaces implements Table.Places {
  private final NavigableMap<Integer, String> filesByFirstRow = new TreeMap<>();
  private int[] lines = new int[0];

  void startFile(int firstRow, String name) {
    filesByFirstRow.put(firstRow, name);
  }

  void resize(int rows) {
    lines = Arrays.copyOf(lines, rows);
  }

  void set(int row, int line) {
    lines[row] = line;
  }

  void set(int row, int[] more, int count) {
    System.arraycopy(more, 0, lines, row, count);
  }

  void copy(int row, RowPlaces from, int start, int count) {
    System.arraycopy(from.lines, start, lines, row, count);
  }

  @Override
  public String file(int row) {
    return requireNonNull(filesByFirstRow.floorEntry(row)).getValue();
  }

  @Override
  public int line(int row) {
    return lines[row];
  }
}
