package org.obligor.forecast.internal;

import java.util.Arrays;
import java.util.Locale;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.osgi.service.component.annotations.Component;

/** {@code log_returns}: a price series as returns. */
@Component(service = Method.class)
public final class LogReturnsMethod implements Formula {
  /** Just short of three shares for two. */
  private static final double SMALLEST_SPLIT = Math.log(1.4);

  /** In medians of the absolute returns. */
  private static final double UNUSUAL = 9;

  private static final Argument PRICES =
      Argument.series("prices", "The prices, oldest first.").within(Range.POSITIVE);
  private static final Result RETURNS =
      Result.series(
          "returns", "One return fewer than prices, each on the date of its later price.");

  private static final Declaration DECLARATION =
      Declaration.of("log_returns", "The logarithmic returns of a price series.")
          .arguments(PRICES)
          .results(RETURNS)
          .formula("return = ln(price / previous price).")
          .assumptions(
              "Prices are adjusted for splits and dividends. A jump by a factor of 1.4 or more"
                  + " against calm surroundings gives a warning.",
              "A blank price is skipped with a warning, and the return across it counts as one.")
          .alwaysWarns()
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Row row) {
    Observations prices = Observations.of(row.series(PRICES));
    if (prices.size() < 2) {
      throw new MethodException("a return needs 2 prices, but the series has " + prices.size());
    }
    double[] values = prices.values();
    double[] returns = new double[values.length - 1];
    int largest = 0;
    for (int i = 0; i < returns.length; i++) {
      returns[i] = Math.log(values[i + 1] / values[i]);
      largest = Math.abs(returns[i]) > Math.abs(returns[largest]) ? i : largest;
    }
    prices.warnOfBlanks(row, "price");
    if (isLikeSplit(Math.abs(returns[largest]), returns)) {
      row.warn(
          String.format(
              Locale.ROOT,
              "the price moves by a factor of %.2f %s, as an unadjusted split or a change of unit"
                  + " would make it",
              Math.exp(Math.abs(returns[largest])),
              prices.whereIs(largest + 1)));
    }
    if (prices.isDated()) {
      row.set(RETURNS, returns, prices.dates().subList(1, values.length));
    } else {
      row.set(RETURNS, returns);
    }
  }

  private static boolean isLikeSplit(double move, double[] returns) {
    return move >= SMALLEST_SPLIT
        && Arrays.stream(returns).filter(other -> UNUSUAL * Math.abs(other) <= move).count()
            > returns.length / 2;
  }
}
