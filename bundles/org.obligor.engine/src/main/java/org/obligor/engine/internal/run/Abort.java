package org.obligor.engine.internal.run;

import java.util.concurrent.CancellationException;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.MethodException;

/** Ends a method's work on a row, when it reads a value that the row does not have. */
final class Abort extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private final transient Cause why;

  Abort(Cause why) {
    super(why.message(), null, false, false);
    this.why = why;
  }

  /** The cause for a row on which the method threw. */
  static Cause cause(MethodCall call, Throwable thrown) {
    return thrown instanceof Abort abort
        ? abort.why
        : Cause.invalid(call.name() + ": " + reason(thrown));
  }

  /** A method's own words; for a bug in it, enough to report. */
  static String reason(Throwable thrown) {
    if (thrown instanceof CancellationException cancelled) {
      throw cancelled;
    }
    return thrown instanceof MethodException || thrown instanceof Abort
        ? String.valueOf(thrown.getMessage())
        : "the method broke down (" + Words.oneLine(thrown.toString()) + ")";
  }
}
