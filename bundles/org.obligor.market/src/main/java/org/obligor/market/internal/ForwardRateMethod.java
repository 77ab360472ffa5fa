package org.obligor.market.internal;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Exhibit;
import org.obligor.engine.method.Exhibit.Heading;
import org.obligor.engine.method.Exhibit.Style;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.market.internal.maths.Compounding;
import org.obligor.market.internal.maths.Tenors;
import org.obligor.market.internal.maths.ZeroCurve;
import org.osgi.service.component.annotations.Component;

/** {@code forward_rate}: the risk-free rate that a curve implies for a later period. */
@Component(service = Method.class)
public final class ForwardRateMethod implements Formula {

  private static final Argument START =
      Argument.number("start", "The years until the period begins.")
          .within(Range.NOT_NEGATIVE)
          .orElse(1);
  private static final Argument HORIZON =
      Argument.number("horizon", "The years that it lasts.").within(Range.POSITIVE).orElse(1);

  private static final Result RATE =
      Result.number(
          "rate", Range.FINITE, "The forward rate, continuously compounded, as merton takes it.");
  private static final Result ANNUAL =
      Result.number("annual", Range.FINITE, "The same, compounded annually.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "forward_rate", "The risk-free rate that today's curve implies for a later period.")
          .arguments(
              RiskFree.TENOR,
              RiskFree.RATE,
              START,
              HORIZON,
              RiskFree.COMPOUNDING,
              RiskFree.DAY_COUNT,
              Terms.AS_OF)
          .results(RATE, ANNUAL)
          .formula(
              "rate = (z(start + horizon) × (start + horizon) − z(start) × start) / horizon, where"
                  + " z is the zero rate after conversion to continuous compounding on ACT/365F;"
                  + " annual = exp(rate) − 1.")
          .assumptions("As a forecast, it takes the curve to hold no premium for term.")
          .source(Terms.PAPER + ", equation 29, which gives the annual rate.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Row row) {
    ZeroCurve curve = new RiskFree(row).latest();
    double start = row.number(START);
    double horizon = row.number(HORIZON);
    double rate = curve.forward(start, horizon);
    row.set(RATE, rate);
    row.set(ANNUAL, Compounding.ANNUAL.fromContinuous(rate));
    if (row.wantsExhibits()) {
      double end = Math.max(start + horizon, StatUtils.max(curve.rates().xs()));
      row.show(
          new Exhibit.Chart(
              "Zero and forward rates",
              Pictures.TENOR,
              Heading.percent("Continuous rate"),
              List.of(
                  Pictures.line("Today", Style.LINE, Pictures.upTo(end), curve::rate),
                  Pictures.line(
                      "Implied for " + Tenors.name(start) + " from today",
                      Style.LINE,
                      Pictures.upTo(end - start).skip(1),
                      length -> curve.forward(start, length)),
                  Pictures.dot("Read off", horizon, rate))));
    }
  }
}
