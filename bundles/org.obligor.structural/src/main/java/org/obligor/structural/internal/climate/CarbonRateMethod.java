package org.obligor.structural.internal.climate;

import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.structural.internal.Fractions;
import org.osgi.service.component.annotations.Component;

/** {@code carbon_rate}: a rising, uncertain drag on the assets, as two channels of a PD. */
@Component(service = Method.class)
public final class CarbonRateMethod implements Formula {
  private static final Argument TODAY =
      Argument.number("today", "What carbon now takes off the annual growth of the assets.");
  private static final Argument RISE =
      Argument.number("rise", "By how much that rate is expected to rise each year.").orElse(0);
  private static final Argument VOLATILITY =
      Argument.number("volatility", "The standard deviation of the rate's change in a year.")
          .within(Range.NOT_NEGATIVE)
          .orElse(0);
  private static final Argument HORIZON =
      Argument.number("horizon", "In years; the same as that of the PD.").within(Range.POSITIVE);

  private static final Result DRIFT =
      Result.number("carbon_drift", Range.FINITE, "For the argument of that name.");
  private static final Result ADDED_VOLATILITY =
      Result.number("added_volatility", Range.NOT_NEGATIVE, "Likewise. The two go together.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "carbon_rate",
              "Turns a carbon rate that rises and is uncertain into a drift and a volatility of the"
                  + " assets.")
          .arguments(TODAY, RISE, VOLATILITY, HORIZON)
          .results(DRIFT, ADDED_VOLATILITY)
          .formula(
              "added_volatility = volatility × T / √3. carbon_drift = today + rise × T / 2 −"
                  + " added_volatility² / 2. T is the horizon. With these two, the assets at the"
                  + " horizon have just the distribution that the moving rate gives them.")
          .assumptions(
              "The rate follows a Brownian motion with drift, independent of the firm's own risk."
                  + " It may fall below 0.",
              "A PD's sensitivity to the horizon holds both results fixed.")
          .source(
              Thesis.at("equations 2.28 to 2.30")
                  + " The formulas are derived from the two processes, as it does not write out the"
                  + " total volatility.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Row row) {
    double horizon = row.number(HORIZON);
    double mean = Fractions.rate(row, TODAY) + Fractions.rate(row, RISE) * horizon / 2;
    double added = Fractions.rate(row, VOLATILITY) * horizon / Math.sqrt(3);
    // The PD takes half of the added variance off the log growth, which a moving rate does not.
    row.set(DRIFT, mean - added * added / 2);
    row.set(ADDED_VOLATILITY, added);
  }
}
