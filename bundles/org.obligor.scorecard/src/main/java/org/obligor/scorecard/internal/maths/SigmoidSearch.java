package org.obligor.scorecard.internal.maths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresOptimizer;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.obligor.engine.method.MethodException;

/**
 * Finds the least-squares sigmoid. The error can have several local minima, so Levenberg-Marquardt
 * runs from gentle to steep starts in both directions.
 *
 * <p>The exponent is sought as a line in the standardised score, which stays well conditioned when
 * the midpoint lies far outside the scores. Standardising by medians keeps an outlier from
 * squeezing the other scores together.
 */
final class SigmoidSearch {
  private static final int MOST_ITERATIONS = 1000;
  private static final int MIDPOINTS_TRIED = 32;
  private static final int SCOUTS = 256;

  /** A curve with less than so many times the best one's error might yet overtake it. */
  private static final double RIVAL = 1.05;

  /** A curve is identified if it beats a flat line and a jump by this share of their error. */
  private static final double CLEAR_GAIN = 1e-9;

  private static final LeastSquaresOptimizer OPTIMIZER =
      new LevenbergMarquardtOptimizer()
          .withCostRelativeTolerance(1e-15)
          .withParameterRelativeTolerance(1e-13)
          .withOrthoTolerance(1e-13);

  private record Candidate(double intercept, double slope, double error, boolean settled) {
    boolean isNear(Candidate other) {
      return Math.abs(intercept - other.intercept) + Math.abs(slope - other.slope) < 1e-3;
    }
  }

  private final Benchmarks points;
  private final double centre;
  private final double spread;
  private final double[] standardised;

  SigmoidSearch(Benchmarks points) {
    this.points = points;
    double[] scores = points.scores();
    centre = Samples.median(scores);
    spread =
        Samples.median(
            Arrays.stream(scores)
                .filter(score -> !Rounding.same(score, centre))
                .map(score -> Math.abs(score - centre))
                .toArray());
    standardised = Arrays.stream(scores).map(score -> (score - centre) / spread).toArray();
  }

  private SigmoidSearch(SigmoidSearch whole) {
    points = whole.points.thinned(SCOUTS);
    centre = whole.centre;
    spread = whole.spread;
    standardised = Arrays.stream(points.scores()).map(score -> (score - centre) / spread).toArray();
  }

  private List<Candidate> minima() {
    double range = standardised[standardised.length - 1] - standardised[0];
    return DoubleStream.of(1 / range, 4 / range, 0.25, 0.5, 1, 2, 4, 8, 16, 64, 256)
        .flatMap(slope -> DoubleStream.of(slope, -slope))
        .mapToObj(slope -> descend(start(slope)))
        .toList();
  }

  /** In a large sample, a part shows where the minima are, and the best are then refined on all. */
  private List<Candidate> scouted() {
    List<Candidate> apart = new ArrayList<>();
    new SigmoidSearch(this)
        .minima().stream()
            .map(rough -> candidate(rough.intercept(), rough.slope(), false))
            .sorted(Comparator.comparingDouble(Candidate::error))
            .forEachOrdered(
                next -> {
                  if (apart.isEmpty()
                      || (next.error() < RIVAL * apart.get(0).error()
                          && apart.stream().noneMatch(next::isNear))) {
                    apart.add(next);
                  }
                });
    return apart.stream().map(this::descend).toList();
  }

  private boolean isClear(Candidate best) {
    return best.settled()
        && RIVAL * best.error() < points.flatError()
        && RIVAL * best.error() < points.jumpError();
  }

  private static Candidate least(List<Candidate> candidates) {
    return Collections.min(candidates, Comparator.comparingDouble(Candidate::error));
  }

