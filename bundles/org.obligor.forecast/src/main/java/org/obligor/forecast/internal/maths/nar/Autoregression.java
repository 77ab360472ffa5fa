package org.obligor.forecast.internal.maths.nar;

import java.util.Arrays;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** A linear autoregression with a constant, by least squares. */
final class Autoregression implements Forecaster {
  private final SplitSeries series;

  /** For standardised values: one per lag, and then the constant. */
  private final double[] coefficients;

  private Autoregression(SplitSeries series, int lags, int from, int to) {
    this.series = series;
    double[][] columns =
        Arrays.copyOf(series.standardised(series.before(lags, from, to)), lags + 1);
    columns[lags] = new double[to - from];
    Arrays.fill(columns[lags], 1);
    double[] targets = series.standardised(new double[][] {series.values(from, to)})[0];
    // Unlike QR, this copes with lags that repeat one another, as on a straight line.
    coefficients =
        new SingularValueDecomposition(MatrixUtils.createRealMatrix(columns).transpose())
            .getSolver()
            .solve(new ArrayRealVector(targets))
            .toArray();
  }

  /** On this many of the first values, with the lags that Schwarz's criterion prefers. */
  static Autoregression fit(SplitSeries series, int mostLags, int end) {
    int cases = end - mostLags;
    int best = 1;
    double lowest = Double.POSITIVE_INFINITY;
    for (int lags = 1; lags <= mostLags; lags++) {
      Autoregression tried = new Autoregression(series, lags, mostLags, end);
      double rmse = Errors.rmse(series.errors(tried, mostLags, end));
      double criterion = 2 * cases * StrictMath.log(rmse) + lags * StrictMath.log(cases);
      if (criterion < lowest) {
        lowest = criterion;
        best = lags;
      }
    }
    return new Autoregression(series, best, best, end);
  }

  @Override
  public int lags() {
    return coefficients.length - 1;
  }

  @Override
  public double[] next(double[][] past) {
    double[][] inputs = series.standardised(past);
    double[] next = new double[past[0].length];
    for (int i = 0; i < next.length; i++) {
      double sum = coefficients[lags()];
      for (int lag = 0; lag < lags(); lag++) {
        sum += coefficients[lag] * inputs[lag][i];
      }
      next[i] = series.centre() + series.deviation() * sum;
    }
    return next;
  }
}
