package org.obligor.api;

import org.obligor.engine.internal.data.DataException;

/**
 * A file, or the rows that stand in for one, cannot be read, fitted on or written. A bad cell is no
 * such case: it fails only its row.
 */
public final class FileException extends ObligorException {
  private static final long serialVersionUID = 1L;

  private final String file;
  private final long line;

  FileException(DataException cause) {
    super(cause.getMessage());
    file = cause.file();
    line = cause.line();
  }

  /** A path, or what else the message calls the source. */
  public String file() {
    return file;
  }

  /** From 1; 0 if the whole file is meant. */
  public long line() {
    return line;
  }
}
