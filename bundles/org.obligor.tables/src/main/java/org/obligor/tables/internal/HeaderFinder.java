package org.obligor.tables.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.obligor.engine.internal.data.DataException;

/**
 * Finds the header among the first rows of a grid, and passes on the rows below it that are not
 * blank.
 */
public final class HeaderFinder {
  /** Not counting blank ones. */
  static final int ROWS_SEARCHED = 60;

  private final Path file;
  private final RecordSink sink;
  private final boolean isSheet;
  private final List<TopRows.Row> top = new ArrayList<>();
  private int width = -1;

  private HeaderFinder(Path file, RecordSink sink, boolean isSheet) {
    this.file = file;
    this.sink = sink;
    this.isSheet = isSheet;
  }

  /** For lines of text, in which a wrong number of cells is a fault. */
  static HeaderFinder ofText(Path file, RecordSink sink) {
    return new HeaderFinder(file, sink, false);
  }

  /** For a sheet, whose rows start in its first column and may end anywhere. */
  public static HeaderFinder ofSheet(Path file, RecordSink sink) {
    return new HeaderFinder(file, sink, true);
  }

  /** Keeps the list. */
  public void row(List<Cell> cells, int line) {
    if (isBlank(cells)) {
      return;
    }
    if (width >= 0) {
      sink.record(isSheet ? fitted(cells) : cells, line);
    } else {
      top.add(new TopRows.Row(cells, line));
      if (top.size() == ROWS_SEARCHED) {
        settle();
      }
    }
  }

  boolean hasHeader() {
    return width >= 0;
  }

  static boolean isBlank(List<Cell> cells) {
    for (Cell cell : cells) {
      if (!cell.isBlank()) {
        return false;
      }
    }
    return true;
  }

  /** After the last row. */
  public void finish() {
    if (width < 0) {
      settle();
    }
  }

  private void settle() {
    if (top.isEmpty()) {
      throw new DataException(
          file.toString(), "The file is empty. Its first line must name the columns.");
    }
    TopRows.Header header = new TopRows(file.toString(), top, sink.sought()).header();
    List<TopRows.Row> below = top.subList(header.end(), top.size());
    List<String> names = new ArrayList<>(header.names());
    if (!isSheet && endInSeparator(below, names.size())) {
      names.add("");
    }
    width = names.size();
    int line = top.get(header.start()).line();
    sink.header(List.copyOf(names), line);
    if (header.start() > 0) {
      sink.note(
          "The header of %s is on line %d; what is above it was skipped."
              .formatted(file.getFileName(), line));
    }
    below.forEach(row -> row(row.cells(), row.line()));
    top.clear();
  }

  // Not if a separator inside a number, as in 1,234, may have pushed an empty cell out of each row.
  private static boolean endInSeparator(List<TopRows.Row> rows, int width) {
    return rows.stream()
            .allMatch(row -> row.cells().size() == width + 1 && row.cells().get(width).isBlank())
        && rows.stream().anyMatch(row -> !mayHoldSplitNumber(row.cells()));
  }

  private static boolean mayHoldSplitNumber(List<Cell> cells) {
    return IntStream.range(1, cells.size())
        .anyMatch(
            i ->
                cells.get(i - 1).text().matches("\\D{0,4}\\d+")
                    && cells.get(i).text().matches("(\\d+|\\d{3}\\.\\d+)\\D{0,4}"));
  }

  private List<Cell> fitted(List<Cell> cells) {
    return cells.size() == width
        ? cells
        : IntStream.range(0, width)
            .mapToObj(i -> i < cells.size() ? cells.get(i) : Cell.EMPTY)
            .toList();
  }
}
