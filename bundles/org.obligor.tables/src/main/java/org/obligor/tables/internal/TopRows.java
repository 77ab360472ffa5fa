package org.obligor.tables.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.data.Notation;

/** The first rows of a grid that are not blank: titles, a header of one or more rows, and data. */
record TopRows(String file, List<Row> rows, List<Field> sought) {
  private static final int MOST_HEADER_ROWS = 3;

  /** A row, and where it starts. */
  record Row(List<Cell> cells, int line) {
    /** Empty beyond its end. */
    String text(int position) {
      return position < cells.size() ? CellParser.trim(cells.get(position).text()) : "";
    }

    List<String> texts() {
      return cells.stream().map(Cell::text).toList();
    }

    long filled() {
      return cells.stream().filter(cell -> !cell.isBlank()).count();
    }

    boolean hasFigure(int position) {
      String text = text(position);
      return Amount.of(text, '.') != null
          || Amount.of(text, ',') != null
          || !Double.isNaN(Dates.day(text, Notation.DateOrder.DMY))
          || !Double.isNaN(Dates.day(text, Notation.DateOrder.MDY));
    }

    long figures() {
      return IntStream.range(0, cells.size()).filter(this::hasFigure).count();
    }
  }

  /** The names of the columns, and the rows that they take up. */
  record Header(List<String> names, int start, int end) {}

  Header header() {
    Header header = yfinance().orElseGet(() -> sought.isEmpty() ? byShape() : byNames());
    requireNoDataAbove(header);
    return hasTickersBelow(header)
        ? new Header(header.names, header.start, header.end + 1)
        : header;
  }

  private Header single(int row) {
    return new Header(rows.get(row).texts(), row, row + 1);
  }

  /** The first row with the most of the columns, unless it is a title over a wider one. */
  private Header byNames() {
    Header best = byShape();
    int most = 0;
    for (int row = 0; row < rows.size(); row++) {
      int found = Headers.found(rows.get(row).texts(), sought);
      if (found > most || (found > 0 && found == most && isTitleOver(best.start, row))) {
        best = single(row);
        most = found;
      }
      if (most == sought.size() && rows.get(best.start).filled() > 1) {
        return best;
      }
    }
    for (int height = 2; height <= MOST_HEADER_ROWS && most < sought.size(); height++) {
      for (int row = 0; row + height <= rows.size() && row <= best.end; row++) {
        Header stacked = stacked(row, row + height);
        int found = Headers.found(stacked.names, sought);
        if (found > most && rows.get(row).filled() > 1) {
          best = stacked;
          most = found;
        }
      }
    }
    return best;
  }

  private boolean isTitleOver(int title, int row) {
    return rows.get(title).filled() == 1
        && rows.get(row).filled() > 1
        && rows.get(row).figures() == 0;
  }

  /** "Total" over "debt". A column is also found by the lowest of its words alone. */
  private Header stacked(int start, int end) {
    List<Row> parts = rows.subList(start, end);
    int width = parts.stream().mapToInt(row -> row.cells.size()).max().orElse(0);
    return new Header(
        IntStream.range(0, width).mapToObj(position -> stackedName(parts, position)).toList(),
        start,
        end);
  }

  private String stackedName(List<Row> parts, int position) {
    List<String> words =
        parts.stream().map(row -> row.text(position)).filter(text -> !text.isEmpty()).toList();
    String whole = String.join(" ", words);
    String lowest = parts.get(parts.size() - 1).text(position);
    return Headers.found(List.of(whole), sought) == 0 && Headers.found(List.of(lowest), sought) > 0
        ? lowest
        : whole;
  }

  /** The first row that is not much emptier than the others, if it looks like names. */
  private Header byShape() {
    long fullest = rows.stream().mapToLong(Row::filled).max().orElse(0);
    int row = 0;
    while (2 * rows.get(row).filled() <= fullest) {
      row++;
    }
    return single(row > 0 && 2 * rows.get(row).figures() >= rows.get(row).filled() ? 0 : row);
  }

  /** Rows that start with Price and Ticker, over one that holds only the name of the dates. */
  private Optional<Header> yfinance() {
    for (int row = 0; row + 2 < rows.size(); row++) {
      String order = rows.get(row).text(0) + "," + rows.get(row + 1).text(0);
      if (order.equalsIgnoreCase("price,ticker") || order.equalsIgnoreCase("ticker,price")) {
        int pricesFirst = rows.get(row).text(0).equalsIgnoreCase("price") ? 0 : 1;
        Row prices = rows.get(row + pricesFirst);
        Row tickers = rows.get(row + 1 - pricesFirst);
        Row index = rows.get(row + 2);
        boolean named = index.filled() == 1 && !index.text(0).isEmpty() && index.figures() == 0;
        boolean several = distinctAfterFirst(tickers) > 1;
        List<String> names = new ArrayList<>(List.of(named ? index.text(0) : "Date"));
        for (int i = 1; i < prices.cells.size(); i++) {
          names.add(several ? prices.text(i) + " " + tickers.text(i) : prices.text(i));
        }
        return Optional.of(new Header(names, row, row + (named ? 3 : 2)));
      }
    }
    return Optional.empty();
  }

  /** What yfinance gives once its dates are made a column: Date,Close,Open over ,MSFT,MSFT. */
  private boolean hasTickersBelow(Header header) {
    if (header.end == rows.size()
        || !header.names.contains("Close")
        || !header.names.get(0).startsWith("Date")) {
      return false;
    }
    Row next = rows.get(header.end);
    return next.text(0).isEmpty()
        && next.filled() == header.names.size() - 1
        && next.figures() == 0
        && distinctAfterFirst(next) == 1;
  }

  private static long distinctAfterFirst(Row row) {
    return IntStream.range(1, row.cells.size())
        .mapToObj(row::text)
        .filter(text -> !text.isEmpty())
        .distinct()
        .count();
  }

  // As when a header was sorted in with its rows. Skipping them would lose obligors.
  private void requireNoDataAbove(Header header) {
    List<Row> below = rows.subList(header.end, rows.size());
    long named = header.names.stream().filter(name -> !name.isBlank()).count();
    for (Row row : rows.subList(0, header.start)) {
      boolean likeData =
          below.isEmpty()
              || below.stream().anyMatch(data -> isAlike(row, data, header.names.size()));
      if (likeData && row.figures() > 0 && 3 * row.filled() > 2 * named) {
        throw new DataException(
            file,
            row.line,
            "This row looks like data, but stands above the header on line %d. Move the header up, or remove the row."
                .formatted(rows.get(header.start).line));
      }
    }
  }

  private static boolean isAlike(Row row, Row data, int width) {
    return IntStream.range(0, width)
        .allMatch(
            i ->
                row.text(i).isEmpty()
                    || data.text(i).isEmpty()
                    || row.hasFigure(i) == data.hasFigure(i));
  }
}
