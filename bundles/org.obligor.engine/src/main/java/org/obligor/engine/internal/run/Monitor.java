package org.obligor.engine.internal.run;

import java.util.concurrent.CancellationException;
import org.obligor.engine.internal.text.Numbers;

/** Follows a run, and can stop it. A stopped run ends in a {@link CancellationException}. */
public interface Monitor {
  Monitor SILENT = new Monitor() {};

  /** Says in a few words what is being done now. */
  default void working(String what) {}

  /** How many rows the present work has done. Called often, and from any thread. */
  default void advanced(int done, int total) {}

  /** Called after each piece of a method's long work, from any thread but one at a time. */
  default void progressed(String what, int done, int total) {
    // At most a hundred lines, however many pieces there are.
    if (100L * done / total > 100L * (done - 1) / total) {
      working(line(what, done, total));
    }
  }

  static String line(String what, int done, int total) {
    return what + ": " + Numbers.count(done) + " of " + Numbers.count(total);
  }

  /** Asked often, and from any thread. */
  default boolean isCancelled() {
    return false;
  }

  /** One that is cancelled with this one, and reports nothing. */
  default Monitor quiet() {
    return new Monitor() {
      @Override
      public boolean isCancelled() {
        return Monitor.this.isCancelled();
      }
    };
  }

  default void stopIfCancelled() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }
}
