package org.obligor.report.internal.chapters;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.Quantiles;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Exhibit;
import org.obligor.report.internal.charts.Charts;
import org.obligor.report.internal.content.Draft;
import org.obligor.report.internal.content.Grid;

/** The values that some rows have. */
final class Distribution {
  private static final double[] SHARES = {0, 0.05, 0.25, 0.5, 0.75, 0.95, 1};

  private final int rows;
  private final double[] sorted;

  Distribution(Column column, IntStream members) {
    double[] all = members.mapToDouble(row -> column.numbers()[row]).toArray();
    rows = all.length;
    sorted = Arrays.stream(all).filter(value -> !Double.isNaN(value)).sorted().toArray();
  }

  boolean isEmpty() {
    return sorted.length == 0;
  }

  static Grid withQuantiles(Grid grid) {
    return grid.number("Lowest", "5%", "25%", "Median", "75%", "95%", "Highest");
  }

  Stream<String> quantiles(DoubleFunction<String> spelling) {
    return sorted.length == 0
        ? Stream.empty()
        : Arrays.stream(SHARES).mapToObj(share -> spelling.apply(Quantiles.of(sorted, share)));
  }

  /** As a table and a histogram. */
  void write(String name, Draft draft) {
    double[] finite = Arrays.stream(sorted).filter(Double::isFinite).toArray();
    Grid grid = withQuantiles(new Grid().number("Rows", "No value", "Infinite"));
    grid.row(
        Stream.concat(
                IntStream.of(rows, rows - sorted.length, sorted.length - finite.length)
                    .mapToObj(Numbers::count),
                quantiles(value -> Numbers.rounded(value, Show.DIGITS).replace("infinity", "∞")))
            .toArray());
    draft.table("Distribution of " + name, grid);
    histogram(Exhibit.Heading.number(name), draft);
  }

  void histogram(Exhibit.Heading heading, Draft draft) {
    double[] finite = Arrays.stream(sorted).filter(Double::isFinite).toArray();
    if (finite.length == 0 || finite[0] == finite[finite.length - 1]) {
      return;
    }
    Charts.Histogram histogram = Charts.histogram(heading, finite);
    long below =
        histogram.below()
            + Arrays.stream(sorted).filter(value -> value == Double.NEGATIVE_INFINITY).count();
    long above =
        histogram.above()
            + Arrays.stream(sorted).filter(value -> value == Double.POSITIVE_INFINITY).count();
    List<String> beyond =
        Stream.of(
                below > 0 ? Words.count(below, "lower value") : "",
                above > 0 ? Words.count(above, "higher value") : "")
            .filter(part -> !part.isEmpty())
            .toList();
    draft.figure(
        "Rows by " + heading.name() + (beyond.isEmpty() ? "" : ". Not drawn: " + Words.all(beyond)),
        histogram.drawing());
  }
}
