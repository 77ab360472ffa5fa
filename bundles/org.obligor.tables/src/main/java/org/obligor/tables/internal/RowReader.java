package org.obligor.tables.internal;

import java.util.Arrays;
import java.util.List;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.text.Words;

/** Turns the records under one header into rows. */
final class RowReader {
  private static final Cause DEFERRED = Cause.invalid("the notation is not yet known");

  private final String fileName;
  private final Headers headers;
  private final int[] positions;
  private final CellParser[] parsers;
  private final boolean isPortfolio;
  private final Cause[] missing;

  /** The position of a column that the file lacks is negative. */
  RowReader(
      String fileName,
      Headers headers,
      int[] positions,
      CellParser[] parsers,
      boolean isPortfolio) {
    this.fileName = fileName;
    this.headers = headers;
    this.positions = positions;
    this.parsers = parsers;
    this.isPortfolio = isPortfolio;
    missing =
        Arrays.stream(parsers)
            .map(parser -> Cause.missing(parser.field().name() + " is missing"))
            .toArray(Cause[]::new);
  }

  /** One that has seen no cells, for another thread. */
  RowReader fresh() {
    return new RowReader(
        fileName,
        headers,
        positions,
        Arrays.stream(parsers).map(CellParser::fresh).toArray(CellParser[]::new),
        isPortfolio);
  }

  /** Takes over what a reader of later rows has seen. */
  void addAll(RowReader later) {
    for (int i = 0; i < parsers.length; i++) {
      parsers[i].addAll(later.parsers[i]);
    }
  }

  Headers headers() {
    return headers;
  }

  List<CellParser> parsers() {
    return List.of(parsers);
  }

  int position(int index) {
    return positions[index];
  }

  void record(List<Cell> cells, int line, RowBuffer rows) {
    int row = rows.add(line);
    boolean fits = headers.fits(cells.size());
    if (!fits) {
      rows.fault(
          row,
          Cause.invalid(
              where(line)
                  + "the row has %s, but the header has %d"
                      .formatted(Words.count(cells.size(), "cell"), headers.names().size())));
    }
    for (int i = 0; i < positions.length; i++) {
      Cell cell =
          positions[i] >= 0 && positions[i] < cells.size() ? cells.get(positions[i]) : Cell.EMPTY;
      account(
          parsers[i].read(cell, rows.column(i), row, fits ? line : 0), i, cell, line, rows, row);
    }
    endRow(rows, row);
  }

  /** Reads one cell of a row that lines up with the header. */
  void cell(int index, Cell cell, int line, RowBuffer rows, int row) {
    account(parsers[index].read(cell, rows.column(index), row, line), index, cell, line, rows, row);
  }

  void endRow(RowBuffer rows, int row) {
    if (isPortfolio) {
      rows.voidIfFaulty(row);
    }
  }

  private void account(
      CellParser.Outcome outcome, int index, Cell cell, int line, RowBuffer rows, int row) {
    switch (outcome) {
      case READ -> {}
      case IMPLAUSIBLE -> rows.warn(row, where(line) + parsers[index].doubt(cell));
      case DEFERRED -> rows.column(index).fail(row, DEFERRED);
      case INVALID ->
          fail(index, Cause.invalid(where(line) + parsers[index].complaint(cell)), rows, row);
      case MISSING ->
          fail(
              index,
              isPortfolio ? missing[index] : Cause.missing(where(line) + missing[index].message()),
              rows,
              row);
    }
  }

  private void fail(int index, Cause cause, RowBuffer rows, int row) {
    rows.column(index).fail(row, cause);
    if (parsers[index].field().identifies()) {
      rows.fault(row, Cause.invalid(cause.message()));
    }
  }

  // A message in the results names the portfolio's own line already.
  private String where(int line) {
    return isPortfolio ? "" : "on " + fileName + " line " + line + ", ";
  }
}
