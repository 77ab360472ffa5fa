package org.obligor.forecast.internal;

import java.util.Arrays;
import org.obligor.engine.method.Work;
import org.obligor.forecast.internal.maths.nar.Selection;
import org.obligor.forecast.internal.maths.nar.SplitSeries;

/**
 * A network, and the series that it belongs to.
 *
 * @param seen the values of the training and validation periods: all that the network depends on
 * @param size how many values the series had, with its test period
 */
@SuppressWarnings("ArrayRecordComponent")
record Trained(double[] seen, int trainingEnd, int size, Selection selection) {
  /** Allows for the rounding of adjusted prices. */
  private static final double TOLERANCE = 1e-5;

  static Trained on(Assignment task, Work work, String what) {
    SplitSeries series = task.split();
    return new Trained(
        series.values(0, series.validationEnd()),
        series.trainingEnd(),
        series.size(),
        task.search().on(series, task.steps(), task.limits(), work, what));
  }

  /** Values that have come since the fit join the test period. */
  SplitSeries split(double[] values) {
    return new SplitSeries(values, trainingEnd, seen.length);
  }

  /** Whether the series starts with exactly what the network has seen. */
  boolean isOf(double[] values) {
    return values.length >= size && Arrays.equals(seen, 0, seen.length, values, 0, seen.length);
  }

  /**
   * Whether it does so but for a shift and a positive factor, which no network can tell. A series
   * shorter than the fitted one never does: its forecast would rest on a later choice.
   */
  boolean suits(double[] values) {
    if (values.length < size) {
      return false;
    }
    int far = 0;
    for (int i = 1; i < seen.length; i++) {
      far = Math.abs(seen[i] - seen[0]) > Math.abs(seen[far] - seen[0]) ? i : far;
    }
    double reach = values[far] - values[0];
    double factor = reach / (seen[far] - seen[0]);
    for (int i = 1; i < seen.length; i++) {
      double miss = values[i] - values[0] - factor * (seen[i] - seen[0]);
      if (!(Math.abs(miss) <= TOLERANCE * Math.abs(reach))) {
        return false;
      }
    }
    return factor > 0;
  }
}
