package org.obligor.engine.internal.run;

import java.util.Locale;

/** How a row fared. */
public enum Status {
  OK,
  WARNING,
  FAILED;

  /** As results spell it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
