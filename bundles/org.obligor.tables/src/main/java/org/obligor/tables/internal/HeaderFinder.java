package org.obligor.tables.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.obligor.engine.internal.data.DataException;

/**
 * Finds the header among the rows of a grid, and passes on the rows below it that are not blank.
 */
public final class HeaderFinder {
  private final Path file;
  private final RecordSink sink;
  private final boolean isSheet;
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
    if (cells.stream().allMatch(Cell::isBlank)) {
      return;
    }
    if (width < 0) {
      width = cells.size();
      sink.header(cells.stream().map(Cell::text).toList(), line);
    } else {
      sink.record(isSheet ? fitted(cells) : cells, line);
    }
  }

  private List<Cell> fitted(List<Cell> cells) {
    return IntStream.range(0, width)
        .mapToObj(i -> i < cells.size() ? cells.get(i) : Cell.EMPTY)
        .toList();
  }

  /** After the last row. */
  public void finish() {
    if (width < 0) {
      throw new DataException(
          file.toString(), "The file is empty. Its first line must name the columns.");
    }
  }
}
