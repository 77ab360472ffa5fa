package org.obligor.scorecard.internal.maths;

import org.obligor.engine.method.MethodException;

/** What the imputers ask of their input, in which NaN is a gap. */
final class Figures {
  private Figures() {}

  static void requireRow(double[] figures, int columns) {
    if (figures.length != columns) {
      throw new MethodException(
          "the imputation was fitted to " + columns + " columns, but is given " + figures.length);
    }
    requireNoInfinity(figures);
  }

  static void requireNoInfinity(double[] figures) {
    for (double figure : figures) {
      if (Double.isInfinite(figure)) {
        throw new MethodException("an imputation cannot work with an infinite figure");
      }
    }
  }

  static int gaps(double[] figures) {
    int gaps = 0;
    for (double figure : figures) {
      if (Double.isNaN(figure)) {
        gaps++;
      }
    }
    return gaps;
  }
}
