package org.obligor.statistical.internal.maths;

import java.util.Arrays;

/**
 * Where an index of distances to default stands in its own history.
 *
 * @param level the latest value
 * @param gap the level less the long-run mean; negative when times are worse than usual
 */
public record CyclePosition(double level, double gap) {
  /** From a history that starts with its oldest value, and is not empty. */
  public static CyclePosition of(double[] history) {
    double level = history[history.length - 1];
    // The mean of the differences is exactly 0 for a steady index; a difference of means is not.
    return new CyclePosition(
        level, Arrays.stream(history).map(past -> level - past).average().orElseThrow());
  }

  /** The weighted average of two positions, in which this one has the weight. */
  public CyclePosition blend(double weight, CyclePosition other) {
    return new CyclePosition(
        weight * level + (1 - weight) * other.level, weight * gap + (1 - weight) * other.gap);
  }

  public double longRunMean() {
    return level - gap;
  }
}
