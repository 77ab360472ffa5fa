package org.obligor.structural.internal.maths;

import org.obligor.engine.maths.Normal;

/**
 * The normal distribution for a caller that has the density already. Mills's ratio comes from
 * Taylor series on a grid, as exact as the error function and, without its branches, several times
 * as fast.
 */
final class NormalTail {
  private static final int STEPS_PER_UNIT = 16;
  private static final int END = 12;
  private static final int TERMS = 9;
  private static final double[] SERIES = new double[(END * STEPS_PER_UNIT + 1) * TERMS];

  // The ratio R satisfies R' = x R - 1, which gives each coefficient from the two before.
  static {
    for (int node = 0; node <= END * STEPS_PER_UNIT; node++) {
      double x = (double) node / STEPS_PER_UNIT;
      int first = node * TERMS;
      SERIES[first] = Normal.millsRatio(x);
      SERIES[first + 1] = x * SERIES[first] - 1;
      for (int n = 2; n < TERMS; n++) {
        SERIES[first + n] = (x * SERIES[first + n - 1] + SERIES[first + n - 2]) / n;
      }
    }
  }

  private NormalTail() {}

  /** The probability of a value below x. */
  static double cdf(double x, double density) {
    double tail = density * millsRatio(Math.abs(x));
    return x < 0 ? tail : 1 - tail;
  }

  private static double millsRatio(double x) {
    if (!(x < END)) {
      return Normal.millsRatio(x);
    }
    int node = (int) (x * STEPS_PER_UNIT + 0.5);
    double h = x - (double) node / STEPS_PER_UNIT;
    double sum = 0;
    for (int n = TERMS - 1; n >= 0; n--) {
      sum = sum * h + SERIES[node * TERMS + n];
    }
    return sum;
  }
}
