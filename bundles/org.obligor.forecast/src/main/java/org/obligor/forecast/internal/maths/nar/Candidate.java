package org.obligor.forecast.internal.maths.nar;

import java.util.Arrays;
import org.obligor.forecast.internal.maths.LjungBox;

/**
 * How one architecture did in a search. The errors are RMSEs of one step, in units of {@link
 * SplitSeries#deviation}.
 *
 * @param rSquared over the validation period
 * @param ljungBoxP of the errors over the training and validation periods
 * @param feasible whether its forecast from the end of the validation period is
 */
public record Candidate(
    Architecture architecture,
    double trainingError,
    double validationError,
    double rSquared,
    double ljungBoxP,
    boolean feasible) {
  private static final int TESTED_LAGS = 10;
  private static final double SIGNIFICANCE = 0.05;

  static Candidate of(Network network, SplitSeries series, int steps, Limits limits) {
    Forecaster forecaster = network.on(series);
    int lags = forecaster.lags();
    int end = series.validationEnd();
    double[] errors = series.errors(forecaster, lags, end);
    int split = series.trainingEnd() - lags;
    double validation = Errors.rmse(Arrays.copyOfRange(errors, split, errors.length));
    double[] heldOut = series.values(series.trainingEnd(), end);
    double unexplained = LjungBox.varies(heldOut) ? validation / Errors.deviation(heldOut) : 1;
    return new Candidate(
        network.architecture(),
        Errors.rmse(Arrays.copyOf(errors, split)) / series.deviation(),
        validation / series.deviation(),
        1 - unexplained * unexplained,
        LjungBox.varies(errors)
            ? LjungBox.of(errors, Math.min(TESTED_LAGS, errors.length / 5)).pValue()
            : 0,
        limits.allow(series.path(forecaster, end, steps), series.values(0, end)));
  }

  public boolean isUncorrelated() {
    return ljungBoxP >= SIGNIFICANCE;
  }

  double meanError() {
    return (trainingError + validationError) / 2;
  }
}
