package com.example.lifetime;

import org.obligor.engine.method.Argument;
import org.obligor.engine.method.ClosedForm;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Exportable;
import org.obligor.engine.method.Expression;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Measure;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Parameters;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.osgi.service.component.annotations.Component;

/** Adds {@code lifetime_pd} to the language. */
@Component(service = Method.class)
public final class LifetimePd implements Formula, Exportable {
  private static final Argument PD = Argument.probability("pd", "The PD over one year.");
  private static final Argument YEARS =
      Argument.number("years", "The remaining life.").within(Range.POSITIVE).orElse(5);
  private static final Result LIFETIME =
      Result.pd("pd", Measure.REAL_WORLD, YEARS, "The PD over the remaining life.").inMeasureOf(PD);
  private static final Result SURVIVAL =
      Result.number("survival", Range.PROBABILITY, "The chance of no default in that time.");

  @Override
  public Declaration declaration() {
    return Declaration.of("lifetime_pd", "A PD over several years, at a constant hazard.")
        .arguments(PD, YEARS)
        .results(LIFETIME, SURVIVAL)
        .formula("survival = (1 - pd) ^ years, and the PD is 1 - survival.")
        .assumptions("Each year is as risky as the first.")
        .build();
  }

  @Override
  public void compute(Row row) {
    double survival = Math.pow(1 - row.number(PD), row.number(YEARS));
    row.set(LIFETIME, 1 - survival);
    row.set(SURVIVAL, survival);
  }

  /** The same as an expression, so that models which call the method can be exported. */
  @Override
  public void describe(Parameters fitted, ClosedForm form) {
    Expression one = Expression.of(1);
    Expression survival = one.minus(form.value(PD)).power(form.value(YEARS));
    form.set(LIFETIME, one.minus(survival));
    form.set(SURVIVAL, survival);
  }
}
