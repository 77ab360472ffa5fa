package org.obligor.tables.internal.parquet;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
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
        Part part = decoding(path, () -> new Part(channel, moments));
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
        Callable<Optional<List<Cell>>> next = () -> Optional.ofNullable(part.next(sink::wants));
        for (Optional<List<Cell>> row = decoding(path, next);
            row.isPresent();
            row = decoding(path, next)) {
          sink.record(row.get(), Limits.line(file, ++line));
        }
      }
    }
    return moments.notes(file);
  }

  // Beside a log, some of the files may hold rows that have been replaced or deleted.
  private void requirePlain(List<Path> parts) {
    if (Stream.of("_delta_log", "_spark_metadata", ".hoodie", "_temporary")
        .map(file::resolve)
        .anyMatch(Files::exists)) {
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
