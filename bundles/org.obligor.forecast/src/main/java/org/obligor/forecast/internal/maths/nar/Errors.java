package org.obligor.forecast.internal.maths.nar;

import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;

/** Figures of the errors of a forecaster. */
final class Errors {
  /** Strict, since a portfolio has many series and a false claim of skill misleads. */
  private static final double SIGNIFICANCE = 0.01;

  private Errors() {}

  static double mean(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum / values.length;
  }

  static double rmse(double[] errors) {
    return distance(errors, 0);
  }

  static double deviation(double[] values) {
    return distance(values, mean(values));
  }

  private static double distance(double[] values, double from) {
    double sum = 0;
    for (double value : values) {
      sum += (value - from) * (value - from);
    }
    return Math.sqrt(sum / values.length);
  }

  /** A lower RMSE, and absolute errors that are lower by a one-sided paired t-test. */
  static boolean clearlyBelow(double[] errors, double[] others) {
    double[] gains = new double[errors.length];
    Arrays.setAll(gains, i -> Math.abs(others[i]) - Math.abs(errors[i]));
    double t = mean(gains) / deviation(gains) * Math.sqrt(gains.length - 1.0);
    return rmse(errors) < rmse(others)
        && t > 0
        && new TDistribution(null, gains.length - 1.0).cumulativeProbability(-t) < SIGNIFICANCE;
  }
}
