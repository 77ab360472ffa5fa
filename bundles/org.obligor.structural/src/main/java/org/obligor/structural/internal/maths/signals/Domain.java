package org.obligor.structural.internal.maths.signals;

import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;

/** The ranges that the steps share. */
public final class Domain {
  /** A rate that has finite log-odds. */
  public static final Range INSIDE_0_AND_1 = new Range(0, false, 1, false);

  /** A share that leaves something over. */
  public static final Range BELOW_1 = new Range(0, true, 1, false);

  private Domain() {}

  static void require(String name, double value, Range range) {
    if (!range.contains(value)) {
      throw new MethodException(name + " must be " + range.inWords());
    }
  }
}
