package org.obligor.forecast.internal;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obligor.engine.method.Exhibit;

/**
 * Where the values of a series and its forecasts stand on a chart.
 *
 * @param dates of the values and then of the forecasts; empty if they are only numbered
 */
record Timeline(List<LocalDate> dates) {
  private static final int MOST_POINTS = 600;

  static Timeline of(List<LocalDate> past, List<LocalDate> coming) {
    return new Timeline(Stream.concat(past.stream(), coming.stream()).toList());
  }

  Exhibit.Heading heading() {
    return dates.isEmpty() ? Exhibit.Heading.count("Number") : Exhibit.Heading.date("Date");
  }

  double x(int index) {
    return dates.isEmpty() ? index + 1 : (double) dates.get(index).toEpochDay();
  }

  /** The values from one index up to another. A long stretch is thinned, but keeps its extremes. */
  Exhibit.Curve curve(
      String name, Exhibit.Style style, int from, int to, IntToDoubleFunction value) {
    int stride = 2 * (to - from) / MOST_POINTS + 1;
    Comparator<Integer> byValue = Comparator.comparingDouble(value::applyAsDouble);
    Set<Integer> kept = new TreeSet<>(List.of(from, to - 1));
    for (int start = from; start < to; start += stride) {
      List<Integer> near = IntStream.range(start, Math.min(to, start + stride)).boxed().toList();
      kept.add(Collections.min(near, byValue));
      kept.add(Collections.max(near, byValue));
    }
    return new Exhibit.Curve(
        name,
        style,
        kept.stream().map(i -> new Exhibit.Point(x(i), value.applyAsDouble(i))).toList());
  }
}
