package org.obligor.forecast.internal.maths.nar;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** What a feasible forecast stays within. An infinite end is one that the modeller left open. */
public record Limits(double floor, double ceiling, boolean keepsSign) {
  /** Only that a series which has always been positive stays so. */
  public static final Limits USUAL =
      new Limits(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, true);

  /** The floor, or 0 for a history that is all positive and is to stay so. */
  double floorAfter(double[] history) {
    return keepsSign && Arrays.stream(history).allMatch(value -> value > 0)
        ? Math.max(0, floor)
        : floor;
  }

  /** Nor may a path run away: leave the range of the history by more than that range's width. */
  boolean allow(double[] path, double[] history) {
    DoubleSummaryStatistics past = Arrays.stream(history).summaryStatistics();
    double width = past.getMax() - past.getMin();
    double low = Math.max(floorAfter(history), past.getMin() - width);
    double high = Math.min(ceiling, past.getMax() + width);
    return Arrays.stream(path).allMatch(value -> value >= low && value <= high);
  }
}
