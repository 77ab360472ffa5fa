package org.obligor.forecast.internal.maths;

import static org.obligor.forecast.internal.maths.GarchLikelihood.ALPHA;
import static org.obligor.forecast.internal.maths.GarchLikelihood.BETA;
import static org.obligor.forecast.internal.maths.GarchLikelihood.MEAN;
import static org.obligor.forecast.internal.maths.GarchLikelihood.OMEGA;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.method.MethodException;

/** Finds the local maxima of the likelihood by Newton's method, damped and held within bounds. */
final class GarchSearch {
  static final double LEAST_OMEGA = 1e-10;

  /**
   * Alpha and beta. Share returns often have one maximum with a short memory and one with a long.
   */
  private static final double[][] STARTS = {{0.06, 0.89}, {0.015, 0.98}, {0.1, 0.6}, {0.1, 0.05}};

  private static final double[] LOWEST = {LEAST_OMEGA, 0, 0, Double.NEGATIVE_INFINITY};
  private static final double[] HIGHEST = {1e3, 1e3, 1, Double.POSITIVE_INFINITY};
  private static final int MOST_STEPS = 300;
  private static final double NO_GAIN = 1e-11;

  private final double[] returns;
  private final boolean withMean;
  private final Garch.Start start;
  private final double average;
  private final double spread;

  /** The returns have a mean square of 1. */
  GarchSearch(double[] returns, boolean withMean, Garch.Start start) {
    this.returns = returns;
    this.withMean = withMean;
    this.start = start;
    average = Arrays.stream(returns).sum() / returns.length;
    spread = Garch.meanSquare(returns, average);
  }

  /** The highest first. */
  List<GarchLikelihood> maxima() {
    List<GarchLikelihood> found = new ArrayList<>();
    for (double[] from : STARTS) {
      climb(at(new double[] {1 - from[0] - from[1], from[0], from[1], 0}), found);
    }
    if (found.isEmpty()) {
      throw new MethodException(
          "the likelihood has no maximum; look for stretches of stale prices");
    }
    found.sort(Comparator.comparingDouble(GarchLikelihood::loss));
    return found;
  }

  GarchLikelihood constant() {
    return at(new double[] {1, 0, 0, 0});
  }

  private GarchLikelihood at(double[] point) {
    return GarchLikelihood.at(point, returns, average, spread, start);
  }

  private void climb(GarchLikelihood from, List<GarchLikelihood> found) {
    GarchLikelihood here = from;
    double damping = 0;
    for (int tries = 0; tries < MOST_STEPS; tries++) {
      double[] step = step(here, damping);
      if (step != null) {
        double[] point = new double[step.length];
        double gain = 0;
        for (int i = 0; i < step.length; i++) {
          point[i] = Math.max(LOWEST[i], Math.min(HIGHEST[i], here.point()[i] + step[i]));
          gain -= step[i] * here.slope()[i];
        }
        if (gain < NO_GAIN) {
          found.add(here);
          return;
        }
        if (damping == 0 && leadsToKnown(here, point, gain, found)) {
          return;
        }
        GarchLikelihood there = at(point);
        if (there.loss() < here.loss()) {
          here = there;
          damping = damping < 1e-3 ? 0 : damping / 8;
          continue;
        }
      }
      damping = Math.max(1e-3, damping * 4);
    }
  }

  // Most starts end at the same maximum, and the last steps to it are half of the work.
  private static boolean leadsToKnown(
      GarchLikelihood here, double[] next, double gain, List<GarchLikelihood> found) {
    for (GarchLikelihood known : found) {
      double[] top = known.point();
      if (Math.abs(next[BETA] - top[BETA]) < 0.1 * (1 - top[BETA])
          && Math.abs(next[ALPHA] - top[ALPHA]) < 0.1 * top[ALPHA]
          && Math.abs(here.loss() - gain / 2 - known.loss()) < 0.1) {
        return true;
      }
    }
    return false;
  }

  /** Null if the damped curvature is not that of a maximum. */
  private double @Nullable [] step(GarchLikelihood here, double damping) {
    boolean[] held = new boolean[MEAN + 1];
    held[MEAN] = !withMean;
    for (int i = OMEGA; i <= BETA; i++) {
      held[i] = pushesOut(here, i, -here.slope()[i]);
    }
    while (true) {
      double[] step = solve(here, damping, held);
      int blocked = OMEGA;
      while (step != null && blocked <= BETA && !pushesOut(here, blocked, step[blocked])) {
        blocked++;
      }
      if (step == null || blocked > BETA) {
        return step;
      }
      held[blocked] = true;
    }
  }

  private static boolean pushesOut(GarchLikelihood here, int i, double direction) {
    return (direction < 0 && here.point()[i] <= LOWEST[i])
        || (direction > 0 && here.point()[i] >= HIGHEST[i]);
  }

  private static double @Nullable [] solve(GarchLikelihood here, double damping, boolean[] held) {
    double[][] matrix = new double[held.length][held.length];
    double[] downhill = new double[held.length];
    for (int i = 0; i < held.length; i++) {
      for (int j = 0; j < i; j++) {
        matrix[i][j] = held[i] || held[j] ? 0 : here.curvature()[i][j];
      }
      double own = here.curvature()[i][i];
      matrix[i][i] = held[i] ? 1 : own + damping * (Math.abs(own) + 1);
      downhill[i] = held[i] ? 0 : -here.slope()[i];
    }
    return Cholesky.solve(matrix, downhill);
  }
}
