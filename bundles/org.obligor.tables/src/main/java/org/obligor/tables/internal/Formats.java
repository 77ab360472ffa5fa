package org.obligor.tables.internal;

import java.nio.file.Path;
import org.obligor.engine.internal.data.DataException;

/** Picks the reader for a source. */
public final class Formats {
  private Formats() {}

  /**
   * The path must have no columns left in braces.
   *
   * @throws DataException if nothing can read the source
   */
  public static RecordSource open(Source source) {
    return new CsvFile(source.resolve(source.path()));
  }

  /** A file for which no model gives options. */
  public static RecordSource open(Path file) {
    return open(new Source(file.getFileSystem().getPath(""), file.toString()));
  }
}
