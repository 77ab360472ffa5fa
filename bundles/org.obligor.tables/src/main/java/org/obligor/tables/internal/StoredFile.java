package org.obligor.tables.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.text.Sha256;

/** The digest of a table that is not read from start to end: a workbook, or Parquet. */
public final class StoredFile {
  private StoredFile() {}

  /** Runs the reading, which gives its notes, and makes sure that the digest is of what it read. */
  public static RecordSource.Read read(Path path, Supplier<List<String>> reading) {
    try {
      List<Object> before = stamps(path);
      List<String> notes = reading.get();
      String sha256 = sha256(path);
      if (!stamps(path).equals(before)) {
        throw new DataException(path.toString(), "The file changed while it was read. Try again.");
      }
      return new RecordSource.Read(sha256, notes);
    } catch (IOException e) {
      throw FileFaults.reading(path, e);
    }
  }

  /** For a folder, the digest of its files' digests, one a line. */
  public static String sha256(Path path) throws IOException {
    MessageDigest digest = Sha256.start();
    if (Files.isDirectory(path)) {
      for (Path part : parts(path)) {
        digest.update((Files.isRegularFile(part) ? sha256(part) + "\n" : "\n").getBytes(UTF_8));
      }
    } else {
      try (InputStream in = new DigestInputStream(Files.newInputStream(path), digest)) {
        in.transferTo(OutputStream.nullOutputStream());
      }
    }
    return Sha256.finish(digest);
  }

  /** The file itself, or by name what a folder holds besides markers and checksums. */
  public static List<Path> parts(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> files = Files.list(path)) {
      return files
          .filter(file -> !String.valueOf(file.getFileName()).matches("(?s)[._].*"))
          .sorted(Comparator.comparing(Path::toString))
          .toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static List<Object> stamps(Path path) throws IOException {
    List<Object> stamps = new ArrayList<>();
    for (Path part : parts(path)) {
      BasicFileAttributes about = Files.readAttributes(part, BasicFileAttributes.class);
      stamps.add(Arrays.asList(about.size(), about.lastModifiedTime(), about.fileKey()));
    }
    return stamps;
  }
}
