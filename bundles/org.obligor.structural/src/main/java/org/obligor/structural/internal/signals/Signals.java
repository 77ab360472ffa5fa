package org.obligor.structural.internal.signals;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.Exhibit.Curve;
import org.obligor.engine.method.Exhibit.Point;
import org.obligor.engine.method.Exhibit.Style;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Parameters;
import org.obligor.engine.method.Range;

/** What the market-signal methods declare and read alike. */
final class Signals {
  static final Argument DISTANCE =
      Argument.number("distance", "A distance to default, such as merton's. It may be infinite.")
          .within(Range.ALL);
  static final Argument HORIZON =
      Argument.number("horizon", "The years within which the outcomes or rates count a default.")
          .within(Range.POSITIVE)
          .with(Trait.CONSTANT)
          .orElse(1);
  static final String OWN_FORM =
      " It states the properties, but withholds the function: this form is Obligor's own.";

  private Signals() {}

  static String source(String section) {
    return "Giorgio Baldassarri and Alma Chen (2016), \"PD Model Market Signals: An Enhanced Structural Probability Of Default Model\", under \"%s\"."
        .formatted(section);
  }

  /** One of several fitted arrays that go together. */
  static double[] stored(Parameters fitted, String name, int size) {
    double[] numbers = fitted.numbers(name);
    if (numbers.length != size) {
      throw new MethodException(
          "the fitted parameter %s must be of length %s".formatted(name, size));
    }
    return numbers;
  }

  /** Leaves out the points that cannot be drawn, such as the log-odds of a rate of 0. */
  static Curve curve(String name, Style style, Stream<Point> points) {
    return new Curve(
        name, style, points.filter(point -> Double.isFinite(point.x() + point.y())).toList());
  }

  static Curve line(String name, double from, double to, DoubleUnaryOperator function) {
    return curve(
        name,
        Style.LINE,
        IntStream.rangeClosed(0, 100)
            .mapToDouble(i -> from + (to - from) * i / 100)
            .mapToObj(x -> new Point(x, function.applyAsDouble(x))));
  }
}
