package org.obligor.structural.internal;

import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.Measure;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.engine.method.Series;
import org.obligor.structural.internal.maths.Volatility;

/** The arguments that the structural methods share. */
final class Market {
  private static final double LOWEST_EQUITY_VOLATILITY = 0.01;

  static final Argument EQUITY =
      Argument.money("equity", "The market value of the firm's shares.").within(Range.POSITIVE);
  static final Argument VOLATILITY =
      Argument.number(
              "volatility",
              "The annual volatility of the equity, such as 35%. Below 1% or above 500% the row"
                  + " gets a warning.")
          .within(Range.POSITIVE);
  static final Argument DEBT =
      Argument.money("debt", "The debt due at the horizon, in the same unit as the equity.")
          .within(Range.NOT_NEGATIVE);
  static final Argument RATE =
      Argument.number(
          "rate",
          "The annual risk-free rate, continuously compounded. It may be negative. Beyond 100%"
              + " either way the row gets a warning.");
  static final Argument HORIZON =
      Argument.number("horizon", "The years until the debt is due.")
          .within(Range.POSITIVE)
          .orElse(1);
  // Constant, because a window left blank in one row would silently mean the whole series.
  static final Argument WINDOW =
      Argument.number(
              "window",
              "How many of the latest returns to use, which takes one price more. Left out, the"
                  + " whole series is used.")
          .within(Range.atLeast(2))
          .with(Trait.OPTIONAL, Trait.WHOLE, Trait.CONSTANT);
  static final Argument RETURNS =
      Argument.choice(
              "returns",
              "A log return is ln(price / previous price); a simple one is price / previous price −"
                  + " 1.",
              "log",
              "simple")
          .orElse("log");
  static final Argument DIVISOR =
      Argument.choice(
              "divisor",
              "What the sum of squared deviations of the n returns is divided by.",
              "n-1",
              "n")
          .orElse("n-1");
  static final Argument DAYS_PER_YEAR =
      Argument.number(
              "days_per_year",
              "How many returns make a year: 252 for trading days, 52 for weekly prices.")
          .within(Range.POSITIVE)
          .orElse(252);

  static final Result PD =
      Result.pd(
          "pd",
          Measure.RISK_NEUTRAL,
          HORIZON,
          "The probability that the assets are worth less than the debt at the horizon.");
  static final Result DISTANCE =
      Result.number(
          "distance_to_default",
          "d2: by how many standard deviations the log of the assets is expected to exceed that of"
              + " the debt at the horizon.");
  static final Result ASSET_VOLATILITY =
      Result.number(
          "asset_volatility", Range.NOT_NEGATIVE, "The implied annual volatility of the assets.");

  private Market() {}

  /** A slip in the other direction would give a PD of 0, which looks like that of a safe firm. */
  static double equityVolatility(Row row) {
    double volatility = Fractions.volatility(row, VOLATILITY);
    if (volatility < LOWEST_EQUITY_VOLATILITY) {
      row.warn("the volatility is below 1% a year; is a column of fractions declared in percent?");
    }
    return volatility;
  }

  static Volatility.Returns returns(Row row) {
    return row.text(RETURNS).equals("log") ? Volatility.Returns.LOG : Volatility.Returns.SIMPLE;
  }

  static Volatility.Divisor divisor(Row row) {
    return row.text(DIVISOR).equals("n") ? Volatility.Divisor.N : Volatility.Divisor.N_MINUS_ONE;
  }

  /** The prices in the window; the whole series without one. */
  static Prices windowOf(Row row, Argument prices) {
    Series series = row.series(prices);
    return Prices.latest(series, row.has(WINDOW) ? row.number(WINDOW) + 1 : series.size());
  }
}