  Sigmoid best() {
    Candidate best = points.size() > 4 * SCOUTS ? least(scouted()) : null;
    if (best == null || !isClear(best)) {
      best = least(minima());
    }
    if (!beats(best, points.flatError())) {
      throw notIdentified(
          "no curve between the floor and the ceiling fits them better than a flat line; check that"
              + " the benchmarks lie between the two and move with the score");
    }
    if (!beats(best, points.jumpError())) {
      throw notIdentified(
          "a sudden jump between the floor and the ceiling fits them as well as any curve; add"
              + " benchmarks that lie between the two, or give midpoint and steepness");
    }
    if (!best.settled()) {
      throw notIdentified(
          "the search for the best one does not settle; add benchmarks, or give midpoint and"
              + " steepness");
    }
    return new Sigmoid(centre - best.intercept() / best.slope() * spread, best.slope() / spread);
  }

  private boolean beats(Candidate candidate, double error) {
    double rounding = Rounding.NOISE * Rounding.NOISE * points.totalSquares();
    return candidate.error() < error * (1 - CLEAR_GAIN) - rounding;
  }

  private static MethodException notIdentified(String reason) {
    return new MethodException("the benchmarks do not determine a curve: " + reason);
  }

  /** The best of a few curves of this slope, placed along the scores. */
  private Candidate start(double slope) {
    double share = Math.max(1e-12, Math.min(1 - 1e-12, points.flatShare()));
    double atMeanLevel = Math.log((1 - share) / share);
    int last = standardised.length - 1;
    int places = Math.min(MIDPOINTS_TRIED, 2 * last);
    Candidate best = candidate(atMeanLevel, slope, false);
    for (int place = 0; place <= places; place++) {
      double position = (double) last * place / places;
      double score = (standardised[(int) position] + standardised[(int) Math.ceil(position)]) / 2;
      // Benchmarks far below the ceiling lie in the tail of the curve, not around its midpoint.
      for (double exponent : new double[] {0, atMeanLevel}) {
        Candidate next = candidate(exponent - slope * score, slope, false);
        if (next.error() < best.error()) {
          best = next;
        }
      }
    }
    return best;
  }

  private Candidate descend(Candidate start) {
    try {
      LeastSquaresOptimizer.Optimum optimum =
          OPTIMIZER.optimize(
              new LeastSquaresBuilder()
                  .start(new double[] {start.intercept(), start.slope()})
                  .model(this::errorsAndDerivatives)
                  .target(new double[points.size()])
                  .checker((iteration, previous, current) -> iteration >= MOST_ITERATIONS)
                  .maxIterations(Integer.MAX_VALUE)
                  .maxEvaluations(100 * MOST_ITERATIONS)
                  .build());
      RealVector line = optimum.getPoint();
      return candidate(
          line.getEntry(0), line.getEntry(1), optimum.getIterations() < MOST_ITERATIONS);
    } catch (MathIllegalStateException stuck) {
      // It stays in the running unsettled, so that a worse curve cannot win by default.
      return start;
    }
  }

  private Candidate candidate(double intercept, double slope, boolean settled) {
    double error = 0;
    for (int i = 0; i < standardised.length; i++) {
      error += points.get(i).squaredError(share(intercept + slope * standardised[i]));
    }
    return new Candidate(intercept, slope, error, settled);
  }

  private Pair<RealVector, RealMatrix> errorsAndDerivatives(RealVector line) {
    double[] errors = new double[standardised.length];
    double[][] derivatives = new double[standardised.length][];
    for (int i = 0; i < standardised.length; i++) {
      double share = share(line.getEntry(0) + line.getEntry(1) * standardised[i]);
      double byIntercept = -points.get(i).span() * share * (1 - share);
      errors[i] = points.get(i).error(share);
      derivatives[i] = new double[] {byIntercept, byIntercept * standardised[i]};
    }
    return new Pair<>(
        new ArrayRealVector(errors, false), new Array2DRowRealMatrix(derivatives, false));
  }

  private static double share(double exponent) {
    return 1 / (1 + Math.exp(exponent));
  }
}
