package org.obligor.structural.internal.maths.signals;

import java.util.Arrays;
import org.obligor.engine.method.Range;

/**
 * Moves all distances of an industry alike, so that its median firm gets its default rate.
 *
 * @param median of the industry's distances to default
 * @param target the distance that the map turns into the industry's default rate
 */
public record IndustryShift(double median, double target) {
  public IndustryShift {
    Domain.require("the median distance", median, Range.FINITE);
    Domain.require("the distance of the industry's default rate", target, Range.FINITE);
  }

  public static IndustryShift of(double median, double defaultRate, DistanceMap map) {
    Domain.require("the industry's default rate", defaultRate, Domain.INSIDE_0_AND_1);
    return new IndustryShift(median, map.distance(defaultRate));
  }

  /** Of at least one distance. Infinite ones rank at their end, where interpolation gives NaN. */
  public static double medianOf(double[] distances) {
    double[] sorted = Arrays.stream(distances).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  public double shift() {
    return target - median;
  }

  public double adjust(double distance) {
    return distance + shift();
  }
}
