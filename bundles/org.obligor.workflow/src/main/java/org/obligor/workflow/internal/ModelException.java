package org.obligor.workflow.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.obligor.language.internal.Diagnostic;

/** A model has errors. The message has one line for each. */
public final class ModelException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ModelException(Path file, List<Diagnostic> diagnostics) {
    super(
        diagnostics.stream()
            .filter(diagnostic -> diagnostic.severity() == Diagnostic.Severity.ERROR)
            .map(diagnostic -> ModelFile.describe(file, diagnostic))
            .collect(Collectors.joining("\n")));
  }
}
