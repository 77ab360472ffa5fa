package org.obligor.ui.results.internal.charts;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.internal.text.Words;
import org.obligor.ui.results.chart.Axis;
import org.obligor.ui.results.chart.Chart;
import org.obligor.ui.results.chart.Series;

/** How many obligors have which PD, in bins that end at 1, 2 and 5 times a power of ten. */
final class PdDistribution {
  private static final String TITLE = "PD distribution";
  private static final double[] EDGES =
      DoubleStream.concat(
              IntStream.range(-7, 0)
                  .boxed()
                  .flatMapToDouble(
                      power ->
                          IntStream.of(1, 2, 5)
                              .mapToDouble(digit -> Double.parseDouble(digit + "e" + power))),
              DoubleStream.of(1))
          .toArray();

  private PdDistribution() {}

  static Chart of(Run run) {
    int[] counts = new int[EDGES.length - 1];
    int failed = 0;
    int tiny = 0;
    for (double pd : run.column(ResultColumn.Role.PD).numbers()) {
      if (Double.isNaN(pd)) {
        failed++;
      } else {
        // A floor that is one bit below an edge still belongs above it.
        int found = Arrays.binarySearch(EDGES, pd * (1 + 1e-12));
        int bin = found >= 0 ? found : -found - 2;
        tiny += bin < 0 ? 1 : 0;
        counts[Math.max(0, Math.min(counts.length - 1, bin))]++;
      }
    }
    if (failed == run.size()) {
      return Chart.empty(TITLE, "No obligor has a PD. Results gives the causes.");
    }
    String note =
        (failed == 0 ? "" : "Not shown: " + Words.count(failed, "failed row") + ". ")
            + (tiny == 0
                ? ""
                : "The first bar takes in %s below %s."
                    .formatted(Words.count(tiny, "PD"), Numbers.percent(EDGES[0])));
    List<Series.Mark> bars =
        IntStream.range(0, counts.length)
            .filter(bin -> counts[bin] > 0)
            .mapToObj(bin -> new Series.Mark(EDGES[bin], EDGES[bin + 1], counts[bin], ""))
            .toList();
    return new Chart(
        TITLE,
        note,
        Axis.log("PD", Axis.Quantity.PERCENT),
        Axis.linear("Obligors", Axis.Quantity.COUNT),
        List.of(new Series("All segments", Series.Style.HISTOGRAM, 0, bars)));
  }
}
