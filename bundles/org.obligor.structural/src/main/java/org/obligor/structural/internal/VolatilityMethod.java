package org.obligor.structural.internal;

import java.util.Arrays;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.engine.method.Series;
import org.obligor.structural.Volatility;
import org.osgi.service.component.annotations.Component;

/** {@code volatility}: the annual volatility of a price series. */
@Component(service = Method.class)
public final class VolatilityMethod implements Formula {
  private static final Argument PRICES =
      Argument.series("prices", "The prices, oldest first.").within(Range.POSITIVE);
  // Constant, because a window left blank in one row would silently mean the whole series.
  private static final Argument WINDOW =
      Argument.number(
              "window",
              "How many of the latest returns to use, which takes one price more. Left out, the"
                  + " whole series is used.")
          .within(Range.atLeast(2))
          .with(Trait.OPTIONAL, Trait.WHOLE, Trait.CONSTANT);
  private static final Argument RETURNS =
      Argument.choice(
              "returns",
              "A log return is ln(price / previous price); a simple one is price / previous price −"
                  + " 1.",
              "log",
              "simple")
          .orElse("log");
  private static final Argument DIVISOR =
      Argument.choice(
              "divisor",
              "What the sum of squared deviations of the n returns is divided by.",
              "n-1",
              "n")
          .orElse("n-1");
  private static final Argument DAYS_PER_YEAR =
      Argument.number(
              "days_per_year",
              "How many returns make a year: 252 for trading days, 52 for weekly prices.")
          .within(Range.POSITIVE)
          .orElse(252);

  private static final Result VOLATILITY =
      Result.number("volatility", Range.POSITIVE, "The annual volatility, as a fraction.");

  private static final Declaration DECLARATION =
      Declaration.of("volatility", "The annual volatility of a price, from its past returns.")
          .arguments(PRICES, WINDOW, RETURNS, DIVISOR, DAYS_PER_YEAR)
          .results(VOLATILITY)
          .formula(
              "volatility = √(days_per_year × Σ (return − mean return)² / divisor), over the latest"
                  + " returns. A row fails if it has fewer than 3 prices, fewer than window + 1, or"
                  + " returns that do not vary.")
          .assumptions(
              "Returns are independent and have a constant variance, so that variance grows in"
                  + " proportion to time.",
              "Prices are evenly spaced, and adjusted for splits and dividends. Their dates are not"
                  + " looked at.",
              "A blank price is skipped with a warning, and the return across it counts as one"
                  + " day's.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Row row) {
    Volatility.Returns returns =
        row.text(RETURNS).equals("log") ? Volatility.Returns.LOG : Volatility.Returns.SIMPLE;
    Volatility.Divisor divisor =
        row.text(DIVISOR).equals("n") ? Volatility.Divisor.N : Volatility.Divisor.N_MINUS_ONE;
    row.set(
        VOLATILITY,
        Volatility.annualised(latestPrices(row), returns, divisor, row.number(DAYS_PER_YEAR)));
  }

  /** Reads from the end, so that a bad price before the window does not fail the row. */
  private static double[] latestPrices(Row row) {
    Series series = row.series(PRICES);
    boolean windowed = row.has(WINDOW);
    double wanted = windowed ? row.number(WINDOW) + 1 : series.size();
    double[] prices = new double[(int) Math.min(wanted, series.size())];
    int found = 0;
    int blanks = 0;
    for (int day = series.size() - 1; day >= 0 && found < prices.length; day--) {
      if (series.has(day)) {
        found++;
        prices[prices.length - found] = series.number(day);
      } else {
        blanks++;
      }
    }
    if (windowed && found < wanted) {
      throw new MethodException(
          "a window of "
              + (long) (wanted - 1)
              + " returns needs "
              + (long) wanted
              + " prices, but the series has "
              + found);
    }
    if (blanks > 0) {
      row.warn("the volatility skips " + blanks + (blanks == 1 ? " blank price" : " blank prices"));
    }
    return Arrays.copyOfRange(prices, prices.length - found, prices.length);
  }
}
