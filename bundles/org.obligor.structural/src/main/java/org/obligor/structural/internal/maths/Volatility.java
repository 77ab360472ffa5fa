package org.obligor.structural.internal.maths;

import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;

/** The historical volatility of a price. */
public final class Volatility {
  /** Returns that differ by less than this differ by rounding only. */
  private static final double ROUNDING = 1e-14;

  private Volatility() {}

  /** How two successive prices make a return. */
  public enum Returns {
    /** ln(later / earlier). */
    LOG,
    /** later / earlier - 1. */
    SIMPLE
  }

  /** What the sum of the n squared deviations is divided by. */
  public enum Divisor {
    N_MINUS_ONE,
    N;

    int of(int returns) {
      return this == N ? returns : returns - 1;
    }
  }

  /**
   * The standard deviation of the returns about their mean, scaled to a year.
   *
   * @param prices at least three, all above 0, oldest first
   * @param daysPerYear how many returns make a year
   */
  public static double annualised(
      double[] prices, Returns returns, Divisor divisor, double daysPerYear) {
    if (!Range.POSITIVE.contains(daysPerYear)) {
      throw new MethodException("the days per year must be above 0, not " + daysPerYear);
    }
    return ofReturns(changes(prices, returns), divisor, daysPerYear);
  }

  static double ofReturns(double[] changes, Divisor divisor, double daysPerYear) {
    double sum = 0;
    for (double change : changes) {
      sum += change;
    }
    double mean = sum / changes.length;
    double squares = 0;
    for (double change : changes) {
      squares += (change - mean) * (change - mean);
    }
    double deviation = Math.sqrt(squares / divisor.of(changes.length));
    if (!Double.isFinite(deviation)) {
      throw new MethodException("the prices are too far apart for their returns to be computed");
    }
    if (deviation < ROUNDING) {
      String pattern =
          Math.abs(mean) < ROUNDING
              ? "are all the same, as for a suspended share"
              : "change at a constant rate";
      throw new MethodException(
          "the "
              + (changes.length + 1)
              + " prices "
              + pattern
              + ", so their returns have no variance");
    }
    return deviation * Math.sqrt(daysPerYear);
  }

  static double[] changes(double[] prices, Returns returns) {
    if (prices.length < 3) {
      throw new MethodException(
          "a volatility needs at least 3 prices, but the series has " + prices.length);
    }
    for (double price : prices) {
      if (!Range.POSITIVE.contains(price)) {
        throw new MethodException(
            "a price is " + price + ", but prices must be finite and above 0");
      }
    }
    double[] changes = new double[prices.length - 1];
    for (int day = 0; day < changes.length; day++) {
      double growth = prices[day + 1] / prices[day];
      changes[day] = returns == Returns.LOG ? Math.log(growth) : growth - 1;
    }
    return changes;
  }
}
