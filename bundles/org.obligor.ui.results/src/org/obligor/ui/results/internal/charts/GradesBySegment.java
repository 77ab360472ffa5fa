package org.obligor.ui.results.internal.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.obligor.engine.internal.account.Summary;
import org.obligor.engine.internal.plan.SegmentPlan;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.text.Words;
import org.obligor.ui.results.chart.Axis;
import org.obligor.ui.results.chart.Chart;
import org.obligor.ui.results.chart.Series;

/** How many obligors of each segment have each grade. */
final class GradesBySegment {
  private static final String TITLE = "Grades by segment";

  private GradesBySegment() {}

  static Chart of(Run run, Summary summary) {
    List<String> grades = summary.grades().stream().map(Summary.Group::name).toList();
    if (grades.isEmpty()) {
      return Chart.empty(
          TITLE, "The model has no grades. Add a grades { … } block, which gives each PD a grade.");
    }
    String[] given = run.column(ResultColumn.Role.GRADE).texts();
    List<Series> series = new ArrayList<>();
    for (SegmentPlan segment : run.plan().segments()) {
      double[] member = run.column(segment.scope().member()).numbers();
      int[] counts = new int[grades.size()];
      for (int row = 0; row < member.length; row++) {
        if (member[row] == 1 && given[row] != null) {
          counts[grades.indexOf(given[row])]++;
        }
      }
      series.add(
          new Series(
              segment.name(),
              Series.Style.BARS,
              series.size(),
              IntStream.range(0, counts.length)
                  .mapToObj(grade -> new Series.Mark(grade, counts[grade], ""))
                  .toList()));
    }
    int failed = summary.all().failed();
    return new Chart(
        TITLE,
        failed == 0 ? "" : "Not shown: " + Words.count(failed, "failed row") + ".",
        Axis.of("Grade", grades),
        Axis.linear("Obligors", Axis.Quantity.COUNT),
        series);
  }
}
