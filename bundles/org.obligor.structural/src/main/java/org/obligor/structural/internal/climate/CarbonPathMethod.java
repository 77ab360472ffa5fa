package org.obligor.structural.internal.climate;

import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.osgi.service.component.annotations.Component;

/** {@code carbon_path}: the carbon price of a year. */
@Component(service = Method.class)
public final class CarbonPathMethod implements Formula {
  private static final Argument YEAR =
      Argument.number("year", "The year whose price is wanted. It need not be whole.");
  private static final Result PRICE =
      Result.money("price", CarbonArguments.PRICES, "The price of a tonne in that year.");

  private static final Declaration DECLARATION =
      Declaration.of("carbon_path", "The carbon price in one year, from a scenario's path.")
          .arguments(CarbonArguments.YEARS, CarbonArguments.PRICES, YEAR)
          .results(PRICE)
          .formula(CarbonArguments.ON_THE_PATH)
          .assumptions("A path in steps of five years spreads a sudden rise over all five.")
          .source(
              Thesis.at("section 4.2.5")
                  + " It uses each path's average yearly rise, which cannot show a delayed"
                  + " transition.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Row row) {
    row.set(PRICE, CarbonArguments.path(row).price(row.number(YEAR)));
  }
}
