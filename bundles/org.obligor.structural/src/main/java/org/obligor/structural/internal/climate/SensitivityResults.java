package org.obligor.structural.internal.climate;

import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.structural.internal.maths.climate.Sensitivities;

/** The PD's derivatives by the channels that every firm has. */
final class SensitivityResults {
  static final Result ASSETS =
      Result.number(
          "sensitivity_to_assets",
          "The derivative of the PD by ln A: points of PD per 1% more assets.");
  static final Result DRIFT =
      Result.number("sensitivity_to_drift", "By μ: points of PD per point of drift.");
  static final Result VOLATILITY =
      Result.number("sensitivity_to_volatility", "By σ: points of PD per point of volatility.");
  static final Result DEBT =
      Result.number("sensitivity_to_debt", "By ln debt: points of PD per 1% more debt.");
  static final Result HORIZON =
      Result.number("sensitivity_to_horizon", "By T: the PD, as a fraction, per year.");

  private SensitivityResults() {}

  static void set(Row row, Sensitivities found) {
    row.set(ASSETS, found.assets());
    row.set(DRIFT, found.drift());
    row.set(VOLATILITY, found.volatility());
    row.set(DEBT, found.debt());
    row.set(HORIZON, found.horizon());
  }
}
