package org.obligor.export.internal;

import java.util.Locale;

/** What a model can be exported as. */
public enum Format {
  PMML,
  SQL,
  XMI;

  /** "model.pmml". */
  public String fileName() {
    return "model." + name().toLowerCase(Locale.ROOT);
  }
}
