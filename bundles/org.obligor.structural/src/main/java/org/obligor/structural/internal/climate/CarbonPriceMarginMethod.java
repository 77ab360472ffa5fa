package org.obligor.structural.internal.climate;

import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.osgi.service.component.annotations.Component;

/** {@code carbon_price_margin}: the highest carbon price that keeps the PD within a limit. */
@Component(service = Method.class)
public final class CarbonPriceMarginMethod implements Formula {
  private static final Argument LIMIT =
      Argument.number("limit", "The highest PD allowed.").within(new Range(0, false, 1, false));

  private static final Result PRICE =
      Result.money(
          "price",
          FirmArguments.ASSETS,
          "The highest added price of a tonne. It is 0 if the limit is breached, and otherwise"
              + " infinite for a firm without emissions or debt.");
  private static final Result BREACHED =
      Result.flag("breached", "Whether the PD is above the limit even without a carbon cost.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "carbon_price_margin",
              "The highest carbon price whose direct shock to the assets keeps the PD within a"
                  + " limit.")
          .arguments(
              FirmArguments.ASSETS,
              FirmArguments.VOLATILITY,
              FirmArguments.DEBT,
              FirmArguments.RATE,
              CarbonArguments.EMISSIONS,
              CarbonArguments.BASE,
              LIMIT,
              FirmArguments.HORIZON,
              FirmArguments.DEPENDENCY,
              FirmArguments.CARBON_DRIFT,
              FirmArguments.ADDED_VOLATILITY)
          .results(PRICE, BREACHED)
          .formula(
              "price = shock × base / emissions, for the shock at which the PD reaches the limit."
                  + " limit = N(−(ln(A / debt) + (μ − σ² / 2) × T) / (σ × √T)). "
                  + FirmArguments.SYMBOLS)
          .assumptions(
              "The PD is that of climate_merton with a carbon_shock: it has no jumps, and none of"
                  + " the model's adjustments, floors and ceilings.")
          .source(Thesis.at("equations 2.32 and 2.33"))
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Row row) {
    double shock = FirmArguments.stressed(row, 0).bearableShock(row.number(LIMIT));
    double emissions = row.number(CarbonArguments.EMISSIONS);
    double base = row.number(CarbonArguments.BASE);
    row.set(
        PRICE,
        shock < 0 ? 0 : emissions == 0 ? Double.POSITIVE_INFINITY : shock * base / emissions);
    row.set(BREACHED, shock < 0);
  }
}
