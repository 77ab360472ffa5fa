package org.obligor.structural.internal;

import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Measure;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.structural.Merton;
import org.osgi.service.component.annotations.Component;

/** {@code merton}: a PD from the value and volatility of equity. */
@Component(service = Method.class)
public final class MertonMethod implements Formula {
  private static final double HIGHEST_PLAUSIBLE_VOLATILITY = 5;
  private static final double LARGEST_PLAUSIBLE_RATE = 1;

  private static final Argument EQUITY =
      Argument.money("equity", "The market value of the firm's shares.").within(Range.POSITIVE);
  private static final Argument VOLATILITY =
      Argument.number(
              "volatility",
              "The annual volatility of the equity, such as 35%. Above 500% the row gets a"
                  + " warning.")
          .within(Range.POSITIVE);
  private static final Argument DEBT =
      Argument.money("debt", "The debt due at the horizon, in the same unit as the equity.")
          .within(Range.NOT_NEGATIVE);
  private static final Argument RATE =
      Argument.number(
          "rate",
          "The annual risk-free rate, continuously compounded. It may be negative. Beyond 100%"
              + " either way the row gets a warning.");
  private static final Argument HORIZON =
      Argument.number("horizon", "The years until the debt is due.")
          .within(Range.POSITIVE)
          .orElse(1);

  private static final Result PD =
      Result.pd(
          "pd",
          Measure.RISK_NEUTRAL,
          HORIZON,
          "The probability that the assets are worth less than the debt at the horizon.");
  private static final Result DISTANCE =
      Result.number(
          "distance_to_default",
          "d2: by how many standard deviations the log of the assets is expected to exceed that of"
              + " the debt at the horizon.");
  private static final Result ASSET_VALUE =
      Result.money("asset_value", EQUITY, "The implied market value of the firm's assets.");
  private static final Result ASSET_VOLATILITY =
      Result.number(
          "asset_volatility", Range.NOT_NEGATIVE, "The implied annual volatility of the assets.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "merton",
              "The risk-neutral PD of a listed firm, from the value and volatility of its equity.")
          .arguments(EQUITY, VOLATILITY, DEBT, RATE, HORIZON)
          .results(PD, DISTANCE, ASSET_VALUE, ASSET_VOLATILITY)
          .formula(
              "The asset value A and asset volatility σ solve two equations together: equity = A ×"
                  + " N(d1) − debt × exp(−rate × horizon) × N(d2), and volatility × equity = σ × A"
                  + " × N(d1). Here N is the standard normal distribution function, d2 = (ln(A /"
                  + " debt) + (rate − σ² / 2) × horizon) / (σ × √horizon) and d1 = d2 + σ ×"
                  + " √horizon. The PD is N(−d2). A firm without debt has a PD of 0, an infinite"
                  + " distance to default, and assets equal to its equity.")
          .assumptions(
              "The assets follow a geometric Brownian motion with constant volatility, and pay"
                  + " nothing out.",
              "All debt is due at the horizon, and the firm cannot default before then.",
              "The assets grow at the risk-free rate, so the PD is risk-neutral and not an expected"
                  + " frequency of defaults.",
              "Asset values do not jump, so the PDs of stable firms come out very close to 0."
                  + " Consider a floor.")
          .source(
              "Merton (1974), as given in section 4.2 of Arnar Jökull Laxdal and Ingi Ásmundsson"
                  + " (2025), \"Credit Risk Modeling for European Utility Companies: A Hybrid"
                  + " Approach\", master's thesis. The thesis describes solving the equations one"
                  + " after the other; here both hold at once.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Row row) {
    double equity = row.number(EQUITY);
    double volatility = row.number(VOLATILITY);
    double debt = row.number(DEBT);
    double rate = row.number(RATE);
    if (volatility > HIGHEST_PLAUSIBLE_VOLATILITY) {
      row.warn(
          "the volatility is above 500%; if 35 stands for 35%, write 35% or declare the column in"
              + " percent");
    }
    if (Math.abs(rate) > LARGEST_PLAUSIBLE_RATE) {
      row.warn(
          "the rate is beyond 100% a year; if 3 stands for 3%, write 3% or declare the column in"
              + " percent");
    }
    Merton.Solution firm = Merton.solve(equity, volatility, debt, rate, row.number(HORIZON));
    row.set(PD, firm.pd());
    row.set(DISTANCE, firm.distanceToDefault());
    row.set(ASSET_VALUE, firm.assetValue());
    row.set(ASSET_VOLATILITY, firm.assetVolatility());
  }
}
