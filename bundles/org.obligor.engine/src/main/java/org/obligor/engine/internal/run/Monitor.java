package org.obligor.engine.internal.run;

import java.util.concurrent.CancellationException;

/** Follows a run, and can stop it. A stopped run ends in a {@link CancellationException}. */
public interface Monitor {
  Monitor SILENT = new Monitor() {};

  /** Says in a few words what is being done now. */
  default void working(String what) {}

  /** Asked often, and from any thread. */
  default boolean isCancelled() {
    return false;
  }

  default void stopIfCancelled() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }
}
