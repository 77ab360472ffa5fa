package org.obligor.ui.review.internal.work;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.obligor.ui.results.internal.run.Problem;

/**
 * How work on a model ended.
 *
 * @param value null if there are problems
 */
public record Attempt<T>(@Nullable T value, List<Problem> problems) {
  /** Only a cancellation is thrown on. */
  public static <T> Attempt<T> of(Path model, Supplier<T> work) {
    try {
      return new Attempt<>(work.get(), List.of());
    } catch (CancellationException e) {
      throw e;
    } catch (Refusal e) {
      return new Attempt<>(null, e.problems());
    } catch (RuntimeException | LinkageError | StackOverflowError | OutOfMemoryError e) {
      return new Attempt<>(null, List.of(Problem.of(model, e)));
    }
  }
}
