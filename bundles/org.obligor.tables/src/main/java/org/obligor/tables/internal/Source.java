package org.obligor.tables.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.data.Selection;
import org.obligor.engine.internal.text.Words;

/**
 * Where a table is read from.
 *
 * @param path relative to the folder, unless absolute; may hold names of portfolio columns in
 *     braces
 * @param rows stand in for the file
 */
public record Source(Path folder, String path, Selection selection, @Nullable RowsInMemory rows) {
  public Source(Path folder, String path, Selection selection) {
    this(folder, path, selection, null);
  }

  public Source(Path folder, String path) {
    this(folder, path, Selection.NONE);
  }

  /** One of the files that a path with braces stands for. */
  public Source at(String filled) {
    return new Source(folder, filled, selection);
  }

  /** A model written on Windows may use backslashes. */
  public Path resolve(String filled) {
    try {
      return folder.resolve(filled.replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw new DataException(
          Words.oneLine(filled), "This is no valid path on this system: " + e.getReason() + ".");
    }
  }
}
