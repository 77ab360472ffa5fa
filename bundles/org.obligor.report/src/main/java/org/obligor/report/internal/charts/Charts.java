package org.obligor.report.internal.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.obligor.engine.internal.account.Exhibits;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.method.Exhibit;
import org.obligor.report.internal.content.Colour;
import org.obligor.report.internal.content.Drawing;
import org.obligor.report.internal.content.Fill;
import org.obligor.report.internal.content.Page;

/** The kinds of chart. */
public final class Charts {
  private static final List<Colour> COLOURS =
      List.of(Colour.BLUE, Colour.ORANGE, Colour.TEAL, Colour.PURPLE, Colour.ROSE, Colour.OLIVE);
  private static final List<Colour> GUIDES = List.of(Colour.FAINT, Colour.ROSE, Colour.TEAL);
  private static final Exhibit.Heading ROWS = Exhibit.Heading.count("Rows");
  private static final double DOT = 3.6;
  private static final double LEGEND_LINE = 11;
  private static final int LONGEST_LEGEND = 24;

  private Charts() {}

  /** A histogram, and how many values lie beyond its ends. */
  public record Histogram(Drawing drawing, int below, int above) {}

  /** Empty if the chart has no points. */
  public static Optional<Drawing> of(Exhibit.Chart chart) {
    List<Exhibit.Curve> curves =
        chart.curves().stream().filter(curve -> !points(curve).isEmpty()).toList();
    if (curves.isEmpty()) {
      return Optional.empty();
    }
    Plot plot = new Plot(axis(curves, Exhibit.Point::y, chart.y(), 5), chart.y(), 112);
    DoubleUnaryOperator level = level(plot, curves, chart.x());
    int coloured = 0;
    double x = plot.left();
    double y = plot.bottom() + 35;
    for (int i = 0; i < curves.size(); i++) {
      Exhibit.Curve curve = curves.get(i);
      Colour colour = GUIDES.get((i - coloured) % GUIDES.size());
      if (curve.style() != Exhibit.Style.GUIDE) {
        colour = COLOURS.get(coloured % COLOURS.size());
        coloured++;
      }
      boolean dashed = curve.style() == Exhibit.Style.GUIDE || coloured > COLOURS.size();
      List<Drawing.Point> points =
          points(curve).stream()
              .map(
                  point ->
                      new Drawing.Point(plot.x(level.applyAsDouble(point.x())), plot.y(point.y())))
              .toList();
      boolean dotted = curve.style() == Exhibit.Style.POINTS || points.size() == 1;
      draw(plot, points, dotted, colour, dashed);
      name(plot, points, points(curve));
      List<Drawing.Point> outline =
          Exhibits.outline(curve).stream()
              .map(
                  point ->
                      new Drawing.Point(plot.x(level.applyAsDouble(point.x())), plot.y(point.y())))
              .toList();
      Fill pale = colour.towards(Colour.PAPER, 0.8);
      if (!outline.isEmpty()) {
        plot.underlay(new Drawing.Area(outline, pale));
      }
      if (i < LONGEST_LEGEND && !curve.name().isBlank()) {
        String name =
            Plot.cut(curve.name() + curve.band().map(band -> ", " + band.name()).orElse(""), 300);
        if (x + 20 + Plot.width(name) > Page.WIDTH) {
          x = plot.left();
          y += LEGEND_LINE;
        }
        if (!outline.isEmpty()) {
          plot.add(new Drawing.Patch(x, y - 6.1, 15, 7, pale, false));
        }
        draw(
            plot,
            dotted
                ? List.of(new Drawing.Point(x + 10, y - 2.6))
                : List.of(new Drawing.Point(x, y - 2.6), new Drawing.Point(x + 15, y - 2.6)),
            dotted,
            colour,
            dashed);
        plot.label(x + 19, y, name, Drawing.Anchor.START, Colour.INK);
        x += 32 + Plot.width(name);
      }
    }
    return Optional.of(plot.drawing(y - plot.bottom() - 23));
  }

  private static List<Exhibit.Point> points(Exhibit.Curve curve) {
    return curve.points().stream()
        .filter(point -> Double.isFinite(point.x()) && Double.isFinite(point.y()))
        .toList();
  }

  private static void draw(
      Plot plot, List<Drawing.Point> points, boolean dotted, Colour colour, boolean dashed) {
    if (dotted) {
      points.forEach(
          point ->
              plot.add(
                  new Drawing.Patch(
                      point.x() - DOT / 2, point.y() - DOT / 2, DOT, DOT, colour, true)));
    } else {
      plot.add(new Drawing.Line(points, colour, dashed ? 0.8 : 1.4, dashed));
    }
  }

