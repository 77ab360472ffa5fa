package org.obligor.structural.internal.climate;

import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.osgi.service.component.annotations.Component;

/** {@code carbon_present_value}: what the carbon costs along a path are worth now. */
@Component(service = Method.class)
public final class CarbonPresentValueMethod implements Formula {
  private static final Range CALENDAR = Range.closed(0, 9999);
  private static final Argument YEAR =
      Argument.number("year", "The year of the valuation. The first payment is a year later.")
          .within(CALENDAR)
          .with(Trait.WHOLE);
  private static final Argument UNTIL =
      Argument.number("until", "The year of the last payment.").within(CALENDAR).with(Trait.WHOLE);
  private static final Argument DISCOUNT =
      Argument.number("discount", "The discount rate, annually compounded.")
          .within(new Range(-1, false, 1, true));
  private static final Argument REDUCTION =
      Argument.number(
              "reduction",
              "The share by which the emissions fall each year; negative if they grow.")
          .within(Range.closed(-1, 1))
          .orElse(0);
  private static final Argument PRICED_IN =
      Argument.money(
              "priced_in", "The price that the asset value reflects already, such as today's.")
          .within(Range.NOT_NEGATIVE)
          .orElse(0);

  private static final Result VALUE =
      Result.money("value", CarbonArguments.PRICES, "The present value of the costs.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "carbon_present_value",
              "The present value of a firm's carbon costs along a path of prices.")
          .arguments(
              CarbonArguments.EMISSIONS,
              CarbonArguments.YEARS,
              CarbonArguments.PRICES,
              YEAR,
              UNTIL,
              DISCOUNT,
              REDUCTION,
              PRICED_IN)
          .results(VALUE)
          .formula(
              "value = Σ emissions × (1 − reduction)^t × max(0, price(year + t) − priced_in) / (1 +"
                  + " discount)^t, over t from 1 to until − year. "
                  + CarbonArguments.ON_THE_PATH)
          .assumptions("Cutting emissions costs nothing, and no cost after the last year counts.")
          .source(
              Thesis.at("equation 2.26")
                  + " It names the reduction but gives no formula: this one is Obligor's.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Row row) {
    double perTonne =
        CarbonArguments.path(row)
            .presentValue(
                (int) row.number(YEAR),
                (int) row.number(UNTIL),
                row.number(DISCOUNT),
                row.number(REDUCTION),
                row.number(PRICED_IN));
    row.set(VALUE, row.number(CarbonArguments.EMISSIONS) * perTonne);
  }
}
