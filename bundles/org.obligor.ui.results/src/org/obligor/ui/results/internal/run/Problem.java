package org.obligor.ui.results.internal.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.obligor.engine.internal.data.DataException;
import org.obligor.language.internal.Diagnostic;
import org.obligor.workflow.internal.ModelException;
import org.obligor.workflow.internal.ModelFile;

/**
 * Why a model could not be run.
 *
 * @param line of the model; 0 if the fault is elsewhere
 */
public record Problem(String message, int line) {
  /** None if the model can run. */
  public static List<Problem> errors(ModelFile model) {
    return model.compiled().diagnostics().stream()
        .filter(diagnostic -> diagnostic.severity() == Diagnostic.Severity.ERROR)
        .map(error -> new Problem(error.message() + " " + error.remedy(), error.location().line()))
        .toList();
  }

  /** What stopped work on a model. A fault that is not the user's goes to the error log too. */
  public static Problem of(Path model, Throwable fault) {
    if (fault instanceof DataException || fault instanceof ModelException) {
      return new Problem(forTheIde(model, String.valueOf(fault.getMessage())), 0);
    }
    // It comes wrapped from other threads.
    if (Stream.iterate(fault, Objects::nonNull, Throwable::getCause)
        .anyMatch(OutOfMemoryError.class::isInstance)) {
      return new Problem(
          "There is not enough memory for this run. Close other models, or start the IDE with more:"
              + " set JAVA_OPTS to -Xmx8g, for example.",
          0);
    }
    ILog.get().error("The run of " + model + " broke down", fault);
    return new Problem(
        "The run broke down, which is a fault of Obligor or of a method's plug-in: " + fault, 0);
  }

  /** Rewords a message that was written for the command line. */
  public static String forTheIde(Path model, String message) {
    return message
        .replace(model.getParent() + model.getFileSystem().getSeparator(), "")
        .replace(": error: ", ": ")
        .replace("'obligor fit'", "Model > Fit")
        .replace("--refit", "Model > Run with Refit")
        .replace(", or give --as-of", "");
  }
}
