package org.obligor.ui.results.internal.run;

/** What the user asked a run for. */
public enum Task {
  RUN,
  /** Ignores the fit file, and leaves it as it is. */
  REFIT,
  /** Writes the fit file. */
  FIT,
  VALIDATE;

  boolean ignoresFitFile() {
    return this == REFIT || this == FIT;
  }

  /** What saving the model repeats. It never writes a fit file. */
  public Task onSave() {
    return this == FIT ? RUN : this;
  }
}
