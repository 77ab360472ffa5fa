package org.obligor.structural.internal.maths.climate;

import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;

/** Refuses numbers outside their range. */
final class Checks {
  private Checks() {}

  static void require(String name, double value, Range valid) {
    if (!valid.contains(value)) {
      throw new MethodException(
          "the %s is %s, but must be %s".formatted(name, value, valid.inWords()));
    }
  }
}
