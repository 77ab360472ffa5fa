package org.obligor.forecast.internal.maths.nar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.obligor.engine.maths.Normal;

/** The coming values of a series, each with an interval. */
public record Forecast(List<Step> steps) {
  private static final int PATHS = 2000;

  /** With fewer forecasts of some length in the held-out periods, their errors say little. */
  private static final int FEWEST_ORIGINS = 6;

  /** The forecast of one value. */
  public record Step(double value, double lower, double upper) {}

  public Forecast {
    steps = List.copyOf(steps);
  }

  public Step last() {
    return steps.get(steps.size() - 1);
  }

  /** The same for a rising function of the series. */
  public Forecast map(DoubleUnaryOperator function) {
    return new Forecast(
        steps.stream()
            .map(
                step ->
                    new Step(
                        function.applyAsDouble(step.value),
                        function.applyAsDouble(step.lower),
                        function.applyAsDouble(step.upper)))
            .toList());
  }

  /** These values, with intervals that take in those of another forecast. */
  Forecast covering(Forecast other) {
    List<Step> wider = new ArrayList<>();
    for (Step own : steps) {
      Step rival = other.steps.get(wider.size());
      wider.add(
          new Step(own.value, Math.min(own.lower, rival.lower), Math.max(own.upper, rival.upper)));
    }
    return new Forecast(wider);
  }

  // Simulation takes the forecaster for the truth. One that sees a pull to the mean where there is
  // none would get a narrow interval, so its real errors over as many steps set a least width.
  static Forecast of(
      SplitSeries series,
      Forecaster forecaster,
      int steps,
      double confidence,
      double noise,
      Limits limits) {
    double[] path = series.path(forecaster, series.size(), steps);
    double[] seen = heldOutErrors(series, forecaster, steps);
    double floor = limits.floorAfter(series.values(0, series.size()));
    double z = Normal.quantile((1 + confidence) / 2);
    int tail = (int) ((1 - confidence) / 2 * PATHS);

    double[][] past = series.before(forecaster.lags(), series.size(), series.size() + 1);
    for (int lag = 0; lag < past.length; lag++) {
      double value = past[lag][0];
      past[lag] = new double[PATHS];
      Arrays.fill(past[lag], value);
    }
    Random random = Search.random(1);
    List<Step> all = new ArrayList<>();
    for (int step = 0; step < steps; step++) {
      double[] values = forecaster.advance(past);
      for (int i = 0; i < PATHS; i += 2) {
        double shock = noise * random.nextGaussian();
        values[i] += shock;
        values[i + 1] -= shock;
      }
      double[] sorted = values.clone();
      Arrays.sort(sorted);
      double lower = Math.min(sorted[tail], path[step] - z * seen[step]);
      double upper = Math.max(sorted[PATHS - 1 - tail], path[step] + z * seen[step]);
      all.add(new Step(path[step], Math.max(floor, lower), Math.min(limits.ceiling(), upper)));
    }
    return new Forecast(all);
  }

  /** For each number of steps, the highest RMSE up to it since the end of training. */
  private static double[] heldOutErrors(SplitSeries series, Forecaster forecaster, int steps) {
    double[][] past = series.before(forecaster.lags(), series.trainingEnd(), series.size());
    double[] worst = new double[steps];
    double highest = 0;
    for (int step = 0; step < steps; step++) {
      if (series.size() - series.trainingEnd() - step >= FEWEST_ORIGINS) {
        double[] errors = series.values(series.trainingEnd() + step, series.size());
        Vectors.add(errors, -1, forecaster.advance(past));
        highest = Math.max(highest, Errors.rmse(errors));
      }
      worst[step] = highest;
    }
    return worst;
  }
}
