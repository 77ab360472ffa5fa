package org.obligor.ui.review.internal.work;

import java.nio.file.Path;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.workflow.internal.ModelFile;

/** What is done with a saved model, in the background. */
public interface Work<T> {
  /** It adds to the inputs any other files that it reads. */
  T on(ModelFile model, Inputs inputs, Monitor monitor);

  /** Reads the model first. */
  default Attempt<T> attempt(Path file, Inputs inputs, Monitor monitor) {
    return Attempt.of(file, () -> on(inputs.load(file), inputs, monitor));
  }
}
