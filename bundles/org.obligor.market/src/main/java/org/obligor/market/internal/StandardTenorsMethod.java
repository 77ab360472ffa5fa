package org.obligor.market.internal;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Exhibit;
import org.obligor.engine.method.Exhibit.Heading;
import org.obligor.engine.method.Exhibit.Style;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.market.internal.maths.LinearCurve;
import org.osgi.service.component.annotations.Component;

/** {@code standard_tenors}: spreads of any maturities, brought to those of the CDS market. */
@Component(service = Method.class)
public final class StandardTenorsMethod implements Formula {

  private static final double[] STANDARD = {0.5, 1, 2, 3, 4, 5, 7, 10};

  private static final Argument YEARS =
      Argument.series("years", "The years to maturity, in any order.").within(Range.NOT_NEGATIVE);
  private static final Argument GIVEN =
      Argument.series(
          "spread", "The spread at each. If it is dated, each date is a curve of its own.");
  private static final Argument TENORS =
      Argument.list(
              "tenors",
              "The tenors that are wanted, in years. Left out, they are 0.5, 1, 2, 3, 4, 5, 7 and"
                  + " 10.")
          .within(Range.POSITIVE)
          .with(Trait.OPTIONAL);

  private static final Result SPREAD =
      Result.series(
          "spread",
          "The spread at each tenor, shortest first; of a history, for one date after the other.");
  private static final Result TENOR = Result.series("tenor", "The tenor of each of those spreads.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "standard_tenors",
              "Brings spreads of any maturities to the tenors of the CDS market.")
          .arguments(YEARS, GIVEN, TENORS, Terms.ADDED_AS_OF)
          .results(SPREAD, TENOR)
          .formula(
              "Linear between the two nearest maturities, and flat before the first and after the"
                  + " last. Blank spreads are left out, and those of one maturity count as their"
                  + " mean; on the last date, either gives a warning. So does a last date over a"
                  + " week before as_of.")
          .assumptions("The spreads are of debt of one rank and currency.")
          .source(Terms.PAPER + ", section 3.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Row row) {
    double[] tenors =
        row.gives(TENORS)
            ? Arrays.stream(row.list(TENORS)).sorted().distinct().toArray()
            : STANDARD;
    Points points = new Points(row, YEARS, GIVEN);
    Points.Day latest = points.latest(points.isDated());
    points.warnIfStale(latest);
    LinearCurve curve = points.curve(latest);
    double[] spreads = Arrays.stream(tenors).map(curve::at).toArray();
    if (points.isDated()) {
      List<Points.Day> days =
          points.days().stream()
              .map(Points.Day::withoutBlanks)
              .filter(day -> day.xs().length > 0)
              .toList();
      Panel.set(
          row,
          TENOR,
          SPREAD,
          days.stream().map(day -> requireNonNull(day.date())).toList(),
          tenors,
          i -> days.get(i).curve());
    } else {
      row.set(SPREAD, spreads);
      row.set(TENOR, tenors);
    }
    if (row.wantsExhibits()) {
      row.show(
          new Exhibit.Chart(
              "Term structure" + latest.when(),
              Pictures.TENOR,
              Heading.percent("Spread"),
              List.of(
                  Pictures.dots("Given", latest.xs(), latest.ys()),
                  Pictures.dots("At standard tenors", tenors, spreads),
                  Pictures.line(
                      "Interpolated",
                      Style.GUIDE,
                      DoubleStream.concat(Arrays.stream(tenors), Arrays.stream(latest.xs())),
                      curve::at))));
    }
  }
}
