package org.obligor.statistical.internal;

import org.obligor.engine.maths.Normal;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.ClosedForm;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Exportable;
import org.obligor.engine.method.Expression;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Parameters;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.statistical.internal.maths.ImpliedAssets;
import org.osgi.service.component.annotations.Component;

/** {@code implied_assets}: the market value of a private firm's assets that its PD implies. */
@Component(service = Method.class)
public final class ImpliedAssetsMethod implements Formula, Exportable {
  private static final double HIGHEST_PLAUSIBLE_VOLATILITY = 2;
  private static final double LARGEST_PLAUSIBLE_DRIFT = 1;

  private static final Argument PD =
      Argument.number("pd", "The PD over the horizon.").within(new Range(0, false, 1, false));
  private static final Argument DEFAULT_POINT =
      Argument.money(
              "default_point",
              "The asset value below which the firm defaults, such as its short-term liabilities"
                  + " plus half the long-term ones.")
          .within(Range.POSITIVE);
  private static final Argument VOLATILITY =
      Argument.number(
              "volatility",
              "The annual volatility of the assets, as from peer_volatility. Above 200% the row"
                  + " gets a warning.")
          .within(Range.POSITIVE);
  private static final Argument DRIFT =
      Argument.number(
          "drift",
          "The expected annual return on the assets, continuously compounded; the risk-free rate"
              + " for a risk-neutral PD. Beyond 100% either way the row gets a warning.");
  private static final Argument HORIZON =
      Argument.number("horizon", "The years that the PD covers.").within(Range.POSITIVE).orElse(1);

  private static final Result ASSET_VALUE =
      Result.money("asset_value", DEFAULT_POINT, "The implied market value of the assets.");
  private static final Result DISTANCE =
      Result.number(
          "distance_to_default", Range.FINITE, "The distance to default that gives the PD.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "implied_assets",
              "The market value of a firm's assets at which Merton's model gives its PD.")
          .arguments(PD, DEFAULT_POINT, VOLATILITY, DRIFT, HORIZON)
          .results(ASSET_VALUE, DISTANCE)
          .formula(
              "distance_to_default = −N⁻¹(pd), where N is the standard normal distribution"
                  + " function. asset_value = default_point × exp(distance_to_default × volatility"
                  + " × √horizon − (drift − volatility² / 2) × horizon).")
          .assumptions(
              "The assets follow a geometric Brownian motion, and the firm can default only at the"
                  + " horizon.",
              "Real defaults have fatter tails than the normal distribution, so the value of a safe"
                  + " firm comes out too low. It is not a valuation.")
          .source(
              Paper.section("5.3")
                  + " It names the inputs but withholds the structural model: the choice of"
                  + " Merton's is Obligor's own.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Row row) {
    double pd = row.number(PD);
    double volatility = row.number(VOLATILITY);
    double drift = row.number(DRIFT);
    if (volatility > HIGHEST_PLAUSIBLE_VOLATILITY || Math.abs(drift) > LARGEST_PLAUSIBLE_DRIFT) {
      row.warn(
          "the volatility is above 200% or the drift beyond 100% a year; if 5 stands for 5%, write"
              + " 5%");
    }
    row.set(
        ASSET_VALUE,
        ImpliedAssets.value(pd, row.number(DEFAULT_POINT), volatility, drift, row.number(HORIZON)));
    row.set(DISTANCE, -Normal.quantile(pd));
  }

  @Override
  public void describe(Parameters fitted, ClosedForm form) {
    Expression distance = form.value(PD).normalQuantile().negated();
    Expression volatility = form.value(VOLATILITY);
    Expression drift = form.value(DRIFT);
    Expression defaultPoint = form.value(DEFAULT_POINT);
    Expression horizon = form.value(HORIZON);
    Expression spread =
        distance.times(volatility).times(Expression.of(Expression.Operator.SQRT, horizon));
    Expression growth = drift.minus(volatility.times(volatility).over(2)).times(horizon);
    Expression value = defaultPoint.times(spread.minus(growth).exp());
    form.reject(value.is(0).or(value.is(Double.POSITIVE_INFINITY)));
    form.set(ASSET_VALUE, value);
    form.set(DISTANCE, distance);
  }
}
