package org.obligor.market.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Exhibit;
import org.obligor.engine.method.Exhibit.Heading;
import org.obligor.engine.method.Exhibit.Style;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.market.internal.maths.LinearCurve;
import org.osgi.service.component.annotations.Component;

/** {@code interpolate}: a value read off a curve. */
@Component(service = Method.class)
public final class InterpolateMethod implements Formula {

  private static final Argument X =
      Argument.series("x", "Where the points lie, such as tenors, in any order.");
  private static final Argument Y = Argument.series("y", "The value at each x.");
  private static final Argument AT = Argument.number("at", "The x whose value is wanted.");

  private static final Result VALUE = Result.number("value", "The value of the curve there.");

  private static final Declaration DECLARATION =
      Declaration.of("interpolate", "Reads a value off straight lines between points.")
          .arguments(X, Y, AT, Terms.ADDED_AS_OF)
          .results(VALUE)
          .formula(
              "Linear between the two nearest points, and flat before the first and after the last."
                  + " A blank point is left out, and points that share an x count as their mean;"
                  + " either gives a warning.")
          .assumptions(
              "Dated points in which a date or an x comes twice are a history of curves. Its last"
                  + " date counts, with a warning if that is over a week before as_of.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Row row) {
    Points points = new Points(row, X, Y);
    Points.Day day = points.latest();
    points.warnIfStale(day);
    LinearCurve curve = points.curve(day);
    double at = row.number(AT);
    row.set(VALUE, curve.at(at));
    if (row.wantsExhibits()) {
      row.show(
          new Exhibit.Chart(
              row.wording(Y) + " by " + row.wording(X) + day.when(),
              Heading.number(row.wording(X)),
              Pictures.heading(row.wording(Y), day.ys()),
              List.of(
                  Pictures.dots("Given", day.xs(), day.ys()),
                  Pictures.line(
                      "Interpolated",
                      Style.GUIDE,
                      DoubleStream.concat(Arrays.stream(day.xs()), DoubleStream.of(at)),
                      curve::at),
                  Pictures.dot("Read off", at, curve.at(at)))));
    }
  }
}
