package org.obligor.tables.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.data.Selection;

/**
 * Standard input or another pipe. A table may be read more than once, so the bytes are kept until
 * the process ends, in a temporary folder that only the user can open.
 */
record Piped(Path file, Path copy, RecordSource content) implements RecordSource {
  private static final Path STANDARD_INPUT = Path.of("standard input");
  private static final int FILE_TYPE = 0xF000;
  private static final int PIPE = 0x1000;
  private static final Map<Path, Path> COPIES = new HashMap<>();

  /** Opens a pipe. */
  @FunctionalInterface
  private interface Opener {
    InputStream open() throws IOException;
  }

  static RecordSource standardInput(Selection selection) {
    return of(STANDARD_INPUT, () -> System.in, selection);
  }

  static RecordSource of(Path pipe, Selection selection) {
    return of(pipe, () -> Files.newInputStream(pipe), selection);
  }

  static boolean isPipe(Path file) {
    try {
      return ((int) Files.getAttribute(file, "unix:mode") & FILE_TYPE) == PIPE;
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
      return false;
    }
  }

  private static synchronized RecordSource of(Path name, Opener pipe, Selection selection) {
    Path copy = COPIES.computeIfAbsent(name, key -> keep(name, pipe));
    return new Piped(name, copy, Formats.byContent(copy, selection));
  }

  private static Path keep(Path name, Opener pipe) {
    try (InputStream in = pipe.open()) {
      Path folder = Files.createTempDirectory("obligor-input");
      folder.toFile().deleteOnExit();
      Path copy = folder.resolve(String.valueOf(name.getFileName()));
      copy.toFile().deleteOnExit();
      if (Files.copy(in, copy) == 0) {
        throw new DataException(name.toString(), "Nothing came through the pipe.");
      }
      return copy;
    } catch (IOException e) {
      throw new DataException(
          name.toString(),
          "It cannot be kept in the folder for temporary files. "
              + FileFaults.writing(name, e).problem());
    }
  }

  @Override
  public Read read(RecordSink sink) {
    try {
      return content.read(sink);
    } catch (DataException e) {
      throw String.valueOf(e.getMessage()).startsWith(copy.toString())
          ? new DataException(file.toString(), e.line(), e.problem())
          : e;
    }
  }
}
