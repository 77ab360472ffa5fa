package org.obligor.ui.results;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.obligor.ui.results.internal.run.Results;
import org.obligor.ui.results.internal.run.RunRegistry;
import org.obligor.ui.results.internal.run.Task;
import org.obligor.workflow.internal.Scoring;

/**
 * Runs saved models in the background. Call it on the UI thread, except where it says otherwise.
 */
public final class Runs {
  private Runs() {}

  /** Starts a run, which supersedes any run of the same model that is under way. */
  public static void start(Path model) {
    RunRegistry.start(model, Task.RUN);
  }

  public static void cancel(Path model) {
    RunRegistry.cancel(model);
  }

  /**
   * The last run of the model that gave results. The model or its data may have changed since. Call
   * it on any thread.
   */
  public static Optional<Scoring> latest(Path model) {
    return Optional.ofNullable(RunRegistry.state(model).results()).map(Results::scoring);
  }

  /** The listener gets a model's path, on the UI thread, when one of its runs starts or ends. */
  public static void addListener(Consumer<Path> listener) {
    RunRegistry.addListener(listener);
  }

  public static void removeListener(Consumer<Path> listener) {
    RunRegistry.removeListener(listener);
  }
}
