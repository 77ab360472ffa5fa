package org.obligor.report.internal;

import java.util.Locale;

/** The files that a document is written as. */
public enum Format {
  HTML,
  PDF,
  DOCX;

  /** "model.pdf". */
  public String fileName() {
    return "model." + name().toLowerCase(Locale.ROOT);
  }
}
