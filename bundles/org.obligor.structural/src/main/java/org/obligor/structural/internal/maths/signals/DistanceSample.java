package org.obligor.structural.internal.maths.signals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;
import org.obligor.statistical.internal.maths.Link;
import org.obligor.statistical.internal.maths.Regression;
import org.obligor.statistical.internal.maths.RegressionFit;
import org.obligor.statistical.internal.maths.Term;

/** Distances to default, each with an outcome or a default rate, from which a map is fitted. */
public final class DistanceSample {
  private static final int FEWEST_RATES = 5;

  /** Neighbouring rows: their number, mean distance, and mean outcome or default rate. */
  public record Band(int rows, double distance, double defaultRate) {}

  private final double[] distances;
  private final double[] targets;

  /** Leaves out the rows with a NaN or an infinite distance. Their order does not matter. */
  public DistanceSample(double[] distances, double[] targets) {
    int[] rows =
        IntStream.range(0, distances.length)
            .filter(row -> Double.isFinite(distances[row]) && !Double.isNaN(targets[row]))
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(row -> distances[row])
                    .thenComparingDouble(row -> targets[row]))
            .mapToInt(Integer::intValue)
            .toArray();
    this.distances = Arrays.stream(rows).mapToDouble(row -> distances[row]).toArray();
    this.targets = Arrays.stream(rows).mapToDouble(row -> targets[row]).toArray();
  }

  /** By maximum likelihood, for targets of 0 and 1. */
  public DistanceMap fitToOutcomes() {
    List<RegressionFit.Estimate> logit =
        Regression.fit(Link.LOGIT, List.of(new Term("the distance", distances)), targets, 0)
            .estimates();
    return falling(logit.get(0).coefficient(), logit.get(1).coefficient());
  }

  /** By the same likelihood, in which a row counts as that fraction of a default. */
  public DistanceMap fitToRates() {
    for (double rate : targets) {
      Domain.require("a default rate", rate, Range.PROBABILITY);
    }
    if (targets.length < FEWEST_RATES) {
      throw new MethodException(
          "it needs at least %s rows with a distance and a default rate, but has %s"
              .formatted(FEWEST_RATES, targets.length));
    }
    if (Arrays.stream(targets).allMatch(rate -> rate == targets[0])
        || distances[0] == distances[distances.length - 1]) {
      throw new MethodException(
          "the distances or the default rates are the same in every row, so they show no slope");
    }
    FractionalLogit.Line logit = new FractionalLogit(distances, targets).fit();
    return falling(logit.intercept(), logit.slope());
  }

  private static DistanceMap falling(double logitIntercept, double logitSlope) {
    if (!(logitSlope < 0)) {
      throw new MethodException(
          "defaults do not get rarer as the distance grows; give a distance to default, not a PD"
              + " or its negative");
    }
    return new DistanceMap(-logitIntercept, -logitSlope);
  }

  /** At most so many bands of about equal size, nearest to default first. Ties stay together. */
  public List<Band> bands(int most) {
    List<Band> bands = new ArrayList<>();
    int from = 0;
    while (from < distances.length) {
      int to = from + Math.max(1, (distances.length - from) / (most - bands.size()));
      while (to < distances.length && distances[to] == distances[to - 1]) {
        to++;
      }
      int rows = to - from;
      bands.add(
          new Band(
              rows, StatUtils.mean(distances, from, rows), StatUtils.mean(targets, from, rows)));
      from = to;
    }
    return bands;
  }
}
