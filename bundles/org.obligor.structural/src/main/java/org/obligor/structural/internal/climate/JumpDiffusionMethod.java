package org.obligor.structural.internal.climate;

import org.obligor.engine.method.Argument;
import org.obligor.engine.method.CallSite;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Measure;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.structural.internal.maths.climate.Firm;
import org.obligor.structural.internal.maths.climate.JumpDiffusion;
import org.obligor.structural.internal.maths.climate.Jumps;
import org.osgi.service.component.annotations.Component;

/** {@code jump_diffusion}: Merton's model with assets that also jump. */
@Component(service = Method.class)
public final class JumpDiffusionMethod implements Formula {
  private static final String COMPENSATED = "compensated";
  private static final String UNCOMPENSATED = "uncompensated";
  private static final String POISSON = "poisson";
  private static final String THESIS = "thesis";
  private static final String MISMATCH = "the thesis's weighting belongs to the compensated form";

  private static final Argument INTENSITY =
      Argument.number("intensity", "λ: the expected number of jumps a year.")
          .within(Range.NOT_NEGATIVE);
  private static final Argument MEAN =
      Argument.number(
          "mean",
          "m: the mean of the log of one jump. A cost is negative: −cost / assets, or exactly ln(1"
              + " − cost / assets). Divide a yearly cost by the intensity.");
  private static final Argument DEVIATION =
      Argument.number("deviation", "s: the standard deviation of the log of one jump.")
          .within(Range.NOT_NEGATIVE);
  private static final Argument FORM =
      Argument.choice(
              "form",
              "Compensated jumps add variance but no expected loss; uncompensated ones add both.",
              COMPENSATED,
              UNCOMPENSATED)
          .orElse(COMPENSATED);
  private static final Argument WEIGHTING =
      Argument.choice(
              "weighting",
              "The thesis's weights serve only to reproduce its figures, in the compensated form.",
              POISSON,
              THESIS)
          .orElse(POISSON);

  private static final Result PD =
      Result.pd(
          "pd",
          Measure.RISK_NEUTRAL,
          FirmArguments.HORIZON,
          "The probability that the assets are worth less than the debt at the horizon.");
  private static final Result WITHOUT_JUMPS =
      Result.pd(
          "pd_without_jumps",
          Measure.RISK_NEUTRAL,
          FirmArguments.HORIZON,
          "The same at an intensity of 0.");
  private static final Result ASSET_CHANGE =
      Result.number(
          "expected_asset_change",
          "The share by which the jumps change the expected assets at the horizon: 0 if they are"
              + " compensated.");
  private static final Result BY_INTENSITY =
      Result.number(
          "sensitivity_to_intensity", "By λ: the PD, as a fraction, per further jump a year.");
  private static final Result BY_MEAN =
      Result.number("sensitivity_to_jump_mean", "By m: points of PD per point of the mean jump.");
  private static final Result BY_DEVIATION =
      Result.number(
          "sensitivity_to_jump_deviation", "By s: points of PD per point of the jumps' deviation.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "jump_diffusion",
              "The PD of a firm whose assets also jump, as when carbon prices rise in steps.")
          .arguments(
              FirmArguments.ASSETS,
              FirmArguments.VOLATILITY,
              FirmArguments.DEBT,
              FirmArguments.RATE,
              INTENSITY,
              MEAN,
              DEVIATION,
              FirmArguments.HORIZON,
              FORM,
              WEIGHTING,
              FirmArguments.SHOCK,
              FirmArguments.DEPENDENCY,
              FirmArguments.CARBON_DRIFT,
              FirmArguments.ADDED_VOLATILITY)
          .results(
              PD,
              WITHOUT_JUMPS,
              ASSET_CHANGE,
              SensitivityResults.ASSETS,
              SensitivityResults.DRIFT,
              SensitivityResults.VOLATILITY,
              SensitivityResults.DEBT,
              SensitivityResults.HORIZON,
              BY_INTENSITY,
              BY_MEAN,
              BY_DEVIATION)
          .formula(
              "pd = Σ Poisson(i; λ × T) × N(−d(i)), over i from 0 up. d(i) = (ln(A / debt) + (μ − λ"
                  + " × k − σ² / 2) × T + i × m) / √(σ² × T + i × s²). k = exp(m + s² / 2) − 1. "
                  + FirmArguments.SYMBOLS
                  + " The uncompensated form leaves out λ × k. The thesis's weighting multiplies"
                  + " the Poisson mean by exp(m + s² / 2). The sum runs outwards from the likeliest"
                  + " number of jumps until the rest cannot change the PD.")
          .assumptions(
              "In the compensated form the drift makes up for the jumps. They add variance but no"
                  + " expected loss, so gains raise the PD much as losses do, and a firm whose debt"
                  + " exceeds its assets can get a lower PD.",
              "In the uncompensated form the jumps are a loss that today's asset value does not"
                  + " reflect. The PD is then a stress of the risk-neutral one, and implied by no"
                  + " price.",
              "Jumps arrive independently of one another and of the diffusion, at a constant rate.",
              FirmArguments.AT_HORIZON)
          .source(
              Thesis.at("section 3.3")
                  + " Its weights are those of a call's price, and understate the PD if jumps are"
                  + " losses; its rule for ending the sum can stop at the first term. Neither is"
                  + " followed by default.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void check(CallSite call) {
    if (call.text(FORM).orElse("").equals(UNCOMPENSATED)
        && call.text(WEIGHTING).orElse("").equals(THESIS)) {
      call.reject(
          WEIGHTING,
          "Uncompensated jumps have no other weighting: " + MISMATCH + ".",
          "Leave out the weighting or the form.");
    }
  }

  @Override
  public void compute(Row row) {
    Firm firm = FirmArguments.stressed(row);
    Jumps jumps =
        new Jumps(row.number(INTENSITY), row.number(MEAN), row.number(DEVIATION), form(row));
    if (jumps.intensity() > 0 && Math.max(Math.abs(jumps.mean()), jumps.deviation()) > 1) {
      row.warn(
          "the mean or deviation of the jumps is beyond 100%; they are shares of the assets, so"
              + " check the units");
    }
    JumpDiffusion found = JumpDiffusion.of(firm, jumps);
    row.set(PD, found.pd());
    row.set(WITHOUT_JUMPS, firm.pd());
    row.set(ASSET_CHANGE, jumps.expectedAssetChange(firm.horizon()));
    SensitivityResults.set(row, found.sensitivities());
    row.set(BY_INTENSITY, found.sensitivities().intensity());
    row.set(BY_MEAN, found.sensitivities().jumpMean());
    row.set(BY_DEVIATION, found.sensitivities().jumpDeviation());
  }

  private static Jumps.Form form(Row row) {
    boolean thesis = row.text(WEIGHTING).equals(THESIS);
    if (row.text(FORM).equals(COMPENSATED)) {
      return thesis ? Jumps.Form.THESIS : Jumps.Form.COMPENSATED;
    }
    if (thesis) {
      throw new MethodException(MISMATCH);
    }
    return Jumps.Form.UNCOMPENSATED;
  }
}
