package org.obligor.scorecard.internal.maths;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obligor.engine.method.MethodException;

/** The points that a sigmoid is fitted to: checked, and in a canonical order by rising score. */
final class Benchmarks {
  record Point(double score, double pd, double floor, double ceiling) {
    double span() {
      return ceiling - floor;
    }

    /** The error of a curve that stands at this share of the way from floor to ceiling. */
    double error(double share) {
      return floor + span() * share - pd;
    }

    double squaredError(double share) {
      double error = error(share);
      return error * error;
    }
  }

  private final List<Point> points;

  private Benchmarks(List<Point> points) {
    this.points = points;
  }

  static Benchmarks of(double[] scores, double[] pds, double[] floors, double[] ceilings) {
    if (Stream.of(pds, floors, ceilings).anyMatch(array -> array.length != scores.length)) {
      throw new MethodException("the scores, benchmarks, floors and ceilings differ in number");
    }
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < scores.length; i++) {
      if (pds[i] < 0 || pds[i] > 1) {
        throw new MethodException(
            "a benchmark PD is "
                + pds[i]
                + ", but must be from 0 to 1; if the benchmarks are percentages, declare their"
                + " column in percent");
      }
      if (Double.isFinite(scores[i]) && !Double.isNaN(pds[i] + floors[i] + ceilings[i])) {
        Sigmoid.requireBounds(floors[i], ceilings[i]);
        points.add(new Point(scores[i] + 0.0, pds[i] + 0.0, floors[i], ceilings[i]));
      }
    }
    points.sort(
        Comparator.comparingDouble(Point::score)
            .thenComparingDouble(Point::pd)
            .thenComparingDouble(Point::floor)
            .thenComparingDouble(Point::ceiling));
    requireInformation(points);
    return new Benchmarks(points);
  }

  private static void requireInformation(List<Point> points) {
    if (points.size() < SigmoidFit.FEWEST_BENCHMARKS) {
      throw new MethodException(
          "fitting a curve needs at least "
              + SigmoidFit.FEWEST_BENCHMARKS
              + " rows with both a finite score and a benchmark, but the sample has "
              + points.size());
    }
    Point first = points.get(0);
    if (points.stream().allMatch(point -> Rounding.same(point.score(), first.score()))) {
      throw new MethodException(
          "all rows with a benchmark have the same score, so they do not show how the PD moves with"
              + " it");
    }
    if (points.stream().allMatch(point -> Rounding.same(point.pd(), first.pd()))) {
      throw new MethodException(
          "all benchmarks are the same, so they do not show how the PD moves with the score");
    }
    if (points.stream().allMatch(point -> point.span() == 0)) {
      throw new MethodException("the floor equals the ceiling, which leaves no curve to fit");
    }
  }

  int size() {
    return points.size();
  }

  /** So many of the points, at even steps. */
  Benchmarks thinned(int count) {
    return new Benchmarks(
        IntStream.range(0, count)
            .mapToObj(i -> points.get((int) ((long) i * (size() - 1) / (count - 1))))
            .toList());
  }

  Point get(int index) {
    return points.get(index);
  }

  double[] scores() {
    return points.stream().mapToDouble(Point::score).toArray();
  }

  double totalSquares() {
    double mean = points.stream().mapToDouble(Point::pd).sum() / size();
    return points.stream().mapToDouble(point -> point.pd() - mean).map(d -> d * d).sum();
  }

  double squaredError(Sigmoid curve) {
    return points.stream()
        .mapToDouble(p -> curve.pd(p.score(), p.floor(), p.ceiling()) - p.pd())
        .map(error -> error * error)
        .sum();
  }

  /** The height of the best flat line, as a share of the way from floor to ceiling. */
  double flatShare() {
    return bestShare(points);
  }

  /** The error of the best flat line, which a sigmoid nears as its midpoint goes to infinity. */
  double flatError() {
    return levelError(points);
  }

  /**
   * The error of the best jump between floor and ceiling, which a sigmoid nears as its steepness
   * goes to infinity. Points at the very score of the jump can be met at any one height.
   */
  double jumpError() {
    return Math.min(jumpError(1, 0), jumpError(0, 1));
  }

  private double jumpError(double shareBefore, double shareAfter) {
    double[] after = new double[size() + 1];
    for (int i = size() - 1; i >= 0; i--) {
      after[i] = after[i + 1] + get(i).squaredError(shareAfter);
    }
    double least = Double.POSITIVE_INFINITY;
    double before = 0;
    int from = 0;
    while (from < size()) {
      int to = from + 1;
      while (to < size() && Rounding.same(get(to).score(), get(from).score())) {
        to++;
      }
      List<Point> atJump = points.subList(from, to);
      least = Math.min(least, before + levelError(atJump) + after[to]);
      before += errorAt(shareBefore, atJump);
      from = to;
    }
    return least;
  }

  private static double levelError(List<Point> some) {
    return errorAt(bestShare(some), some);
  }

  private static double errorAt(double share, List<Point> some) {
    double error = 0;
    for (Point point : some) {
      error += point.squaredError(share);
    }
    return error;
  }

  private static double bestShare(List<Point> some) {
    double products = 0;
    double squares = 0;
    for (Point point : some) {
      products += point.span() * (point.pd() - point.floor());
      squares += point.span() * point.span();
    }
    return squares == 0 ? 0 : Math.max(0, Math.min(1, products / squares));
  }
}
