package org.obligor.structural.internal;

import org.obligor.engine.maths.Normal;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Measure;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.structural.internal.maths.Assets;
import org.osgi.service.component.annotations.Component;

/** {@code black_cox}: default at the first moment at which the assets touch a barrier. */
@Component(service = Method.class)
public final class BlackCoxMethod implements Formula {
  private static final Argument ASSETS =
      Argument.money("assets", "The market value of the assets.").within(Range.POSITIVE);
  private static final Argument VOLATILITY =
      Argument.number("volatility", "Their annual volatility.").within(Range.POSITIVE);
  private static final Argument BARRIER =
      Argument.money("barrier", "The default point at the horizon.").within(Range.NOT_NEGATIVE);
  private static final Argument GROWTH =
      Argument.number(
              "barrier_growth",
              "The continuous annual rate at which the barrier grows to that value.")
          .orElse(0);
  private static final Argument DRIFT =
      Argument.number("drift", "The expected annual return on the assets, continuously compounded.")
          .with(Argument.Trait.OPTIONAL);

  private static final Result PD =
      Result.pd(
          "pd",
          Measure.RISK_NEUTRAL,
          Market.HORIZON,
          "The probability that the assets touch the barrier by the horizon.");
  private static final Result AT_HORIZON =
      Result.pd(
          "pd_at_horizon",
          Measure.RISK_NEUTRAL,
          Market.HORIZON,
          "Merton's PD, which looks at the horizon only.");
  private static final Result REAL_WORLD_PD =
      Result.pd(
          "real_world_pd",
          Measure.REAL_WORLD,
          Market.HORIZON,
          "As pd, with the drift for the rate; missing without one.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "black_cox", "The PD of a firm that defaults as soon as its assets touch a barrier.")
          .arguments(ASSETS, VOLATILITY, BARRIER, Market.RATE, Market.HORIZON, GROWTH, DRIFT)
          .results(PD, AT_HORIZON, REAL_WORLD_PD)
          .formula(
              "pd = N(−(b + ν T) / (σ √T)) + exp(−2 ν b / σ²) × N((ν T − b) / (σ √T)), where T is"
                  + " the horizon, σ the volatility, b = ln(assets / barrier) + barrier_growth × T"
                  + " and ν = rate − σ² / 2 − barrier_growth. It is 1 if the assets are at or below"
                  + " the barrier already.")
          .assumptions(
              "The assets follow a geometric Brownian motion, and are watched without a break.",
              "Assets and volatility that come from merton or merton_iterative were implied without"
                  + " a barrier.")
          .source("The first-passage model of Black and Cox (1976).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Row row) {
    Assets assets = new Assets(row.number(ASSETS), Fractions.volatility(row, VOLATILITY));
    double barrier = row.number(BARRIER);
    double growth = Fractions.rate(row, GROWTH);
    double rate = Fractions.rate(row, Market.RATE);
    double horizon = row.number(Market.HORIZON);
    row.set(PD, assets.firstPassage(barrier, growth, rate, horizon));
    row.set(AT_HORIZON, Normal.cdf(-assets.distance(barrier, rate, horizon)));
    if (row.has(DRIFT)) {
      row.set(REAL_WORLD_PD, assets.firstPassage(barrier, growth, row.number(DRIFT), horizon));
    }
  }
}
