package org.obligor.statistical.internal;

import org.obligor.engine.method.MethodException;

/** Checks parameters that were read from a fit file. */
final class Fitted {
  private Fitted() {}

  /** {@code valid} completes "must be …". */
  static void require(boolean holds, String name, String valid) {
    if (!holds) {
      throw new MethodException("the fitted parameter " + name + " must be " + valid);
    }
  }
}
