package org.obligor.tables.internal.workbook;

import java.util.List;
import java.util.stream.IntStream;
import org.obligor.tables.internal.Cell;

/** The cells of a row from its first column, up to the last that holds anything. */
record SheetRow(int number, List<Cell> cells, boolean hidden) {
  Cell get(int column) {
    return column < cells.size() ? cells.get(column) : Cell.EMPTY;
  }

  void set(int column, Cell cell) {
    while (cells.size() <= column) {
      cells.add(Cell.EMPTY);
    }
    cells.set(column, cell);
  }

  /** How many cells hold anything. */
  int filled(int from, int to) {
    return (int)
        IntStream.rangeClosed(from, Math.min(to, cells.size() - 1))
            .filter(i -> !get(i).isBlank())
            .count();
  }
}
