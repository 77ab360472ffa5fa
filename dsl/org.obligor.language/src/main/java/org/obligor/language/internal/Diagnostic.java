package org.obligor.language.internal;

import java.util.List;

/**
 * Something wrong or doubtful in a model.
 *
 * @param severity whether the model can still run
 * @param code a slug that stays the same from release to release, such as "syntax"
 * @param location where it is
 * @param message what is wrong, in full sentences
 * @param remedy how to mend it, in full sentences
 * @param fixes ways to mend it that an editor can apply, the likeliest first
 */
public record Diagnostic(
    Severity severity,
    String code,
    Location location,
    String message,
    String remedy,
    List<Fix> fixes) {
  /** How serious a diagnostic is. */
  public enum Severity {
    /** The model cannot run. */
    ERROR,
    /** The model runs, but may not do what was meant. */
    WARNING
  }

  public Diagnostic {
    fixes = List.copyOf(fixes);
  }
}
