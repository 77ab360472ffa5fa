package org.obligor.tables.internal;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.data.Field;

/**
 * Whole lines of a CSV file. They are split a stretch of rows at a time, and each column of a
 * stretch is read in a loop of its own: small loops are compiled soon, and stay compiled. Cells
 * that are not plain, and odd rows, then go the general way.
 */
final class LineBlock {
  private final byte[] bytes;
  private final Charset charset;
  private final Stretch stretch;
  private final RowBuffer rows;
  private int length;
  private int firstLine;
  private @Nullable RowReader reader;

  /** The width is that of the header. */
  LineBlock(int size, Charset charset, byte separator, int width, List<Field> fields) {
    bytes = new byte[size];
    this.charset = charset;
    stretch = new Stretch(bytes, separator, width);
    rows = new RowBuffer(fields);
  }

  /** To be filled. */
  byte[] bytes() {
    return bytes;
  }

  /** The bytes up to the end must close with a line feed. */
  void prepare(int end, int startingLine, RowReader fresh) {
    length = end;
    firstLine = startingLine;
    reader = fresh;
  }

  void addTo(TableBuilder builder) {
    builder.append(requireNonNull(reader), rows);
  }

  LineBlock parse() throws CharacterCodingException {
    RowReader general = requireNonNull(reader);
    PlainCells[] columns = new PlainCells[general.parsers().size()];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = new PlainCells(general.parsers().get(i), rows.column(i), stretch, charset);
    }
    rows.truncate(0);
    stretch.rewind(length, firstLine);
    while (stretch.next()) {
      int first = rows.add(stretch.lines(), stretch.size());
      boolean plain = true;
      for (int i = 0; i < columns.length; i++) {
        plain &= columns[i].read(general.position(i), first);
      }
      if (!plain) {
        readDeclined(general, columns, first);
      }
      if (stretch.oddCells() > 0) {
        readOddRow(general);
      }
    }
    for (PlainCells column : columns) {
      column.finish();
    }
    if (!stretch.isAscii()) {
      charset.newDecoder().decode(ByteBuffer.wrap(bytes, 0, length));
    }
    return this;
  }

  // Row by row, so that faults and warnings come in the order of the general parser.
  private void readDeclined(RowReader general, PlainCells[] columns, int first) {
    for (int row = nextDeclined(columns, 0);
        row < stretch.size();
        row = nextDeclined(columns, row + 1)) {
      for (int i = 0; i < columns.length; i++) {
        if (columns[i].declined().get(row)) {
          Cell cell = general.position(i) < 0 ? Cell.EMPTY : cell(row, general.position(i));
          general.cell(i, cell, stretch.lines()[row], rows, first + row);
        }
      }
      general.endRow(rows, first + row);
    }
  }

  private static int nextDeclined(PlainCells[] columns, int from) {
    int next = Integer.MAX_VALUE;
    for (PlainCells column : columns) {
      int row = column.declined().nextSetBit(from);
      next = row < 0 ? next : Math.min(next, row);
    }
    return next;
  }

  private void readOddRow(RowReader general) {
    Cell[] cells = new Cell[stretch.oddCells()];
    Arrays.setAll(cells, position -> cell(stretch.size(), position));
    if (!HeaderFinder.isBlank(Arrays.asList(cells))) {
      general.record(Arrays.asList(cells), stretch.lines()[stretch.size()], rows);
    }
  }

  private Cell cell(int row, int position) {
    int start = stretch.start(row, position);
    int end = stretch.end(row, position);
    if (start == end) {
      return Cell.EMPTY;
    }
    String text = new String(bytes, start, end - start, charset);
    return new Cell.Text(start > 0 && bytes[start - 1] == '"' ? text.replace("\"\"", "\"") : text);
  }
}
