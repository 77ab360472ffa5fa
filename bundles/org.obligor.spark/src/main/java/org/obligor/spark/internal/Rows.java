package org.obligor.spark.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.ColumnBuilder;
import org.obligor.engine.internal.data.Table;
import org.obligor.engine.method.Kind;

/** Packed rows as a table: each once, and in the order of their source, however they arrived. */
final class Rows implements Table.Places {
  private static final Cause.Nature[] NATURES = Cause.Nature.values();

  private final Layout layout;
  private final ByteBuffer bytes;
  private final int[] starts;
  private final Table table;

  Rows(Layout layout, byte[] packed) {
    this.layout = layout;
    bytes = ByteBuffer.wrap(packed);
    starts = ordered();
    table = unpack();
  }

  private int[] ordered() {
    LongStream.Builder found = LongStream.builder();
    for (int at = 0; at < bytes.limit(); at += bytes.getInt(at)) {
      found.add((long) bytes.getInt(at + Integer.BYTES) << Integer.SIZE | at);
    }
    long[] sorted = found.build().sorted().toArray();
    return IntStream.range(0, sorted.length)
        .filter(i -> i == 0 || sorted[i] >> Integer.SIZE != sorted[i - 1] >> Integer.SIZE)
        .map(i -> (int) sorted[i])
        .toArray();
  }

  private Table unpack() {
    List<Kind> kinds = layout.kinds();
    List<ColumnBuilder> cells =
        kinds.stream().map(kind -> new ColumnBuilder(kind, starts.length)).toList();
    Map<Integer, Cause> faults = new TreeMap<>();
    Map<Integer, String> warnings = new TreeMap<>();
    for (int row = 0; row < starts.length; row++) {
      bytes.position(starts[row] + 3 * Integer.BYTES);
      faults.computeIfAbsent(row, key -> nextCause());
      String warning = nextText();
      if (!warning.isEmpty()) {
        warnings.put(row, warning);
      }
      for (int i = 0; i < kinds.size(); i++) {
        Cause gap = nextCause();
        if (gap != null) {
          cells.get(i).fail(row, gap);
        } else if (kinds.get(i) == Kind.TEXT) {
          cells.get(i).set(row, nextText());
        } else {
          cells.get(i).set(row, bytes.getDouble());
        }
      }
    }
    Map<String, Column> columns = new HashMap<>();
    IntStream.range(0, kinds.size())
        .forEach(i -> columns.put(layout.names().get(i), cells.get(i).build()));
    return new Table(starts.length, columns, this, faults, warnings);
  }

  private @Nullable Cause nextCause() {
    byte nature = bytes.get();
    return nature == Packer.NO_CAUSE ? null : new Cause(NATURES[nature], nextText());
  }

  private String nextText() {
    int length = bytes.getInt();
    bytes.position(bytes.position() + length);
    return length == 0 ? "" : new String(bytes.array(), bytes.position() - length, length, UTF_8);
  }

  Table table() {
    return table;
  }

  IntStream all() {
    return IntStream.range(0, starts.length);
  }

  /** Some of the rows, packed. */
  byte[] pick(IntStream rows) {
    ByteArrayOutputStream picked = new ByteArrayOutputStream();
    rows.forEach(row -> picked.write(bytes.array(), starts[row], bytes.getInt(starts[row])));
    return picked.toByteArray();
  }

  @Override
  public String file(int row) {
    return layout.file();
  }

  @Override
  public int number(int row) {
    return bytes.getInt(starts[row] + Integer.BYTES);
  }

  @Override
  public int line(int row) {
    return bytes.getInt(starts[row] + 2 * Integer.BYTES);
  }
}
