package org.obligor.structural.internal;

import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Row;

/** Reads fractions, with a warning at a size that points to a slip between 8 and 8%. */
public final class Fractions {
  private static final double HIGHEST_VOLATILITY = 5;
  private static final double LARGEST_RATE = 1;

  private Fractions() {}

  public static double volatility(Row row, Argument argument) {
    return upTo(row, argument, HIGHEST_VOLATILITY);
  }

  /** A rate of interest or of growth, per year. */
  public static double rate(Row row, Argument argument) {
    return upTo(row, argument, LARGEST_RATE);
  }

  static double upTo(Row row, Argument argument, double largest) {
    double fraction = row.number(argument);
    if (Math.abs(fraction) > largest) {
      row.warn(
          "the %s is beyond %s%%; if 8 stands for 8%%, write 8%% or declare the column in percent"
              .formatted(argument.name(), Math.round(100 * largest)));
    }
    return fraction;
  }
}
