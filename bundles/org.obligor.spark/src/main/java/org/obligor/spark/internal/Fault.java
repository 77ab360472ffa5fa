package org.obligor.spark.internal;

import java.io.Serializable;
import org.obligor.engine.internal.data.DataException;

/**
 * A {@link DataException} as a task's result. Thrown there, it would be retried and buried in a
 * trace.
 */
record Fault(long line, String problem) implements Serializable {
  static Fault of(DataException cause) {
    return new Fault(cause.line(), cause.problem());
  }

  DataException in(String file) {
    return new DataException(file, line, problem);
  }
}
