package org.obligor.statistical.internal.maths;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;

/**
 * Asset volatility as a power of size, among the listed firms of an industry.
 *
 * @param intercept the log of the volatility at a size of 1
 * @param elasticity the power; mostly negative, since larger firms are steadier
 * @param sizes from the smallest peer to the largest
 */
public record PeerVolatility(double intercept, double elasticity, Range sizes) {
  private static final int FEWEST_PEERS = 3;

  /** The least-squares line through the logs. All values are above 0. */
  public static PeerVolatility of(double[] sizes, double[] volatilities) {
    if (sizes.length != volatilities.length || sizes.length < FEWEST_PEERS) {
      throw new MethodException(
          "there are "
              + sizes.length
              + " sizes and "
              + volatilities.length
              + " volatilities of peers, but it takes as many of each, and at least "
              + FEWEST_PEERS);
    }
    // Sorted, so that sums do not depend on the order of the peers.
    List<Integer> peers =
        IntStream.range(0, sizes.length)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(i -> sizes[i])
                    .thenComparingDouble(i -> volatilities[i]))
            .toList();
    SimpleRegression line = new SimpleRegression();
    peers.forEach(i -> line.addData(Math.log(sizes[i]), Math.log(volatilities[i])));
    if (!Double.isFinite(line.getSlope())) {
      throw new MethodException("all peers have the same size, so its effect cannot be measured");
    }
    return new PeerVolatility(
        line.getIntercept(),
        line.getSlope(),
        Range.closed(sizes[peers.get(0)], sizes[peers.get(peers.size() - 1)]));
  }

  /** The volatility of a firm of this size. */
  public double at(double size) {
    return Math.exp(intercept + elasticity * Math.log(size));
  }
}
