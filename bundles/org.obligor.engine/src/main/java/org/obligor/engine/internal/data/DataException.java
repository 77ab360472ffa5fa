package org.obligor.engine.internal.data;

import java.io.File;

/** A file cannot be used at all. The message is complete, and names the file. */
public final class DataException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String file;
  private final long line;
  private final String problem;

  public DataException(String file, String problem) {
    this(file, 0, problem);
  }

  /** The problem is one or more sentences. Line 0 stands for the whole file. */
  public DataException(String file, long line, String problem) {
    super(file + (line > 0 ? ":" + line : "") + ": error: " + problem);
    this.file = file;
    this.line = line;
    this.problem = problem;
  }

  public String file() {
    return file;
  }

  public long line() {
    return line;
  }

  public String problem() {
    return problem;
  }

  /** For a row's message, which must not depend on where the files lie. */
  public String asClause() {
    return "in "
        + new File(file).getName()
        + (line > 0 ? " line " + line : "")
        + ": "
        + problem.replaceFirst("\\.$", "");
  }
}
