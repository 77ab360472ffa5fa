package org.obligor.ui.results.internal.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.obligor.engine.internal.plan.SegmentPlan;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.text.Words;
import org.obligor.ui.results.chart.Axis;
import org.obligor.ui.results.chart.Chart;
import org.obligor.ui.results.chart.Series;

/** The mean PD of the base case and of each scenario, side by side. */
final class Scenarios {
  private static final String TITLE = "Scenarios";

  private Scenarios() {}

  static Chart of(Run run) {
    if (run.plan().scenarios().isEmpty()) {
      return Chart.empty(
          TITLE,
          "The model has no scenarios. To compare one, give a parameter another value in it:\n"
              + "scenario Stress { my_parameter = 5% }");
    }
    Map<String, double[]> cases = new LinkedHashMap<>();
    cases.put("Base case", run.column(ResultColumn.Role.PD).numbers());
    List<ResultColumn> columns = run.columns(ResultColumn.Role.SCENARIO);
    for (int i = 0; i < columns.size(); i++) {
      cases.put(run.plan().scenarios().get(i).name(), columns.get(i).cells().numbers());
    }
    // Means over different obligors would show a change where there is none.
    int[] rows =
        IntStream.range(0, run.size())
            .filter(row -> cases.values().stream().noneMatch(pds -> Double.isNaN(pds[row])))
            .toArray();
    if (rows.length == 0) {
      return Chart.empty(TITLE, "No obligor has a PD in every scenario. Results gives the causes.");
    }
    Map<String, int[]> groups = groups(run, rows);
    List<int[]> members = List.copyOf(groups.values());
    List<Series> series = new ArrayList<>();
    cases.forEach(
        (name, pds) ->
            series.add(
                new Series(
                    name,
                    Series.Style.BARS,
                    series.size(),
                    IntStream.range(0, members.size())
                        .mapToObj(i -> new Series.Mark(i, mean(pds, members.get(i)), ""))
                        .toList())));
    return new Chart(
        TITLE,
        rows.length == run.size()
            ? ""
            : "Left out of every mean: %s without a PD in some scenario."
                .formatted(Words.count(run.size() - rows.length, "obligor")),
        Axis.of("Segment", List.copyOf(groups.keySet())),
        Axis.linear("Mean PD", Axis.Quantity.PERCENT),
        series);
  }

  private static Map<String, int[]> groups(Run run, int[] rows) {
    Map<String, int[]> groups = new LinkedHashMap<>();
    for (SegmentPlan segment : run.plan().segments()) {
      double[] member = run.column(segment.scope().member()).numbers();
      groups.put(segment.name(), Arrays.stream(rows).filter(row -> member[row] == 1).toArray());
    }
    if (groups.size() > 1) {
      groups.put("Whole portfolio", rows);
    }
    return groups;
  }

  private static double mean(double[] pds, int[] rows) {
    return Arrays.stream(rows).mapToDouble(row -> pds[row]).average().orElse(Double.NaN);
  }
}
