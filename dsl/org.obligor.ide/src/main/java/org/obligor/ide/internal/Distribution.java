package org.obligor.ide.internal;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.Quantiles;
import org.obligor.engine.internal.column.SeriesColumn;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Kind;

/** Describes the cells of a column in Markdown. */
final class Distribution {
  private static final int CATEGORIES_SHOWN = 8;

  private Distribution() {}

  static String of(Column column, boolean isProbability) {
    int[] present = IntStream.range(0, column.size()).filter(column::has).toArray();
    String counts =
        "**Last run:** %s, %s missing."
            .formatted(
                Words.count(column.size(), "row"), Numbers.count(column.size() - present.length));
    if (present.length == 0 || column instanceof SeriesColumn) {
      return counts;
    }
    Column values = column.gather(present);
    return Markdown.blocks(
        counts,
        switch (column.kind()) {
          case NUMBER, DATE -> quartiles(values, isProbability);
          case TEXT, FLAG -> categories(values);
        });
  }

  private static String quartiles(Column values, boolean isProbability) {
    double[] sorted = values.numbers().clone();
    Arrays.sort(sorted);
    return "| Min | 25% | Median | 75% | Max |\n|---|---|---|---|---|\n"
        + IntStream.rangeClosed(0, 4)
            .mapToDouble(quarter -> Quantiles.of(sorted, quarter / 4.0))
            .mapToObj(
                value ->
                    values.kind() == Kind.DATE
                        ? LocalDate.ofEpochDay((long) value).toString()
                        : isProbability ? Numbers.percent(value) : Numbers.rounded(value, 4))
            .collect(Collectors.joining(" | ", "| ", " |"));
  }

  private static String categories(Column values) {
    Map<String, Long> counts =
        IntStream.range(0, values.size())
            .mapToObj(values::spell)
            .collect(Collectors.groupingBy(text -> text, Collectors.counting()));
    int hidden = counts.size() - CATEGORIES_SHOWN;
    return Markdown.blocks(
        "| Value | Rows |\n|---|---|\n"
            + counts.entrySet().stream()
                .sorted(
                    Map.Entry.<String, Long>comparingByValue()
                        .reversed()
                        .thenComparing(Map.Entry.comparingByKey()))
                .limit(CATEGORIES_SHOWN)
                .map(
                    entry ->
                        "| "
                            + Markdown.text(entry.getKey())
                            + " | "
                            + Numbers.count(entry.getValue())
                            + " |")
                .collect(Collectors.joining("\n")),
        hidden > 0 ? "And " + Words.count(hidden, "other value") + "." : "");
  }
}
