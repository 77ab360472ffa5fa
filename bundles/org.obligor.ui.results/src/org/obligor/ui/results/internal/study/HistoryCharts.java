package org.obligor.ui.results.internal.study;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obligor.engine.internal.text.Words;
import org.obligor.ui.results.chart.Axis;
import org.obligor.ui.results.chart.Chart;
import org.obligor.ui.results.chart.Series;
import org.obligor.workflow.internal.History;

/** One obligor through time. */
record HistoryCharts(Chart pd, Chart distance) {
  private static final Axis DATES = Axis.linear("As of", Axis.Quantity.DATE);

  static HistoryCharts none(String why) {
    return new HistoryCharts(Chart.empty("", why), Chart.empty("", ""));
  }

  static HistoryCharts of(History history, int row, String name) {
    return new HistoryCharts(pds(history.moments(row), name), distances(history, row, name));
  }

  private static Chart pds(List<History.Moment> moments, String name) {
    List<Series.Mark> marks = moments.stream().map(HistoryCharts::mark).toList();
    String title = "PD of " + name;
    if (isBlank(marks)) {
      return Chart.empty(
          title, name + " has no PD on these dates. " + why(moments.get(moments.size() - 1)));
    }
    List<Series> series = new ArrayList<>(List.of(new Series("PD", Series.Style.LINE, 0, marks)));
    // A line needs two dates, and a warning must catch the eye.
    addPoints(
        series,
        "Lone PD",
        Series.Style.POINTS,
        0,
        IntStream.range(0, marks.size())
            .filter(day -> has(marks, day) && !has(marks, day - 1) && !has(marks, day + 1))
            .mapToObj(marks::get));
    addPoints(
        series,
        "Warning",
        Series.Style.DIAMONDS,
        1,
        moments.stream()
            .filter(moment -> !Double.isNaN(moment.pd()) && !moment.message().isEmpty())
            .map(HistoryCharts::mark));
    List<History.Moment> gaps =
        moments.stream().filter(moment -> Double.isNaN(moment.pd())).toList();
    String note =
        gaps.isEmpty()
            ? ""
            : "No PD on "
                + Words.count(gaps.size(), "date")
                + ". "
                + why(gaps.get(gaps.size() - 1));
    return new Chart(title, note, DATES, Axis.log("PD", Axis.Quantity.PERCENT), series);
  }

  private static Series.Mark mark(History.Moment moment) {
    String grade = moment.grade().isEmpty() ? "" : "Grade " + moment.grade();
    return new Series.Mark(
        (double) moment.date().toEpochDay(),
        moment.pd(),
        (grade + "\n" + moment.message()).strip());
  }

  private static String why(History.Moment gap) {
    return "On " + gap.date() + ": " + Words.oneLine(gap.message());
  }

  private static boolean has(List<Series.Mark> marks, int day) {
    return day >= 0 && day < marks.size() && !Double.isNaN(marks.get(day).y());
  }

  private static boolean isBlank(List<Series.Mark> marks) {
    return marks.stream().allMatch(mark -> Double.isNaN(mark.y()));
  }

  private static void addPoints(
      List<Series> series, String name, Series.Style style, int colour, Stream<Series.Mark> marks) {
    List<Series.Mark> points = marks.toList();
    if (!points.isEmpty()) {
      series.add(new Series(name, style, colour, points));
    }
  }

  private static Chart distances(History history, int row, String name) {
    List<LocalDate> dates = history.dates();
    Map<String, double[]> distances = history.distances(row);
    List<Series> series = new ArrayList<>();
    distances.forEach(
        (column, values) -> {
          List<Series.Mark> marks =
              IntStream.range(0, dates.size())
                  .mapToObj(
                      day -> new Series.Mark((double) dates.get(day).toEpochDay(), values[day], ""))
                  .toList();
          if (!isBlank(marks)) {
            series.add(new Series(column, Series.Style.LINE, 2 + series.size(), marks));
          }
        });
    if (series.isEmpty()) {
      return Chart.empty(
          "",
          distances.isEmpty()
              ? "The model has no value with 'distance' in its name."
              : name + " has no distance on these dates.");
    }
    return new Chart(
        series.size() == 1 ? series.get(0).name() : "Distances",
        "",
        DATES,
        Axis.linear("Distance", Axis.Quantity.NUMBER),
        series);
  }
}
