package org.obligor.tables.internal.parquet;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.obligor.engine.internal.data.DataException;
import org.obligor.tables.internal.Cell;
import org.obligor.tables.internal.FileFaults;
import org.obligor.tables.internal.Limits;
import org.obligor.tables.internal.Moments;
import org.obligor.tables.internal.RecordSink;
import org.obligor.tables.internal.RecordSource;
import org.obligor.tables.internal.StoredFile;

/** A table in a Parquet file, or in a folder of them as Spark writes it. Lines are rows, from 1. */
public record ParquetFile(Path file) implements RecordSource {
  /** What stands in a folder that is kept by a log, or is still being written. */
  public static final List<String> LOGS =
      List.of("_delta_log", "_spark_metadata", ".hoodie", "_temporary");

  @Override
  public Read read(RecordSink sink) {
    return StoredFile.read(
        file,
        () -> {
          try {
            return parts(sink);
          } catch (IOException e) {
            throw FileFaults.reading(file, e);
          }
        });
  }

  private List<String> parts(RecordSink sink) throws IOException {
    List<Path> parts = StoredFile.parts(file);
    requirePlain(parts);
    Moments moments = new Moments();
    List<String> names = null;
    int line = 0;
    for (Path path : parts) {
      try (FileChannel channel = FileChannel.open(path)) {
        Part part = decoding(path, () -> new Part(StoredBytes.of(channel), 0, 1, moments));
        if (names == null) {
          names = part.names();
          sink.header(names, 0);
        } else if (!names.equals(part.names())) {
          throw new DataException(
              path.toString(),
              "This has other columns than "
                  + parts.get(0).getFileName()
                  + ", so the folder is not one table.");
        }
        line = rows(path, part, line, sink);
      }
    }
    return moments.notes(file);
  }

  /**
   * Gives the header, and the rows in one of so many shares of a part's row groups, with lines from
   * 1.
   *
   * @return sentences for the user
   */
  public List<String> readShare(StoredBytes bytes, int share, int shares, RecordSink sink) {
    Moments moments = new Moments();
    Part part = decoding(file, () -> new Part(bytes, share, shares, moments));
    sink.header(part.names(), 0);
    rows(file, part, 0, sink);
    return moments.notes(file);
  }

  /** Gives the last line. */
  private int rows(Path path, Part part, int linesBefore, RecordSink sink) {
    int line = linesBefore;
    Callable<Optional<List<Cell>>> next = () -> Optional.ofNullable(part.next(sink::wants));
    for (Optional<List<Cell>> row = decoding(path, next);
        row.isPresent();
        row = decoding(path, next)) {
      sink.record(row.get(), Limits.line(file, ++line));
    }
    return line;
  }

  // Beside a log, some of the files may hold rows that have been replaced or deleted.
  private void requirePlain(List<Path> parts) {
    if (LOGS.stream().map(file::resolve).anyMatch(Files::exists)) {
      throw new DataException(
          file.toString(),
          "This folder is kept by a log, or is still being written. Export its rows as plain"
              + " Parquet.");
    }
    if (parts.stream().anyMatch(Files::isDirectory)) {
      throw new DataException(
          file.toString(),
          "This folder has partitions or other folders in it. Name one, or write the table without"
              + " them.");
    }
  }

  // Only decoding is guarded: what the sink throws must pass.
  private static <T> T decoding(Path path, Callable<T> work) {
    try {
      return work.call();
    } catch (Unreadable e) {
      throw new DataException(path.toString(), String.valueOf(e.getMessage()));
    } catch (Exception e) {
      throw new DataException(
          path.toString(),
          "This is no complete Parquet file: it is damaged or cut short. Write or copy it again.");
    }
  }
}
