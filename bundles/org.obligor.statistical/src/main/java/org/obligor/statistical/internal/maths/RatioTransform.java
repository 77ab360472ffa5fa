package org.obligor.statistical.internal.maths;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.obligor.engine.method.MethodException;

/**
 * A smooth map from a ratio, by way of its percentile, to its default rate.
 *
 * @param percentiles from a value to its percentile
 * @param scores from a percentile to the default rate on the probit scale
 * @param observed the default rates of up to 20 groups, by their mean percentile
 * @param present the rows of the sample that had a value
 * @param missing those that had none
 */
public record RatioTransform(
    Polyline percentiles, Polyline scores, Polyline observed, Outcomes present, Outcomes missing) {
  private static final int OBSERVED_GROUPS = 20;

  public RatioTransform {
    present.requireEnough();
    double[] ranks = percentiles.ys();
    double[] nodes = scores.xs();
    if (!MathArrays.checkOrder(ranks, MathArrays.OrderDirection.INCREASING, true, false)
        || ranks[0] < 0
        || ranks[ranks.length - 1] > 100
        || nodes[0] != 0
        || nodes[nodes.length - 1] != 100) {
      throw new MethodException("the fitted percentiles must rise from 0 to 100");
    }
  }

  /** NaN is a missing value; rows whose outcome is NaN are left out. */
  public static RatioTransform fit(double[] values, double[] outcomes, RiskShape shape) {
    Tally tally = new Tally(values, outcomes);
    tally.present().requireEnough();
    Smoother smoother = new Smoother(tally, tally::percentile, 0, 100);
    double[] rates = Arrays.stream(smoother.logOdds(0)).map(Link.LOGIT::pd).toArray();
    if (tally.size() == 1) {
      // Exactly level, or a regression would give weight to the rounding errors.
      Arrays.fill(rates, tally.present().defaultRate());
    }
    return new RatioTransform(
        ranks(tally),
        new Polyline(smoother.nodes(), shape.impose(rates, smoother.weights()))
            .map(Link.PROBIT::index),
        tally.observedRates(OBSERVED_GROUPS, tally::percentile),
        tally.present(),
        tally.missing());
  }

  // Keeps a value whenever the next would be too far on, and so also both neighbours of a heavy
  // tie. The steps shorten in the tails, where a ratio is far from linear in its percentile.
  private static Polyline ranks(Tally tally) {
    IntStream.Builder kept = IntStream.builder();
    double last = 0;
    for (int i = 0; i < tally.size(); i++) {
      double here = tally.percentile(i);
      double stride = Math.max(0.1, Math.min(1, Math.min(here, 100 - here) / 4));
      if (i == 0
          || i == tally.size() - 1
          || tally.percentile(i + 1) - last > stride
          || Double.isInfinite(tally.value(i - 1))
          || Double.isInfinite(tally.value(i + 1))) {
        kept.add(i);
        last = here;
      }
    }
    int[] indices = kept.build().toArray();
    return new Polyline(
        Arrays.stream(indices).mapToDouble(tally::value).toArray(),
        Arrays.stream(indices).mapToDouble(tally::percentile).toArray());
  }

  /** The change of the score per percentile point. */
  public double slope(double percentile) {
    return scores.slope(percentile);
  }

  /** The default rate of the rows without a value; the fewer they are, the nearer the sample's. */
  public double missingRate() {
    return missing.rateDrawnTo(present.plus(missing));
  }
}
