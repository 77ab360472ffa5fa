package org.obligor.tables.internal.spill;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.ColumnBuilder;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.data.Schema;
import org.obligor.engine.internal.data.Table;
import org.obligor.engine.method.Kind;
import org.obligor.tables.internal.FileFaults;

/**
 * The rows of a portfolio as they were read, in a temporary file that only its owner can read. The
 * system maps it into memory, outside Java's heap.
 */
public final class RowStore implements AutoCloseable {
  private static final int VALUE = -1;
  private static final int SPELT_OUT = -2;
  private static final int MOST_SHARED_CAUSES = Byte.MAX_VALUE;

  private final List<Field> fields;
  private final Path file;
  private final FileChannel channel;

  /** By their first rows. Each starts with where its rows start. */
  private final NavigableMap<Integer, ByteBuffer> pages = new TreeMap<>();

  /** Such as "revenue is missing", which would otherwise be most of the file. */
  private final List<Cause> shared = new ArrayList<>();

  private String source = "";
  private int size;

  public RowStore(Schema schema) {
    fields = schema.fields();
    try {
      file = Files.createTempFile("obligor-", ".rows");
      channel =
          FileChannel.open(
              file,
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw FileFaults.writing(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }

  public int size() {
    return size;
  }

  public void add(Table batch) {
    source = batch.places().file(0);
    List<Column> columns = batch.columns(fields);
    ByteBuffer starts = ByteBuffer.allocate(Integer.BYTES * batch.size());
    Page page = new Page();
    for (int row = 0; row < batch.size(); row++) {
      starts.putInt(starts.capacity() + page.bytes.position());
      page.room(Integer.BYTES).putInt(batch.places().line(row));
      page.cause(batch.faults().isEmpty() ? null : batch.faults().get(row));
      page.text(batch.warnings().isEmpty() ? "" : batch.warnings().getOrDefault(row, ""));
      for (Column column : columns) {
        page.cell(column, row);
      }
    }
    try {
      long start = channel.position();
      ByteBuffer[] parts = {starts.flip(), page.bytes.flip()};
      while (page.bytes.hasRemaining()) {
        channel.write(parts);
      }
      pages.put(
          size, channel.map(FileChannel.MapMode.READ_ONLY, start, channel.position() - start));
    } catch (IOException e) {
      throw FileFaults.writing(file, e);
    }
    size += batch.size();
  }

  private final class Page {
    private ByteBuffer bytes = ByteBuffer.allocate(1 << 16);

    ByteBuffer room(int more) {
      if (bytes.remaining() < more) {
        bytes = ByteBuffer.allocate(2 * bytes.capacity() + more).put(bytes.flip());
      }
      return bytes;
    }

    void cell(Column column, int row) {
      Cause cause = column.cause(row);
      cause(cause);
      if (cause == null && column.kind() == Kind.TEXT) {
        text(column.texts()[row]);
      } else if (cause == null) {
        room(Double.BYTES).putDouble(column.numbers()[row]);
      }
    }

    void cause(@Nullable Cause cause) {
      int code = cause == null ? VALUE : code(cause);
      room(2).put((byte) code);
      if (cause != null && code == SPELT_OUT) {
        bytes.put((byte) (cause.isInvalid() ? 1 : 0));
        text(cause.message());
      }
    }

    void text(String text) {
      byte[] encoded = text.getBytes(UTF_8);
      room(Integer.BYTES + encoded.length).putInt(encoded.length).put(encoded);
    }
  }

  private int code(Cause cause) {
    int known = cause.isInvalid() ? -1 : shared.indexOf(cause);
    if (known < 0 && !cause.isInvalid() && shared.size() < MOST_SHARED_CAUSES) {
      known = shared.size();
      shared.add(cause);
    }
    return known < 0 ? SPELT_OUT : known;
  }

  /** These rows, with all their columns. */
  Table gather(int[] rows) {
    return gather(rows, fields);
  }

  /** These rows, with some of their columns. */
  Table gather(int[] rows, List<Field> wanted) {
    @Nullable ColumnBuilder[] columns =
        fields.stream()
            .map(
                field ->
                    wanted.contains(field) ? new ColumnBuilder(field.kind(), rows.length) : null)
            .toArray(ColumnBuilder[]::new);
    int width = 1 + wanted.stream().mapToInt(fields::indexOf).max().orElse(-1);
    int[] lines = new int[rows.length];
    Map<Integer, Cause> faults = new TreeMap<>();
    Map<Integer, String> warnings = new TreeMap<>();
    for (int i = 0; i < rows.length; i++) {
      Map.Entry<Integer, ByteBuffer> page = requireNonNull(pages.floorEntry(rows[i]));
      ByteBuffer bytes = page.getValue();
      bytes.position(bytes.getInt(Integer.BYTES * (rows[i] - page.getKey())));
      lines[i] = bytes.getInt();
      Cause fault = cause(bytes);
      if (fault != null) {
        faults.put(i, fault);
      }
      String warning = text(bytes);
      if (!warning.isEmpty()) {
        warnings.put(i, warning);
      }
      for (int field = 0; field < width; field++) {
        cell(bytes, fields.get(field).kind(), columns[field], i);
      }
    }
    Map<String, Column> built = new HashMap<>();
    wanted.forEach(
        field -> built.put(field.name(), requireNonNull(columns[fields.indexOf(field)]).build()));
    return new Table(rows.length, built, new Lines(source, lines), faults, warnings);
  }

  private void cell(ByteBuffer bytes, Kind kind, @Nullable ColumnBuilder column, int row) {
    Cause cause = cause(bytes);
    if (column == null) {
      int length = cause != null ? 0 : kind == Kind.TEXT ? bytes.getInt() : Double.BYTES;
      bytes.position(bytes.position() + length);
    } else if (cause != null) {
      column.fail(row, cause);
    } else if (kind == Kind.TEXT) {
      column.set(row, text(bytes));
    } else {
      column.set(row, bytes.getDouble());
    }
  }

  private @Nullable Cause cause(ByteBuffer bytes) {
    int code = bytes.get();
    if (code == SPELT_OUT) {
      return bytes.get() == 1 ? Cause.invalid(text(bytes)) : Cause.missing(text(bytes));
    }
    return code == VALUE ? null : shared.get(code);
  }

  private static String text(ByteBuffer bytes) {
    int length = bytes.getInt();
    if (length == 0) {
      return "";
    }
    byte[] encoded = new byte[length];
    bytes.get(encoded);
    return new String(encoded, UTF_8);
  }

  private static final class Lines implements Table.Places {
    private final String file;
    private final int[] lines;

    Lines(String file, int[] lines) {
      this.file = file;
      this.lines = lines;
    }

    @Override
    public String file(int row) {
      return file;
    }

    @Override
    public int line(int row) {
      return lines[row];
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw FileFaults.writing(file, e);
    }
  }
}
