package org.obligor.api;

import java.nio.file.Path;
import org.obligor.tables.internal.OutputFiles;
import org.obligor.workflow.internal.FitFile;

/** What a model has learned. With it, an obligor gets the same PD alone as in any batch. */
public final class Fit {
  private final byte[] bytes;
  private final FitFile parsed;

  Fit(Path name, byte[] bytes) {
    this.bytes = bytes;
    parsed = FitFile.of(name, bytes);
  }

  /**
   * Reads a fit file.
   *
   * @throws FileException if it cannot be read, is damaged, or is of a later format
   */
  public static Fit read(Path file) {
    return Calls.make(monitor -> new Fit(file, FitFile.bytes(file)));
  }

  /**
   * Writes the file that {@code obligor fit} would. It keeps figures of the sample, so guard it
   * like the data.
   *
   * @throws FileException if it cannot be written, or a file of another kind is in its place
   */
  public void write(Path file) {
    Calls.make(
        monitor -> {
          FitFile.requireReplaceable(file);
          OutputFiles.save(file, bytes);
          return file;
        });
  }

  /** Of the file, in hexadecimal, as run records have it. */
  public String sha256() {
    return parsed.sha256();
  }

  FitFile parsed() {
    return parsed;
  }
}
