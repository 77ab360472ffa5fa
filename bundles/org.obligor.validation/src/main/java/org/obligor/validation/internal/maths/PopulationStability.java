package org.obligor.validation.internal.maths;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The population stability index: Σ (a − e) × ln(a / e) over the bins' actual and expected shares.
 *
 * <p>A bin that is empty on both sides adds nothing. One that is empty on one side would make the
 * index infinite, so it is given the share of half a row there. The other shares stay as they are.
 */
public final class PopulationStability {
  private final double[] expected;
  private final double[] actual;
  private final double halfExpectedRow;
  private final double halfActualRow;

  private PopulationStability(double[] expected, double expectedRows, double[] counts) {
    if (expected.length != counts.length || !(expectedRows > 0 && StatUtils.sum(counts) > 0)) {
      throw new IllegalArgumentException("both sides need the same bins, and some rows");
    }
    this.expected = shares(expected);
    actual = shares(counts);
    halfExpectedRow = 0.5 / expectedRows;
    halfActualRow = 0.5 / StatUtils.sum(counts);
  }

  public static PopulationStability between(double[] expectedCounts, double[] actualCounts) {
    return new PopulationStability(expectedCounts, StatUtils.sum(expectedCounts), actualCounts);
  }

  /** Half a row is then one of the actual rows on either side. */
  public static PopulationStability against(double[] expectedShares, double[] actualCounts) {
    return new PopulationStability(expectedShares, StatUtils.sum(actualCounts), actualCounts);
  }

  private static double[] shares(double[] amounts) {
    double total = StatUtils.sum(amounts);
    return Arrays.stream(amounts).map(amount -> amount / total).toArray();
  }

  public double expected(int bin) {
    return expected[bin];
  }

  public double actual(int bin) {
    return actual[bin];
  }

  /** What one bin adds to the index. */
  public double term(int bin) {
    if (expected[bin] == 0 && actual[bin] == 0) {
      return 0;
    }
    double before = expected[bin] == 0 ? halfExpectedRow : expected[bin];
    double now = actual[bin] == 0 ? halfActualRow : actual[bin];
    return (now - before) * Math.log(now / before);
  }

  public double index() {
    return IntStream.range(0, actual.length).mapToDouble(this::term).sum();
  }

  /** Whether the index rests on the rule for bins that are empty on one side. */
  public boolean fillsEmptyBins() {
    return IntStream.range(0, actual.length)
        .anyMatch(bin -> (expected[bin] == 0) != (actual[bin] == 0));
  }
}
