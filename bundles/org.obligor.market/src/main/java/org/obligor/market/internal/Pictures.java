package org.obligor.market.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.obligor.engine.method.Exhibit.Curve;
import org.obligor.engine.method.Exhibit.Heading;
import org.obligor.engine.method.Exhibit.HeatMap;
import org.obligor.engine.method.Exhibit.Point;
import org.obligor.engine.method.Exhibit.Style;
import org.obligor.market.internal.maths.QuoteHistory;

/** Parts of the charts of this bundle. */
final class Pictures {
  static final Heading TENOR = Heading.number("Tenor in years");
  static final Heading YEARS = Heading.number("Years from today");
  static final Heading DATE = Heading.date("Date");

  private static final int STEPS = 120;

  private Pictures() {}

  /** As percentages, if the values could be rates. */
  static Heading heading(String name, double[] values) {
    return Arrays.stream(values).noneMatch(value -> Math.abs(value) > 1)
        ? Heading.percent(name)
        : Heading.number(name);
  }

  static Curve dots(String name, double[] xs, double[] ys) {
    return new Curve(
        name,
        Style.POINTS,
        IntStream.range(0, xs.length).mapToObj(i -> new Point(xs[i], ys[i])).toList());
  }

  static Curve dot(String name, double x, double y) {
    return new Curve(name, Style.POINTS, List.of(new Point(x, y)));
  }

  static Curve line(String name, Style style, DoubleStream xs, DoubleUnaryOperator y) {
    return new Curve(
        name,
        style,
        xs.sorted().distinct().mapToObj(x -> new Point(x, y.applyAsDouble(x))).toList());
  }

  /** Enough places from 0 to an end for a curve to look smooth. */
  static DoubleStream upTo(double end) {
    return IntStream.rangeClosed(0, STEPS).mapToDouble(i -> end * i / STEPS);
  }

  /** Of a history without gaps. */
  static HeatMap surface(String title, String name, QuoteHistory history) {
    double[] tenors = history.tenors();
    List<double[]> rows = IntStream.range(0, tenors.length).mapToObj(history::quotes).toList();
    return new HeatMap(
        title,
        DATE,
        TENOR,
        heading(name, rows.stream().flatMapToDouble(Arrays::stream).toArray()),
        history.dates().stream().map(date -> (double) date.toEpochDay()).toList(),
        Arrays.stream(tenors).boxed().toList(),
        rows.stream().map(row -> Arrays.stream(row).boxed().toList()).toList());
  }
}
