package org.obligor.engine.method;

import java.util.Locale;

/** What a value is. Money and tenors are numbers. */
public enum Kind {
  NUMBER,
  TEXT,
  FLAG,
  DATE;

  /** The kind as messages and manuals spell it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
