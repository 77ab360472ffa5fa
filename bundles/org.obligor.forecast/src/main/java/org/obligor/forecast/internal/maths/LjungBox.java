package org.obligor.forecast.internal.maths;

import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;
import org.obligor.engine.method.MethodException;

/** The Ljung-Box test. A small p-value is evidence of autocorrelation. */
public record LjungBox(double q, double pValue) {
  /** The values are demeaned. The degrees of freedom are the lags. */
  public static LjungBox of(double[] values, int lags) {
    int n = values.length;
    if (lags < 1 || lags >= n) {
      throw new MethodException(
          "a test of " + lags + " lags needs more than " + lags + " values, but there are " + n);
    }
    if (!varies(values)) {
      throw new MethodException("the values have zero variance, and so no autocorrelation");
    }
    double[] correlations = autocorrelations(values, lags);
    double sum = 0;
    for (int lag = 1; lag <= lags; lag++) {
      sum += correlations[lag - 1] * correlations[lag - 1] / (n - lag);
    }
    double q = n * (n + 2.0) * sum;
    return new LjungBox(q, Gamma.regularizedGammaQ(lags / 2.0, q / 2));
  }

  /** Whether the values differ by more than their rounding. */
  public static boolean varies(double[] values) {
    for (double value : values) {
      if (Math.abs(value - values[0]) > 1e-10 * Math.abs(values[0])) {
        return true;
      }
    }
    return false;
  }

  /** From lag 1 on. */
  static double[] autocorrelations(double[] values, int lags) {
    double mean = Arrays.stream(values).sum() / values.length;
    double total = Garch.meanSquare(values, mean) * values.length;
    double[] correlations = new double[lags];
    for (int lag = 1; lag <= lags; lag++) {
      double sum = 0;
      for (int i = lag; i < values.length; i++) {
        sum += (values[i] - mean) * (values[i - lag] - mean);
      }
      correlations[lag - 1] = sum / total;
    }
    return correlations;
  }
}
