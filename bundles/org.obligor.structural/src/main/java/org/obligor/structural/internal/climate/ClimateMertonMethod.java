package org.obligor.structural.internal.climate;

import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Measure;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.structural.internal.maths.climate.Firm;
import org.obligor.structural.internal.maths.climate.JumpDiffusion;
import org.obligor.structural.internal.maths.climate.Jumps;
import org.osgi.service.component.annotations.Component;

/** {@code climate_merton}: Merton's PD after shocks to the assets, their drift and volatility. */
@Component(service = Method.class)
public final class ClimateMertonMethod implements Formula {
  private static final Result PD =
      Result.pd(
          "pd",
          Measure.RISK_NEUTRAL,
          FirmArguments.HORIZON,
          "The probability that the stressed assets are worth less than the debt at the horizon.");
  private static final Result DISTANCE =
      Result.number("distance_to_default", "After all channels.");
  private static final Result ASSET_VALUE =
      Result.money(
          "asset_value", FirmArguments.ASSETS, "A: the assets after the shock and the dependency.");
  private static final Result ASSET_VOLATILITY =
      Result.number("asset_volatility", Range.NOT_NEGATIVE, "σ: the total volatility.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "climate_merton",
              "Merton's PD from known assets, after climate risk has lowered them, slowed their"
                  + " growth or made them more volatile.")
          .arguments(
              FirmArguments.ASSETS,
              FirmArguments.VOLATILITY,
              FirmArguments.DEBT,
              FirmArguments.RATE,
              FirmArguments.HORIZON,
              FirmArguments.SHOCK,
              FirmArguments.DEPENDENCY,
              FirmArguments.CARBON_DRIFT,
              FirmArguments.ADDED_VOLATILITY)
          .results(
              PD,
              DISTANCE,
              ASSET_VALUE,
              ASSET_VOLATILITY,
              SensitivityResults.ASSETS,
              SensitivityResults.DRIFT,
              SensitivityResults.VOLATILITY,
              SensitivityResults.DEBT,
              SensitivityResults.HORIZON)
          .formula(
              "pd = N(−distance_to_default). distance_to_default = (ln(A / debt) + (μ − σ² / 2) ×"
                  + " T) / (σ × √T). "
                  + FirmArguments.SYMBOLS)
          .assumptions(
              "Today's asset value does not reflect the stress yet. What the market has priced in"
                  + " is otherwise counted twice.",
              "The PD is a stress of the risk-neutral one, and not an expected frequency of"
                  + " defaults.",
              FirmArguments.AT_HORIZON)
          .source(
              Thesis.at("equations 2.17, 2.24 and 2.28, and section 2.3.3")
                  + " It does not write out the total volatility: adding the variances is Obligor's"
                  + " reading.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Row row) {
    Firm firm = FirmArguments.stressed(row);
    row.set(PD, firm.pd());
    row.set(DISTANCE, firm.distanceToDefault());
    row.set(ASSET_VALUE, firm.assets());
    row.set(ASSET_VOLATILITY, firm.volatility());
    SensitivityResults.set(row, JumpDiffusion.of(firm, Jumps.NONE).sensitivities());
  }
}
