package org.obligor.market.internal;

import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.market.internal.maths.HazardCurve;
import org.osgi.service.component.annotations.Component;

/** {@code credit_triangle}: the PD that one spread implies. */
@Component(service = Method.class)
public final class CreditTriangleMethod implements Formula {

  private static final Argument SPREAD =
      Argument.number(
              "spread",
              "A CDS premium or Z-spread for the horizon, as a fraction a year. Above 100% or below"
                  + " 0.1 bp the row gets a warning.")
          .within(Range.NOT_NEGATIVE);

  private static final Result HAZARD =
      Result.number("hazard", Range.NOT_NEGATIVE, "The rate of default, per year.");

  private static final Declaration DECLARATION =
      Declaration.of("credit_triangle", "The PD that one credit spread implies.")
          .arguments(SPREAD, Terms.RECOVERY, Terms.HORIZON)
          .results(Terms.PD, HAZARD)
          .formula("hazard = spread / (1 − recovery); pd = 1 − exp(−hazard × horizon).")
          .assumptions(
              Terms.RISK_NEUTRAL,
              "The hazard is constant up to the horizon. On a steep or inverted curve,"
                  + " cds_bootstrap is closer.")
          .source(Terms.PAPER + ", equations 7 and 8.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Row row) {
    Terms.warnIfImplausible(row, row.number(SPREAD));
    HazardCurve curve = HazardCurve.triangle(row.number(SPREAD), row.number(Terms.RECOVERY));
    row.set(Terms.PD, curve.pd(row.number(Terms.HORIZON)));
    row.set(HAZARD, curve.cumulative(1));
  }
}
