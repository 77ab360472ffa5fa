package org.obligor.spark.internal;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.FSDataInputStream;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.data.Field;
import org.obligor.tables.internal.Cell;
import org.obligor.tables.internal.CsvFile;
import org.obligor.tables.internal.RecordSink;
import org.obligor.tables.internal.RecordSource;
import org.obligor.tables.internal.parquet.ParquetFile;
import org.obligor.tables.internal.parquet.StoredBytes;

/**
 * One of so many shares of a CSV or Parquet file, read by the same code as in a local run.
 *
 * <p>A share of a CSV file is whole lines. The file's first lines, its lead, are read before it, so
 * that all shares find the same separator and header.
 */
record FilePiece(Storage.Stored file, int share, int shares, int lead) implements Serializable {
  private static final int LONGEST_LEAD = 1 << 18;

  /** More than the rows among which a header is sought. */
  private static final int ROWS_IN_LEAD = 64;

  static FilePiece whole(Storage.Stored file) {
    return new FilePiece(file, 0, 1, 0);
  }

  /** Into pieces of at most about so many bytes, if the file allows it. */
  static List<FilePiece> cut(Storage storage, Storage.Stored file, long bytes, List<Field> sought) {
    int shares = (int) Math.min(1 << 20, (file.size() + bytes - 1) / bytes);
    if (shares < 2) {
      return List.of(whole(file));
    }
    byte[] start;
    try (InputStream in = storage.open(file)) {
      start = in.readNBytes((int) Math.min(LONGEST_LEAD, file.size() / shares));
    } catch (IOException e) {
      return List.of(whole(file));
    }
    int lead = isParquet(start) ? 0 : lead(start, sought);
    return lead == 0 && !isParquet(start)
        ? List.of(whole(file))
        : IntStream.range(0, shares).mapToObj(i -> new FilePiece(file, i, shares, lead)).toList();
  }

  private static boolean isParquet(byte[] start) {
    return new String(start, 0, Math.min(5, start.length), StandardCharsets.ISO_8859_1)
        .matches("PAR[1E][\\x00-\\x1f&&[^\\t\\r\\n]]");
  }

  /** The bytes of the lead; 0 if the file is packed, or its start is not lines of plain text. */
  private static int lead(byte[] start, List<Field> sought) {
    String text = new String(start, StandardCharsets.ISO_8859_1);
    int length = text.lastIndexOf('\n') + 1;
    if (text.indexOf(0) >= 0 || text.startsWith("\037\213")) {
      return 0;
    }
    AtomicInteger rows = new AtomicInteger();
    try {
      new CsvFile(Path.of("lead"), () -> new ByteArrayInputStream(start, 0, length))
          .read(
              new RecordSink() {
                @Override
                public List<Field> sought() {
                  return sought;
                }

                @Override
                public void header(List<String> names, int line) {
                  rows.set(0);
                }

                @Override
                public void record(List<Cell> cells, int line) {
                  rows.incrementAndGet();
                }
              });
    } catch (DataException irregular) {
      return 0;
    }
    return rows.get() < ROWS_IN_LEAD ? 0 : length;
  }

  /**
   * @throws DataException also if a share of a CSV file cannot be read apart from the others
   */
  Piece.Extent read(Storage storage, RecordSink sink) {
    Path name = Path.of(new File(file.shown()).getName());
    try (FSDataInputStream in = storage.open(file)) {
      if (isParquet(in.readNBytes(5))) {
        return new Piece.Extent(
            0, new ParquetFile(name).readShare(randomly(in), share, shares, sink));
      }
      return shares == 1
          ? new Piece.Extent(0, new CsvFile(name, () -> storage.open(file)).read(sink).notes())
          : readLines(name, in, sink);
    } catch (FileNotFoundException e) {
      throw new DataException(
          file.shown(),
          "An executor cannot open this file. All machines must see it under the same path.");
    } catch (IOException e) {
      // Spark tries again, perhaps elsewhere.
      throw new UncheckedIOException(e);
    }
  }

  private StoredBytes randomly(FSDataInputStream in) {
    return new StoredBytes() {
      @Override
      public long size() {
        return file.size();
      }

      @Override
      public void fill(byte[] bytes, long start) throws IOException {
        in.readFully(start, bytes);
      }
    };
  }

  private Piece.Extent readLines(Path name, FSDataInputStream in, RecordSink sink)
      throws IOException {
    long start = startOf(share, in);
    int before = share == 0 ? 0 : lead;
    long length = before + startOf(share + 1, in) - start;
    if (length > Integer.MAX_VALUE / 2) {
      throw new DataException(file.shown(), "The file has too few line feeds to be cut.");
    }
    byte[] bytes = new byte[(int) length];
    in.readFully(0, bytes, 0, before);
    in.readFully(start, bytes, before, bytes.length - before);
    int skipped = lineEnds(bytes, before);
    RecordSource.Read read =
        new CsvFile(name, () -> new ByteArrayInputStream(bytes)).read(new Below(skipped, sink));
    if (!read.notes().isEmpty()) {
      throw new DataException(file.shown(), "One share's encoding is that of all.");
    }
    return new Piece.Extent(lineEnds(bytes, bytes.length) - skipped, List.of());
  }

  /** The first start of a line that is not before the share's first byte. */
  private long startOf(int index, FSDataInputStream in) throws IOException {
    if (index == 0 || index == shares) {
      return index == 0 ? 0 : file.size();
    }
    long at = file.size() / shares * index - 1;
    in.seek(at);
    InputStream buffered = new BufferedInputStream(in);
    for (int next = buffered.read(); next >= 0 && next != '\n'; next = buffered.read()) {
      at++;
    }
    return Math.min(at + 1, file.size());
  }

  private static int lineEnds(byte[] bytes, int length) {
    int count = 0;
    for (int i = 0; i < length; i++) {
      count += bytes[i] == '\r' || (bytes[i] == '\n' && (i == 0 || bytes[i - 1] != '\r')) ? 1 : 0;
    }
    return count;
  }

  /** Passes on what stands below so many lines. */
  private record Below(int lines, RecordSink sink) implements RecordSink {
    @Override
    public void header(List<String> names, int line) {
      sink.header(names, Math.max(0, line - lines));
    }

    @Override
    public void record(List<Cell> cells, int line) {
      if (line > lines) {
        sink.record(cells, line - lines);
      }
    }

    @Override
    public List<Field> sought() {
      return sink.sought();
    }

    @Override
    public void expectDecimalPoint() {
      sink.expectDecimalPoint();
    }

    @Override
    public void note(String sentence) {
      sink.note(sentence);
    }
  }
}
