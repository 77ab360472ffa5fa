package org.obligor.structural.internal.climate;

import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.osgi.service.component.annotations.Component;

/** {@code carbon_shock}: a carbon cost as a share of assets or earnings. */
@Component(service = Method.class)
public final class CarbonShockMethod implements Formula {
  private static final Argument COST =
      Argument.money(
              "cost", "Emissions times the added price of a tonne, or a carbon_present_value.")
          .within(Range.NOT_NEGATIVE);
  private static final Result SHOCK =
      Result.number(
          "shock", Range.NOT_NEGATIVE, "The share of the assets that is lost. It may exceed 100%.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "carbon_shock", "The share of its assets that a carbon cost takes from a firm.")
          .arguments(COST, CarbonArguments.BASE)
          .results(SHOCK)
          .formula("shock = cost / base.")
          .assumptions(
              "Over the assets, the cost is paid once. Over EBITDA it is paid every year, and the"
                  + " assets are worth a fixed multiple of the earnings.",
              "The firm passes none of the cost on to its customers.")
          .source(Thesis.at("equations 2.22, 2.26 and 2.32"))
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Row row) {
    double cost = row.number(COST);
    row.set(SHOCK, cost / row.number(CarbonArguments.BASE));
  }
}
