package org.obligor.forecast.internal.maths.nar;

import java.util.Arrays;
import org.obligor.engine.method.MethodException;
import org.obligor.forecast.internal.maths.LjungBox;

/**
 * A series in three periods, in the order of time: for training, for validation and for the test.
 */
public final class SplitSeries {
  private static final int LEAST_TRAINING = 20;
  private static final int LEAST_HELD_OUT = 6;

  private final double[] values;
  private final int trainingEnd;
  private final int validationEnd;
  private final double centre;
  private final double deviation;
  private final double typicalChange;

  /** Each end is the number of values up to there. */
  public SplitSeries(double[] values, int trainingEnd, int validationEnd) {
    int validation = validationEnd - trainingEnd;
    int test = values.length - validationEnd;
    if (trainingEnd < LEAST_TRAINING || Math.min(validation, test) < LEAST_HELD_OUT) {
      throw new MethodException(
          ("the series is too short: its %d values leave %d for training, %d for validation and %d"
                  + " for the test, where at least %d, %d and %d are needed")
              .formatted(
                  values.length,
                  trainingEnd,
                  validation,
                  test,
                  LEAST_TRAINING,
                  LEAST_HELD_OUT,
                  LEAST_HELD_OUT));
    }
    this.values = values.clone();
    this.trainingEnd = trainingEnd;
    this.validationEnd = validationEnd;
    double[] training = Arrays.copyOf(values, trainingEnd);
    if (!LjungBox.varies(training)) {
      throw new MethodException(
          "the series is constant over its first " + trainingEnd + " values, which it learns from");
    }
    centre = Errors.mean(training);
    deviation = Errors.deviation(training);
    double[] changes = new double[trainingEnd - 1];
    Arrays.setAll(changes, i -> values[i + 1] - values[i]);
    typicalChange = Errors.rmse(changes);
    if (!(deviation > 0 && Double.isFinite(deviation + typicalChange))) {
      throw new MethodException("the values of the series are too large or too small to square");
    }
  }

  /** The last two periods take these shares of the values. */
  public static SplitSeries byShares(double[] values, double validation, double test) {
    int validationEnd = values.length - (int) Math.round(test * values.length);
    return new SplitSeries(
        values, validationEnd - (int) Math.round(validation * values.length), validationEnd);
  }

  public int size() {
    return values.length;
  }

  public int trainingEnd() {
    return trainingEnd;
  }

  public int validationEnd() {
    return validationEnd;
  }

  /** A copy of the values from one index up to, but without, another. */
  public double[] values(int from, int to) {
    return Arrays.copyOfRange(values, from, to);
  }

  /** The standard deviation over the training period. */
  public double deviation() {
    return deviation;
  }

  double centre() {
    return centre;
  }

  /** The root mean squared change over the training period. */
  double typicalChange() {
    return typicalChange;
  }

  /** No more than a third of the training period goes into lags. */
  int usableLags(int wanted) {
    return Math.min(wanted, trainingEnd / 3);
  }

  /** What is known before each of these values, as {@link Forecaster#next} takes it. */
  double[][] before(int lags, int from, int to) {
    double[][] past = new double[lags][];
    Arrays.setAll(past, lag -> values(from - lag - 1, to - lag - 1));
    return past;
  }

  /** The same values in deviations from the training period's mean. */
  double[][] standardised(double[][] past) {
    double[][] scaled = new double[past.length][past[0].length];
    for (int lag = 0; lag < past.length; lag++) {
      for (int i = 0; i < past[lag].length; i++) {
        scaled[lag][i] = (past[lag][i] - centre) / deviation;
      }
    }
    return scaled;
  }

  /** Each of these values less its forecast from one step before. */
  double[] errors(Forecaster forecaster, int from, int to) {
    double[] forecasts = forecaster.next(before(forecaster.lags(), from, to));
    double[] errors = new double[to - from];
    Arrays.setAll(errors, i -> values[from + i] - forecasts[i]);
    return errors;
  }

  /** The forecasts of some steps, if the series ended after this many values. */
  double[] path(Forecaster forecaster, int end, int steps) {
    double[][] past = before(forecaster.lags(), end, end + 1);
    double[] path = new double[steps];
    for (int step = 0; step < steps; step++) {
      path[step] = forecaster.advance(past)[0];
    }
    return path;
  }
}
