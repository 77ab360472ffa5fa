package org.obligor.workflow.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.obligor.language.internal.Diagnostic;

/** A model has errors. The message has one line for each. */
public final class ModelException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Path file;
  private final transient List<Diagnostic> errors;

  ModelException(Path file, List<Diagnostic> diagnostics) {
    this.file = file;
    errors =
        diagnostics.stream()
            .filter(diagnostic -> diagnostic.severity() == Diagnostic.Severity.ERROR)
            .toList();
  }

  public Path file() {
    return file;
  }

  public List<Diagnostic> errors() {
    return errors;
  }

  @Override
  public String getMessage() {
    return errors.stream()
        .map(error -> ModelFile.describe(file, error))
        .collect(Collectors.joining("\n"));
  }
}
