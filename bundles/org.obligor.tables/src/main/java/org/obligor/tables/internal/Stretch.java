package org.obligor.tables.internal;

import java.util.Arrays;

/**
 * Where the cells of some rows lie among a block's bytes, without their quotes. The rows line up
 * with the header. One more may follow that is odd: it has another width, or may be blank.
 */
final class Stretch {
  private static final int CELLS = 1 << 10;

  private final byte[] bytes;
  private final byte separator;
  private final int width;
  private final boolean[] stops = new boolean[256];
  private final int[] lines;
  private int[] bounds;
  private int length;
  private int at;
  private int line;
  private int size;
  private int oddCells;
  private boolean ascii;

  Stretch(byte[] bytes, byte separator, int width) {
    this.bytes = bytes;
    this.separator = separator;
    this.width = width;
    lines = new int[Math.max(16, CELLS / width)];
    bounds = new int[2 * width * (lines.length + 1)];
    Arrays.fill(stops, 128, 256, true);
    stops[separator] = true;
    stops['\n'] = true;
    stops['\r'] = true;
  }

  /** Goes to the start of new bytes, which close with a line feed. */
  void rewind(int end, int firstLine) {
    length = end;
    line = firstLine;
    at = 0;
    ascii = true;
  }

  /** False at the end of the block. */
  boolean next() {
    size = 0;
    oddCells = 0;
    while (at < length && size < lines.length) {
      lines[size] = line;
      int first = 2 * width * size;
      int cells = split(first);
      if (cells != width || !isSurelyFilled(first)) {
        oddCells = cells;
        return true;
      }
      size++;
    }
    return size > 0;
  }

  byte[] bytes() {
    return bytes;
  }

  /** Without the odd row. */
  int size() {
    return size;
  }

  /** 0 if there is no odd row. */
  int oddCells() {
    return oddCells;
  }

  int[] lines() {
    return lines;
  }

  int start(int row, int position) {
    return bounds[2 * (width * row + position)];
  }

  int end(int row, int position) {
    return bounds[2 * (width * row + position) + 1];
  }

  /** Whether the block has been so far. */
  boolean isAscii() {
    return ascii;
  }

  private boolean isSurelyFilled(int first) {
    int slot = first;
    while (bounds[slot] == bounds[slot + 1] || bytes[bounds[slot]] <= '"') {
      slot += 2;
      if (slot == first + 2 * width) {
        return false;
      }
    }
    return true;
  }

  /** Notes the cells of the next row from this slot on, and counts them. */
  private int split(int first) {
    byte[] text = bytes;
    boolean[] special = stops;
    int next = at;
    int slot = first;
    byte stop;
    do {
      if (slot == bounds.length) {
        widen();
      }
      if (text[next] == '"') {
        bounds[slot++] = next + 1;
        next = closingQuote(next + 1);
        bounds[slot++] = next++;
      } else {
        bounds[slot++] = next;
        while (!special[text[next] & 0xff]) {
          next++;
        }
        next = text[next] < 0 ? endOfForeignCell(next) : next;
        bounds[slot++] = next;
      }
      stop = text[next++];
    } while (stop == separator);
    if ((stop != '\n' && (stop != '\r' || text[next++] != '\n'))
        || slot - first > 2 * Limits.COLUMNS) {
      throw new LineBlocks.Irregular();
    }
    at = next;
    line++;
    return (slot - first) / 2;
  }

  private int endOfForeignCell(int start) {
    ascii = false;
    int next = start;
    while (bytes[next] < 0 || !stops[bytes[next]]) {
      next++;
    }
    return next;
  }

  private int closingQuote(int start) {
    for (int next = start; next < length; next++) {
      byte b = bytes[next];
      if (b > '"') {
        continue;
      }
      if (b == '"' && bytes[++next] != '"') {
        return next - 1;
      } else if (b == '\n') {
        line++;
      } else if (b == '\r' && bytes[next + 1] != '\n') {
        break;
      } else if (b < 0) {
        ascii = false;
      }
    }
    throw new LineBlocks.Irregular();
  }

  private void widen() {
    bounds = Arrays.copyOf(bounds, 2 * bounds.length);
  }
}
