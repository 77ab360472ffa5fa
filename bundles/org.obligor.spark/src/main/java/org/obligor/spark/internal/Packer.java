package org.obligor.spark.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.data.Table;
import org.obligor.engine.method.Kind;

/** Packs rows into bytes that {@link Rows} unpacks. Packed rows can be joined end to end. */
final class Packer {
  static final byte NO_CAUSE = -1;

  private static final Cause GAP = Cause.missing("");

  private ByteBuffer bytes = ByteBuffer.allocate(256);

  /** A row with all that was noted on reading it. Its number counts from 1 in the whole table. */
  void add(Table table, List<Column> columns, int row, int number) {
    int start =
        start(
            number,
            table.places().line(row),
            table.faults().get(row),
            table.warnings().getOrDefault(row, ""));
    columns.forEach(column -> cell(column, row, column.cause(row)));
    end(start);
  }

  /** A row of results, which do not tell why a cell is empty. */
  void addResult(List<Column> columns, int row, int number) {
    int start = start(number, 0, null, "");
    columns.forEach(column -> cell(column, row, column.has(row) ? null : GAP));
    end(start);
  }

  private int start(int number, int line, @Nullable Cause fault, String warning) {
    int start = bytes.position();
    room(3 * Integer.BYTES).putInt(0).putInt(number).putInt(line);
    cause(fault);
    text(warning);
    return start;
  }

  private void end(int start) {
    bytes.putInt(start, bytes.position() - start);
  }

  private void cell(Column column, int row, @Nullable Cause gap) {
    cause(gap);
    if (gap != null) {
      return;
    }
    if (column.kind() == Kind.TEXT) {
      text(column.texts()[row]);
    } else {
      room(Double.BYTES).putDouble(column.numbers()[row]);
    }
  }

  @SuppressWarnings("EnumOrdinal") // Both ends have the same jar.
  private void cause(@Nullable Cause cause) {
    room(1).put(cause == null ? NO_CAUSE : (byte) cause.nature().ordinal());
    if (cause != null) {
      text(cause.message());
    }
  }

  private void text(String text) {
    byte[] utf8 = text.getBytes(UTF_8);
    room(Integer.BYTES + utf8.length).putInt(utf8.length).put(utf8);
  }

  private ByteBuffer room(int more) {
    if (more > bytes.remaining()) {
      bytes =
          ByteBuffer.wrap(
                  Arrays.copyOf(
                      bytes.array(), Math.addExact(bytes.capacity() + more, bytes.capacity() / 2)))
              .position(bytes.position());
    }
    return bytes;
  }

  byte[] packed() {
    return Arrays.copyOf(bytes.array(), bytes.position());
  }

  static byte[] join(Iterable<byte[]> packed) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    packed.forEach(all::writeBytes);
    return all.toByteArray();
  }
}
