package org.obligor.statistical.internal;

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
import org.obligor.statistical.internal.maths.WeibullCurve;
import org.osgi.service.component.annotations.Component;

/** {@code weibull}: PDs for any horizon, from a one-year and a five-year PD. */
@Component(service = Method.class)
public final class WeibullMethod implements Formula, Exportable {
  private static final Argument ONE_YEAR =
      Argument.probability("one_year", "The PD over one year.");
  private static final Argument FIVE_YEAR =
      Argument.probability("five_year", "The cumulative PD over five years; at least one_year.");
  private static final Argument HORIZON =
      Argument.number("horizon", "In years. It need not be whole.").within(Range.POSITIVE);

  private static final Result CUMULATIVE =
      Result.pd("cumulative", Measure.REAL_WORLD, HORIZON, "The PD from now to the horizon.")
          .inMeasureOf(ONE_YEAR);
  private static final Result FORWARD =
      Result.pd(
              "forward",
              Measure.REAL_WORLD,
              "The PD in the year that ends at the horizon, for an obligor that lives to its start."
                  + " Below one year it is the cumulative PD, and so covers less than a year.")
          .inMeasureOf(ONE_YEAR);
  private static final Result ANNUALISED =
      Result.pd(
              "annualised",
              Measure.REAL_WORLD,
              "The constant yearly PD that gives the same cumulative PD.")
          .inMeasureOf(ONE_YEAR);
  private static final Result SHAPE =
      Result.number(
          "shape",
          Range.NOT_NEGATIVE,
          "Above 1 if the risk rises with time, below 1 if it falls, and 0 if the two PDs are"
              + " equal.");
  private static final Result SCALE =
      Result.number(
          "scale",
          "The years by which the cumulative PD reaches 63.2%; missing if the two PDs are equal.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "weibull",
              "The PD over any horizon, on a Weibull curve through a one-year and a five-year PD.")
          .arguments(ONE_YEAR, FIVE_YEAR, HORIZON)
          .results(CUMULATIVE, FORWARD, ANNUALISED, SHAPE, SCALE)
          .formula(
              "The cumulative PD at t years is C(t) = 1 − exp(−(t / scale) ^ shape), with C(1) ="
                  + " one_year and C(5) = five_year. forward = (C(t) − C(u)) / (1 − C(u)), where u"
                  + " = max(t − 1, 0), and annualised = 1 − (1 − C(t)) ^ (1 / t). Two PDs of 0 give"
                  + " 0 throughout, and two of 100% give 100%. Other equal PDs give a flat curve,"
                  + " with a warning. No curve rises from 0 or to 100%, so such rows are refused,"
                  + " as are those whose five-year PD is the lower.")
          .assumptions(
              "The hazard only rises or only falls with time; it has no hump.",
              "Both PDs are in the same measure.",
              "Horizons below one year or beyond five are extrapolated.")
          .source(
              Paper.section("5.1")
                  + " It names the curve without writing it out; this form reproduces its table"
                  + " 17.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Row row) {
    double oneYear = row.number(ONE_YEAR);
    WeibullCurve curve = new WeibullCurve(oneYear, row.number(FIVE_YEAR));
    if (curve.isFlat() && oneYear > 0 && oneYear < 1) {
      row.warn(
          "the five-year PD equals the one-year PD, which leaves no risk after the first year;"
              + " check whether both meet the same floor or ceiling");
    }
    double horizon = row.number(HORIZON);
    row.set(CUMULATIVE, curve.cumulative(horizon));
    row.set(FORWARD, curve.forward(horizon));
    row.set(ANNUALISED, curve.annualised(horizon));
    row.set(SHAPE, curve.shape());
    curve.scale().ifPresent(scale -> row.set(SCALE, scale));
  }

  @Override
  public void describe(Parameters fitted, ClosedForm form) {
    WeibullForm curve = new WeibullForm(form.value(ONE_YEAR), form.value(FIVE_YEAR));
    form.reject(curve.hasNoCurve());
    Expression horizon = form.value(HORIZON);
    form.set(CUMULATIVE, curve.cumulative(horizon));
    form.set(FORWARD, curve.forward(horizon));
    form.set(ANNUALISED, curve.annualised(horizon));
    form.set(SHAPE, curve.shape());
    form.set(SCALE, curve.scale());
  }
}
