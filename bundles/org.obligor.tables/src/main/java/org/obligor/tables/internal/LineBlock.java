package org.obligor.tables.internal;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.data.Field;

/**
 * Whole lines of a CSV file, split into cells as bytes. Plain cells become values without becoming
 * strings; all others, and odd rows, go the general way.
 */
final class LineBlock {
  private final byte[] bytes;
  private final Charset charset;
  private final byte separator;
  private final boolean[] special = new boolean[256];
  private final RowBuffer rows;
  private int[] starts = new int[16];
  private int[] ends = new int[16];
  private int length;
  private int firstLine;
  private @Nullable RowReader reader;

  private int line;
  private int cells;
  private boolean ascii;

  LineBlock(int size, Charset charset, byte separator, List<Field> fields) {
    bytes = new byte[size];
    this.charset = charset;
    this.separator = separator;
    rows = new RowBuffer(fields);
    Arrays.fill(special, 128, 256, true);
    special[separator] = true;
    special['\n'] = true;
    special['\r'] = true;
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
    int[] positions = new int[columns.length];
    Arrays.setAll(columns, i -> new PlainCells(general.parsers().get(i), rows.column(i), bytes));
    Arrays.setAll(positions, general::position);
    int width = general.headers().names().size();
    rows.truncate(0);
    line = firstLine;
    ascii = true;
    for (int at = 0; at < length; ) {
      at = row(at, width, general, columns, positions);
    }
    if (!ascii) {
      charset.newDecoder().decode(ByteBuffer.wrap(bytes, 0, length));
    }
    return this;
  }

  private int row(int start, int width, RowReader general, PlainCells[] columns, int[] positions) {
    int rowLine = line;
    int next = split(start);
    if (cells != width || !isSurelyFilled()) {
      odd(general, rowLine);
      return next;
    }
    int row = rows.add(rowLine);
    boolean plain = true;
    for (int i = 0; i < columns.length; i++) {
      int position = positions[i];
      if (position < 0) {
        plain &= general.cell(i, Cell.EMPTY, rowLine, rows);
      } else if (!columns[i].read(starts[position], ends[position], row)) {
        boolean faultless = general.cell(i, cell(position), rowLine, rows);
        columns[i].remember(starts[position], faultless ? ends[position] : -1, row);
        plain &= faultless;
      }
    }
    if (!plain) {
      general.endRow(rows);
      // The row may have lost its values.
      for (PlainCells column : columns) {
        column.remember(0, -1, row);
      }
    }
    return next;
  }

  private void odd(RowReader general, int rowLine) {
    List<Cell> all = IntStream.range(0, cells).mapToObj(this::cell).toList();
    if (!HeaderFinder.isBlank(all)) {
      general.record(all, rowLine, rows);
    }
  }

  private boolean isSurelyFilled() {
    for (int i = 0; i < cells; i++) {
      if (starts[i] < ends[i] && bytes[starts[i]] > '"') {
        return true;
      }
    }
    return false;
  }

  private Cell cell(int position) {
    int start = starts[position];
    String text = new String(bytes, start, ends[position] - start, charset);
    return new Cell.Text(start > 0 && bytes[start - 1] == '"' ? text.replace("\"\"", "\"") : text);
  }

  /** Notes the cells of a row, without their quotes. Gives the start of the next row. */
  private int split(int start) {
    byte[] text = bytes;
    boolean[] stops = special;
    int at = start;
    int count = 0;
    while (true) {
      if (count == starts.length) {
        widen();
      }
      if (text[at] == '"') {
        starts[count] = at + 1;
        at = closingQuote(at + 1);
        ends[count++] = at++;
      } else {
        starts[count] = at;
        while (true) {
          while (!stops[text[at] & 0xff]) {
            at++;
          }
          if (text[at] >= 0) {
            break;
          }
          ascii = false;
          at++;
        }
        ends[count++] = at;
      }
      byte stop = text[at++];
      if (stop != separator) {
        if (stop != '\n' && (stop != '\r' || text[at++] != '\n')) {
          throw new LineBlocks.Irregular();
        }
        cells = count;
        line++;
        return at;
      }
    }
  }

  private int closingQuote(int start) {
    for (int at = start; at < length; at++) {
      byte next = bytes[at];
      if (next > '"') {
        continue;
      }
      if (next == '"' && bytes[++at] != '"') {
        return at - 1;
      } else if (next == '\n') {
        line++;
      } else if (next == '\r' && bytes[at + 1] != '\n') {
        break;
      } else if (next < 0) {
        ascii = false;
      }
    }
    throw new LineBlocks.Irregular();
  }

  private void widen() {
    if (starts.length >= Limits.COLUMNS) {
      throw new LineBlocks.Irregular();
    }
    starts = Arrays.copyOf(starts, 2 * starts.length);
    ends = Arrays.copyOf(ends, starts.length);
  }
}
