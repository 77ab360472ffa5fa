package org.obligor.validation.internal.maths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.obligor.engine.method.Exhibit.Point;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;

/** How well a score ranks defaults above the other rows. Higher is riskier; a tie counts half. */
public final class Discrimination {
  /** How far, along both axes together, a piece of a curve may reach if it skips points. */
  private static final double LONGEST_SHORTCUT = 0.01;

  private final double[] scores;
  private final boolean[] defaulted;
  private final Sorted defaults;
  private final Sorted others;

  private Discrimination(double[] scores, boolean[] defaulted) {
    this.scores = scores;
    this.defaulted = defaulted;
    defaults = new Sorted(rowsWhere(true).mapToDouble(row -> scores[row]));
    others = new Sorted(rowsWhere(false).mapToDouble(row -> scores[row]));
  }

  /** Infinite scores rank at their ends. No score may be NaN, and both outcomes must occur. */
  public static Discrimination of(double[] scores, boolean[] defaulted) {
    if (scores.length != defaulted.length || Arrays.stream(scores).anyMatch(Double::isNaN)) {
      throw new IllegalArgumentException("every row needs a score and an outcome");
    }
    Discrimination power = new Discrimination(scores.clone(), defaulted.clone());
    if (power.defaults() == 0 || power.defaults() == power.rows()) {
      throw new MethodException(
          "the rows that can be judged include no "
              + (power.defaults() == 0 ? "default" : "survivor"));
    }
    return power;
  }

  private IntStream rowsWhere(boolean outcome) {
    return IntStream.range(0, scores.length).filter(row -> defaulted[row] == outcome);
  }

  public int rows() {
    return scores.length;
  }

  public int defaults() {
    return defaults.size();
  }

  /** The chance that a default scores above a row that did not default. */
  public double auc() {
    return rowsWhere(true).mapToLong(this::halfPoints).sum()
        / (2.0 * defaults.size() * others.size());
  }

  /** 2 × AUC − 1. */
  public double accuracyRatio() {
    return 2 * auc() - 1;
  }

  /** Two for each row of the other outcome that this one is ranked rightly against, one per tie. */
  private long halfPoints(int row) {
    double score = scores[row];
    return defaulted[row]
        ? (long) others.below(score) + others.upTo(score)
        : 2L * defaults.size() - defaults.below(score) - defaults.upTo(score);
  }

  /** DeLong's variance of the AUC; NaN unless each outcome occurs twice. */
  public double variance() {
    return deLong(this::halfPoints);
  }

  private double deLong(IntToDoubleFunction halfPoints) {
    return Sums.variance(rowsWhere(true).mapToDouble(halfPoints).toArray())
            / (4.0 * others.size() * others.size() * defaults.size())
        + Sums.variance(rowsWhere(false).mapToDouble(halfPoints).toArray())
            / (4.0 * defaults.size() * defaults.size() * others.size());
  }

  /** The AUC with DeLong's variance. */
  public Estimate estimate() {
    return new Estimate(auc(), variance());
  }

  /** This AUC less that of another score of the same rows, with DeLong's paired variance. */
  public Estimate leadOver(Discrimination challenger) {
    if (!Arrays.equals(defaulted, challenger.defaulted)) {
      throw new IllegalArgumentException("a paired test needs the same rows on both sides");
    }
    return new Estimate(
        auc() - challenger.auc(), deLong(row -> halfPoints(row) - challenger.halfPoints(row)));
  }

  /** The largest gap between the two outcomes' distribution functions, in either direction. */
  public double ks() {
    // Between two defaults the gap only moves one way, so it peaks just below or at one of them.
    return IntStream.range(0, defaults.size())
        .mapToDouble(defaults::get)
        .map(
            score ->
                Math.max(
                    gap(defaults.below(score), others.below(score)),
                    gap(defaults.upTo(score), others.upTo(score))))
        .max()
        .orElseThrow();
  }

  private double gap(double ofDefaults, double ofOthers) {
    return Math.abs(ofDefaults / defaults.size() - ofOthers / others.size());
  }

  /** The mean squared difference of score and outcome; NaN if a score lies outside 0 to 1. */
  public double brier() {
    if (!Arrays.stream(scores).allMatch(Range.PROBABILITY::contains)) {
      return Double.NaN;
    }
    return Sums.of(
            IntStream.range(0, rows())
                .mapToDouble(row -> scores[row] - (defaulted[row] ? 1 : 0))
                .map(error -> error * error))
        / rows();
  }

  /** The share of the defaults against the share of all rows, from the riskiest score down. */
  public List<Point> cap() {
    double rate = (double) defaults() / rows();
    return roc().stream()
        .map(point -> new Point(point.x() + rate * (point.y() - point.x()), point.y()))
        .toList();
  }

  /**
   * The share of the defaults against the share of the other rows, from the riskiest score down.
   * Equal scores make one straight piece. Of a large sample's points a few hundred are kept.
   */
  public List<Point> roc() {
    List<Point> points = new ArrayList<>(List.of(new Point(0, 0)));
    Point previous = points.get(0);
    int defaultsLeft = defaults.size();
    int othersLeft = others.size();
    while (defaultsLeft + othersLeft > 0) {
      double score = Math.max(highest(defaults, defaultsLeft), highest(others, othersLeft));
      defaultsLeft = defaults.below(score);
      othersLeft = others.below(score);
      Point next =
          new Point(
              1 - (double) othersLeft / others.size(), 1 - (double) defaultsLeft / defaults.size());
      Point kept = points.get(points.size() - 1);
      if (!previous.equals(kept) && next.x() - kept.x() + next.y() - kept.y() > LONGEST_SHORTCUT) {
        points.add(previous);
      }
      previous = next;
    }
    points.add(previous);
    return List.copyOf(points);
  }

  private static double highest(Sorted scores, int among) {
    return among == 0 ? Double.NEGATIVE_INFINITY : scores.get(among - 1);
  }
}
