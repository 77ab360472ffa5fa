package org.obligor.structural.internal.maths;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.obligor.engine.maths.Normal;
import org.obligor.engine.method.MethodException;

/** Vassalou and Xing's iteration: the asset volatility that the assets which it implies do have. */
public record IterativeMerton(Volatility.Returns returns, Volatility.Divisor divisor) {
  private static final double TOLERANCE = 1e-12;
  private static final double ROUNDING = 1e-14;
  private static final int MOST_PASSES = 2000;
  private static final double MAD_TO_DEVIATION = 1 / Normal.quantile(0.75);

  /**
   * What a history implies.
   *
   * @param assets on the last day
   * @param drift their mean annual return, continuously compounded
   * @param outliers how many returns were left out
   */
  public record Estimate(Assets assets, double drift, int outliers) {}

  public Estimate estimate(EquityHistory history) {
    return estimate(history, Double.POSITIVE_INFINITY);
  }

  /**
   * Leaves out the asset returns that lie more than so many robust deviations from their median.
   */
  public Estimate estimate(EquityHistory history, double outlierLimit) {
    JointNewton newton = history.days() < 3 ? null : new JointNewton(history, this);
    Estimate all = newton == null ? null : newton.solve().orElse(null);
    if (all != null && outlierLimit == Double.POSITIVE_INFINITY) {
      return all;
    }
    double[] assets = history.equity();
    if (newton == null || all == null) {
      all = iterate(history, assets);
    } else {
      Arrays.setAll(assets, newton::assets);
    }
    // Chosen once: a return near the limit could otherwise flip in and out for ever.
    BitSet outliers =
        outlierLimit == Double.POSITIVE_INFINITY
            ? new BitSet()
            : outliers(Volatility.changes(assets, returns), outlierLimit);
    return outliers.isEmpty() ? all : settle(history, all.assets.volatility(), assets, outliers);
  }

  /** The slow and sure way. The assets start as the equity. */
  Estimate iterate(EquityHistory history, double[] assets) {
    double start = Volatility.annualised(assets, returns, divisor, history.daysPerYear());
    return settle(history, start, assets, new BitSet());
  }

  Estimate estimate(double assets, double volatility, double annualMean, int outliers) {
    return new Estimate(
        new Assets(assets, volatility),
        returns == Volatility.Returns.LOG ? annualMean + volatility * volatility / 2 : annualMean,
        outliers);
  }

  private Estimate settle(EquityHistory history, double start, double[] assets, BitSet outliers) {
    double volatility = start;
    for (int passes = 0; passes < MOST_PASSES; passes++) {
      history.imply(volatility, assets);
      double[] all = Volatility.changes(assets, returns);
      double[] kept =
          outliers.isEmpty()
              ? all
              : IntStream.range(0, all.length)
                  .filter(i -> !outliers.get(i))
                  .mapToDouble(i -> all[i])
                  .toArray();
      double next = Volatility.ofReturns(kept, divisor, history.daysPerYear());
      if (Math.abs(next - volatility) <= TOLERANCE * volatility + ROUNDING) {
        double mean = Arrays.stream(kept).average().orElseThrow() * history.daysPerYear();
        return estimate(assets[assets.length - 1], next, mean, outliers.cardinality());
      }
      volatility = next;
    }
    throw new MethodException(
        "the asset volatility does not settle; check that equity and debt are in one unit");
  }

  private static BitSet outliers(double[] changes, double limit) {
    double median = new Median().evaluate(changes);
    double[] distances = Arrays.stream(changes).map(change -> Math.abs(change - median)).toArray();
    double robust = MAD_TO_DEVIATION * new Median().evaluate(distances);
    double plain = new StandardDeviation().evaluate(changes);
    // Of a share that trades on few days, every move would be an outlier.
    double deviation = robust > plain / 100 ? robust : plain;
    BitSet outliers = new BitSet();
    IntStream.range(0, changes.length)
        .filter(i -> distances[i] > limit * deviation)
        .forEach(outliers::set);
    return outliers;
  }
}
