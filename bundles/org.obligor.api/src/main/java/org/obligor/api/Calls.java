package org.obligor.api;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.workflow.internal.ModelException;
import org.obligor.workflow.internal.ModelFile;
import org.obligor.workflow.internal.UsageException;

/**
 * Crosses into the internals: gives them room and a way to stop, and translates their exceptions.
 */
final class Calls {
  private Calls() {}

  static <T> T make(Function<Monitor, T> work) {
    AtomicBoolean cancelled = new AtomicBoolean(Thread.currentThread().isInterrupted());
    Monitor monitor =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return cancelled.get();
          }
        };
    monitor.stopIfCancelled();
    FutureTask<T> task = new FutureTask<>(() -> work.apply(monitor));
    new Thread(null, task, "obligor", ModelFile.STACK_BYTES).start();
    try {
      // Also when interrupted it waits for the end, so that nothing is written after it returns.
      while (true) {
        try {
          return task.get();
        } catch (InterruptedException e) {
          cancelled.set(true);
        }
      }
    } catch (ExecutionException e) {
      throw translated(requireNonNull(e.getCause()));
    } finally {
      if (cancelled.get()) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static RuntimeException translated(Throwable failure) {
    if (failure instanceof ModelException wrong) {
      return new InvalidModelException(Problem.of(wrong.file(), wrong.errors()));
    } else if (failure instanceof DataException unusable) {
      return new FileException(unusable);
    } else if (failure instanceof UsageException) {
      return new IllegalArgumentException(failure.getMessage(), failure);
    } else if (failure instanceof Error error) {
      throw error;
    }
    return failure instanceof RuntimeException other ? other : new IllegalStateException(failure);
  }
}
