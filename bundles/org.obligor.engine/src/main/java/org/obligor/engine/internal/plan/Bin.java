package org.obligor.engine.internal.plan;

import java.util.function.ToDoubleFunction;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.method.Range;

/** One line of intervals or grades. Bounds and special values are constant. */
public sealed interface Bin {
  Node outcome();

  Origin origin();

  /** Takes the values between two bounds. */
  record Between(
      Node low, boolean lowIncluded, Node high, boolean highIncluded, Node outcome, Origin origin)
      implements Bin {
    /** The bounds as values meet them. An infinite bound takes in its infinity. */
    public Range range(ToDoubleFunction<Node> constants) {
      double from = Numbers.atEdgePrecision(constants.applyAsDouble(low));
      double to = Numbers.atEdgePrecision(constants.applyAsDouble(high));
      return new Range(
          from,
          lowIncluded || from == Double.NEGATIVE_INFINITY,
          to,
          highIncluded || to == Double.POSITIVE_INFINITY);
    }
  }

  /** Takes one value, before any interval that holds it. */
  record Exactly(Node value, Node outcome, Origin origin) implements Bin {}

  /** Takes missing values, but not invalid ones. */
  record Missing(Node outcome, Origin origin) implements Bin {}
}