  // From the right, since points crowd near the origin; one that has no room goes unnamed.
  private static void name(Plot plot, List<Drawing.Point> places, List<Exhibit.Point> points) {
    List<Drawing.Point> taken = new ArrayList<>();
    for (int i = places.size() - 1; i >= 0; i--) {
      Drawing.Point place = places.get(i);
      String label = Plot.cut(points.get(i).label(), 36);
      if (!label.isEmpty()
          && taken.stream()
              .noneMatch(
                  other ->
                      Math.abs(other.x() - place.x()) < Plot.width(label) + 3
                          && Math.abs(other.y() - place.y()) < 8)) {
        plot.label(place.x(), place.y() - 4, label, Drawing.Anchor.MIDDLE, Colour.INK);
        taken.add(place);
      }
    }
  }

  /** Draws the level axis, and gives the share of the width at which a value lies. */
  private static DoubleUnaryOperator level(
      Plot plot, List<Exhibit.Curve> curves, Exhibit.Heading heading) {
    if (heading.format() == Exhibit.Format.DATE) {
      double[] days = sorted(curves, Exhibit.Point::x);
      return plot.calendar(days[0], days[days.length - 1], heading);
    }
    Axis axis = axis(curves, Exhibit.Point::x, heading, 8);
    plot.level(axis, heading);
    return axis::place;
  }

  private static double[] sorted(
      List<Exhibit.Curve> curves, ToDoubleFunction<Exhibit.Point> coordinate) {
    return curves.stream()
        .flatMap(curve -> Stream.concat(points(curve).stream(), Exhibits.outline(curve).stream()))
        .mapToDouble(coordinate)
        .sorted()
        .toArray();
  }

  private static Axis axis(
      List<Exhibit.Curve> curves,
      ToDoubleFunction<Exhibit.Point> coordinate,
      Exhibit.Heading heading,
      int steps) {
    double[] values = sorted(curves, coordinate);
    boolean whole =
        heading.format() != Exhibit.Format.PERCENT
            && Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    return Axis.over(values[0], values[values.length - 1], steps, whole ? 1 : 0);
  }

  /** How many rows each name has. There is at least one name. */
  public static Drawing bars(String title, Map<String, Integer> counts) {
    Plot plot = new Plot(Axis.over(0, 1.12 * Collections.max(counts.values()), 4, 1), ROWS, 84);
    double room = plot.x(1.0 / counts.size()) - plot.left();
    double middle = plot.left() + room / 2;
    for (Map.Entry<String, Integer> bar : counts.entrySet()) {
      double width = Math.min(0.7 * room, 48);
      plot.bar(middle - width / 2, width, bar.getValue());
      String count = Numbers.count(bar.getValue());
      if (Plot.width(count) < room) {
        plot.label(middle, plot.y(bar.getValue()) - 3, count, Drawing.Anchor.MIDDLE, Colour.INK);
      }
      plot.label(
          middle,
          plot.bottom() + 11,
          Plot.cut(bar.getKey(), room),
          Drawing.Anchor.MIDDLE,
          Colour.INK);
      middle += room;
    }
    plot.title(title);
    return plot.drawing(0);
  }

  /**
   * Far tails are left out, or one outlier would squeeze all the rest into one bar.
   *
   * @param sorted at least one finite value, and no others
   */
  public static Histogram histogram(Exhibit.Heading heading, double[] sorted) {
    int n = sorted.length;
    double low = sorted[n / 20];
    double high = sorted[n - 1 - n / 20];
    double reach = high > low ? (high - low) / 2 : Double.POSITIVE_INFINITY;
    Axis axis =
        Axis.over(
            Math.max(sorted[0], low - reach),
            Math.min(sorted[n - 1], high + reach),
            n < 100 ? 14 : 32,
            0);
    int[] counts = new int[axis.steps()];
    int below = 0;
    int above = 0;
    for (double value : sorted) {
      double steps = value / axis.step() - axis.first();
      if (steps < -1e-9) {
        below++;
      } else if (steps > axis.steps() + 1e-9) {
        above++;
      } else {
        counts[Math.min(counts.length - 1, (int) (steps + 1e-9))]++;
      }
    }
    Plot plot = new Plot(Axis.over(0, Arrays.stream(counts).max().orElseThrow(), 3, 1), ROWS, 60);
    double room = plot.x(1.0 / counts.length) - plot.left();
    for (int i = 0; i < counts.length; i++) {
      plot.bar(plot.left() + i * room + 0.5, room - 1, counts[i]);
    }
    plot.level(axis, heading);
    return new Histogram(plot.drawing(0), below, above);
  }
}
