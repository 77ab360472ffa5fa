package org.obligor.tables.internal;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.text.Spelling;

/** Says in plain words why a file cannot be read or written. */
public final class FileFaults {
  private FileFaults() {}

  public static DataException reading(Path file, IOException fault) {
    if (fault instanceof NoSuchFileException) {
      return new DataException(file.toString(), "There is no such file." + nearestNeighbour(file));
    }
    if (Files.isDirectory(file)) {
      return new DataException(file.toString(), "This is a folder. Name a file in it.");
    }
    boolean packed = fault instanceof ZipException || fault instanceof EOFException;
    return new DataException(
        file.toString(),
        packed
            ? "The compressed file is damaged or cut short. Pack or copy it again."
            : "The file cannot be read: " + reason(fault) + ".");
  }

  public static DataException writing(Path file, IOException fault) {
    return new DataException(file.toString(), "This cannot be written: " + reason(fault) + ".");
  }

  private static String reason(IOException fault) {
    if (fault instanceof AccessDeniedException) {
      return "permission is denied";
    }
    if (fault instanceof FileAlreadyExistsException) {
      return "a file is in the way of its folder";
    }
    String reason =
        fault instanceof FileSystemException system ? system.getReason() : fault.getMessage();
    return reason == null ? "the system refuses" : reason.toLowerCase(Locale.ROOT);
  }

  private static String nearestNeighbour(Path file) {
    try (Stream<Path> neighbours = Files.list(file.toAbsolutePath().getParent())) {
      return (" "
              + Spelling.didYouMean(
                  file.getFileName().toString(),
                  neighbours.limit(2000).map(path -> path.getFileName().toString()).toList(),
                  ""))
          .stripTrailing();
    } catch (IOException | UncheckedIOException e) {
      return " Its folder cannot be opened either.";
    }
  }
}
