package org.obligor.ui.results.internal.gallery;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obligor.engine.internal.account.Exhibits;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Exhibit;
import org.obligor.ui.results.chart.Axis;
import org.obligor.ui.results.chart.Chart;
import org.obligor.ui.results.chart.Series;

/** Chooses the axes and marks for a method's chart. */
public final class ExhibitCharts {
  /** Rates that are spread wider than this would crowd into a corner of linear axes. */
  private static final int WIDE = 50;

  private static final double STRIDE = 1.1;

  private ExhibitCharts() {}

  public static Chart of(String title, Exhibit.Chart chart) {
    DoubleSummaryStatistics across = dots(chart).mapToDouble(Exhibit.Point::x).summaryStatistics();
    boolean logarithmic =
        chart.x().format() == Exhibit.Format.PERCENT
            && chart.y().format() == Exhibit.Format.PERCENT
            && across.getMin() > 0
            && across.getMax() > WIDE * across.getMin()
            && dots(chart).allMatch(point -> point.y() >= 0);
    List<Series> series = new ArrayList<>();
    int colour = 0;
    for (Exhibit.Curve curve : chart.curves()) {
      List<Exhibit.Point> points =
          logarithmic && curve.style() != Exhibit.Style.POINTS
              ? bent(curve.points(), across.getMin())
              : curve.points();
      if (!points.isEmpty()) {
        series.add(series(curve, colour, points));
        if (curve.band().isPresent()) {
          series.add(
              new Series(
                  curve.band().get().name(),
                  Series.Style.BAND,
                  colour,
                  marks(Exhibits.outline(curve))));
        }
        colour++;
      }
    }
    String note =
        series.isEmpty()
            ? "There is nothing to draw."
            : logarithmic && dots(chart).anyMatch(point -> point.y() == 0)
                ? "Both axes are logarithmic; 0% is drawn on the lower edge."
                : "";
    return new Chart(
        title, note, axis(chart.x(), logarithmic), axis(chart.y(), logarithmic), series);
  }

  static Chart of(String title, Exhibit.HeatMap map) {
    return Exhibits.range(map).getCount() == 0
        ? Chart.empty(title, "There is nothing to draw.")
        : new Chart(
            title,
            "Colour: " + map.value().name() + ".",
            axis(map.x(), false),
            axis(map.y(), false),
            List.of(),
            Optional.of(map));
  }

  private static Stream<Exhibit.Point> dots(Exhibit.Chart chart) {
    return chart.curves().stream()
        .filter(curve -> curve.style() == Exhibit.Style.POINTS)
        .flatMap(curve -> curve.points().stream());
  }

  /** The same line in short pieces, as it is not straight on logarithmic axes, from an x on. */
  private static List<Exhibit.Point> bent(List<Exhibit.Point> line, double least) {
    List<Exhibit.Point> pieces = new ArrayList<>();
    for (int i = 1; i < line.size(); i++) {
      Exhibit.Point from = line.get(i - 1);
      Exhibit.Point to = line.get(i);
      if (Math.max(from.x(), to.x()) < least) {
        continue;
      }
      double start = Math.max(least, from.x());
      double ratio = Math.max(least, to.x()) / start;
      int steps = (int) Math.ceil(Math.abs(Math.log(ratio) / Math.log(STRIDE)));
      if (from.x() == to.x()) {
        pieces.addAll(List.of(from, to));
      } else {
        double slope = (to.y() - from.y()) / (to.x() - from.x());
        IntStream.rangeClosed(0, steps)
            .mapToDouble(step -> start * Math.pow(ratio, (double) step / Math.max(1, steps)))
            .forEach(x -> pieces.add(new Exhibit.Point(x, from.y() + slope * (x - from.x()))));
      }
    }
    return pieces;
  }

  private static Axis axis(Exhibit.Heading heading, boolean logarithmic) {
    Axis.Quantity quantity =
        switch (heading.format()) {
          case COUNT -> Axis.Quantity.COUNT;
          case PERCENT -> Axis.Quantity.PERCENT;
          case DATE -> Axis.Quantity.DATE;
          case NUMBER, TEXT -> Axis.Quantity.NUMBER;
        };
    return logarithmic ? Axis.log(heading.name(), quantity) : Axis.linear(heading.name(), quantity);
  }

  private static Series series(Exhibit.Curve curve, int colour, List<Exhibit.Point> points) {
    return new Series(
        curve.name(),
        switch (curve.style()) {
          case LINE -> Series.Style.LINE;
          case POINTS -> Series.Style.NAMED_POINTS;
          case GUIDE -> Series.Style.DASHES;
        },
        colour,
        marks(points));
  }

  private static List<Series.Mark> marks(List<Exhibit.Point> points) {
    return points.stream()
        .map(point -> new Series.Mark(point.x(), point.y(), Words.oneLine(point.label())))
        .toList();
  }
}
