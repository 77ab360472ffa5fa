package org.obligor.structural.internal;

import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.structural.internal.maths.Volatility;
import org.osgi.service.component.annotations.Component;

/** {@code volatility}: the annual volatility of a price series. */
@Component(service = Method.class)
public final class VolatilityMethod implements Formula {
  private static final Argument PRICES =
      Argument.series("prices", "The prices, oldest first.").within(Range.POSITIVE);
  private static final Argument AS_OF =
      PriceChecks.asOf().with(Trait.OPTIONAL, Trait.SERIES_END, Trait.ADDED);

  private static final Result VOLATILITY =
      Result.number("volatility", Range.POSITIVE, "The annual volatility, as a fraction.");

  private static final Declaration DECLARATION =
      Declaration.of("volatility", "The annual volatility of a price, from its past returns.")
          .arguments(
              PRICES, Market.WINDOW, Market.RETURNS, Market.DIVISOR, Market.DAYS_PER_YEAR, AS_OF)
          .results(VOLATILITY)
          .formula(
              "volatility = √(days_per_year × Σ (return − mean return)² / divisor), over the latest"
                  + " returns. A row fails if it has fewer than 3 prices, fewer than window + 1, or"
                  + " returns that do not vary. "
                  + PriceChecks.WARNINGS_IN_WORDS)
          .assumptions(
              "Returns are independent and have a constant variance, so that variance grows in"
                  + " proportion to time.",
              "Prices are evenly spaced, and adjusted for splits and dividends.",
              "The return across a blank price counts as one day's.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Row row) {
    Prices prices = Market.windowOf(row, PRICES);
    if (row.has(Market.WINDOW) && prices.size() <= row.number(Market.WINDOW)) {
      long window = (long) row.number(Market.WINDOW);
      throw new MethodException(
          "a window of "
              + window
              + " returns needs "
              + (window + 1)
              + " prices, but the series has "
              + prices.size());
    }
    double daysPerYear = row.number(Market.DAYS_PER_YEAR);
    row.set(
        VOLATILITY,
        Volatility.annualised(
            prices.values(), Market.returns(row), Market.divisor(row), daysPerYear));
    new PriceChecks(prices, daysPerYear).warn(row, AS_OF);
  }
}
