package org.obligor.scorecard.internal;

import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Parameters;

/** Checks parameters that were read from a fit file. */
final class Fitted {
  private Fitted() {}

  /** A whole number, from {@code least} up. */
  static int count(Parameters fitted, String name, int least) {
    double value = fitted.number(name);
    require(value >= least && value == (int) value, name, "a whole number, at least " + least);
    return (int) value;
  }

  /** {@code valid} completes "must be …". */
  static void require(boolean holds, String name, String valid) {
    if (!holds) {
      throw new MethodException("the fitted parameter " + name + " must be " + valid);
    }
  }
}
