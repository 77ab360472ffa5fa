package org.obligor.structural.internal;

import org.obligor.engine.maths.Normal;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Measure;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.structural.internal.maths.Assets;
import org.osgi.service.component.annotations.Component;

/** {@code merton_naive}: the form of Merton's distance to default, without solving for anything. */
@Component(service = Method.class)
public final class MertonNaiveMethod implements Formula {
  private static final double HIGHEST_RETURN = 5;

  private static final Argument PAST_RETURN =
      Argument.number(
          "past_return",
          "The share's return over the last year, which stands in for the drift of the assets."
              + " Beyond 500% the row gets a warning.");

  private static final Result PD =
      Result.pd("pd", Measure.REAL_WORLD, Market.HORIZON, "N(−distance_to_default).");
  private static final Result ASSET_VALUE =
      Result.money("asset_value", Market.EQUITY, "Equity plus debt.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "merton_naive",
              "A PD of Merton's form, from rules of thumb in place of his equations.")
          .arguments(Market.EQUITY, Market.VOLATILITY, Market.DEBT, PAST_RETURN, Market.HORIZON)
          .results(PD, Market.DISTANCE, ASSET_VALUE, Market.ASSET_VOLATILITY)
          .formula(
              "A = equity + debt. σ = (equity × volatility + debt × (0.05 + 0.25 × volatility)) /"
                  + " A. The distance to default is (ln(A / debt) + (past_return − σ² / 2) ×"
                  + " horizon) / (σ × √horizon).")
          .assumptions(
              "Debt is worth its face value.",
              "It is meant to rank firms. Calibrate it before using it as a PD.")
          .source("The naive predictor of Bharath and Shumway (2008).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Row row) {
    double debt = row.number(Market.DEBT);
    Assets assets = Assets.naive(row.number(Market.EQUITY), Market.equityVolatility(row), debt);
    double distance =
        assets.distance(
            debt, Fractions.upTo(row, PAST_RETURN, HIGHEST_RETURN), row.number(Market.HORIZON));
    row.set(PD, Normal.cdf(-distance));
    row.set(Market.DISTANCE, distance);
    row.set(ASSET_VALUE, assets.value());
    row.set(Market.ASSET_VOLATILITY, assets.volatility());
  }
}
