package org.obligor.scorecard.internal.maths;

import java.util.Arrays;

/**
 * The sigmoid nearest to benchmark PDs, by unweighted least squares on their levels.
 *
 * @param curve the fitted curve
 * @param squaredError the sum of the squared differences from the benchmarks
 * @param rSquared 1 - that sum over the benchmarks' own about their mean; it can be negative
 * @param benchmarks how many points were fitted
 */
public record SigmoidFit(Sigmoid curve, double squaredError, double rSquared, int benchmarks) {
  /** With fewer points, two parameters would pass through them all. */
  public static final int FEWEST_BENCHMARKS = 3;

  /** Fits with one floor and one ceiling for all points. */
  public static SigmoidFit of(double[] scores, double[] benchmarks, double floor, double ceiling) {
    Sigmoid.requireBounds(floor, ceiling);
    return of(
        scores,
        benchmarks,
        Arrays.stream(scores).map(score -> floor).toArray(),
        Arrays.stream(scores).map(score -> ceiling).toArray());
  }

  /**
   * Fits with a floor and a ceiling for each point. Points with a NaN or an infinite score are
   * skipped. The order of the points does not matter.
   *
   * @throws MethodException if the points do not determine a curve
   */
  public static SigmoidFit of(
      double[] scores, double[] benchmarks, double[] floors, double[] ceilings) {
    Benchmarks points = Benchmarks.of(scores, benchmarks, floors, ceilings);
    Sigmoid curve = new SigmoidSearch(points).best();
    double error = points.squaredError(curve);
    return new SigmoidFit(curve, error, 1 - error / points.totalSquares(), points.size());
  }
}
