package org.obligor.engine.internal.account;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Exhibit;

/** Shows the cells of exhibits to people. */
public final class Exhibits {
  private static final int DIGITS = 4;

  private Exhibits() {}

  /** Empty for NaN. */
  public static String show(Object cell, Exhibit.Format format) {
    if (!(cell instanceof Number number)) {
      return Words.oneLine(cell.toString());
    }
    double value = number.doubleValue();
    if (Double.isNaN(value)) {
      return "";
    }
    return switch (format) {
      case COUNT -> Numbers.count(Math.round(value));
      case PERCENT -> Numbers.percent(value, DIGITS);
      case DATE -> LocalDate.ofEpochDay(Math.round(value)).toString();
      case NUMBER, TEXT -> Numbers.rounded(value, DIGITS);
    };
  }

  /** The corners of a curve's band: back along its upper edge, then along the lower. */
  public static List<Exhibit.Point> outline(Exhibit.Curve curve) {
    Deque<Exhibit.Point> corners = new ArrayDeque<>();
    for (Exhibit.Interval at : curve.band().map(Exhibit.Band::intervals).orElse(List.of())) {
      if (Double.isFinite(at.x() + at.low() + at.high())) {
        corners.addFirst(new Exhibit.Point(at.x(), at.high()));
        corners.addLast(new Exhibit.Point(at.x(), at.low()));
      }
    }
    return List.copyOf(corners);
  }

  /** The figures of a heat map, with a row for each x. */
  public static Exhibit.Table table(Exhibit.HeatMap map) {
    List<Exhibit.Heading> headings = new ArrayList<>(List.of(map.x()));
    map.ys()
        .forEach(
            y ->
                headings.add(new Exhibit.Heading(show(y, map.y().format()), map.value().format())));
    List<List<Object>> rows = new ArrayList<>();
    for (int i = 0; i < map.xs().size(); i++) {
      List<Object> row = new ArrayList<>(List.of(map.xs().get(i)));
      for (List<Double> values : map.values()) {
        row.add(values.get(i));
      }
      rows.add(row);
    }
    return new Exhibit.Table(map.title(), headings, rows);
  }

  /** Of the values that a heat map has. */
  public static DoubleSummaryStatistics range(Exhibit.HeatMap map) {
    return map.values().stream()
        .flatMap(List::stream)
        .mapToDouble(Double::doubleValue)
        .filter(Double::isFinite)
        .summaryStatistics();
  }
}
