package org.obligor.api;

import java.nio.file.Path;
import java.util.List;
import org.obligor.language.internal.Diagnostic;
import org.obligor.workflow.internal.ModelFile;

/** An error or a warning in a model. */
public final class Problem {
  private final Path file;
  private final Diagnostic diagnostic;

  private Problem(Path file, Diagnostic diagnostic) {
    this.file = file;
    this.diagnostic = diagnostic;
  }

  static List<Problem> in(ModelFile model) {
    return of(model.file(), model.compiled().diagnostics());
  }

  static List<Problem> of(Path file, List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(diagnostic -> new Problem(file, diagnostic)).toList();
  }

  /** Whether it keeps the model from running. */
  public boolean isError() {
    return diagnostic.severity() == Diagnostic.Severity.ERROR;
  }

  /** Such as {@code unknown-method}. Unlike the words, it stays the same in later releases. */
  public String code() {
    return diagnostic.code();
  }

  /** From 1. */
  public int line() {
    return diagnostic.location().line();
  }

  /** From 1. */
  public int column() {
    return diagnostic.location().column();
  }

  /** What is wrong. */
  public String message() {
    return diagnostic.message();
  }

  /** How to mend it. */
  public String remedy() {
    return diagnostic.remedy();
  }

  /** The line that {@code obligor check} prints. */
  @Override
  public String toString() {
    return ModelFile.describe(file, diagnostic);
  }
}
