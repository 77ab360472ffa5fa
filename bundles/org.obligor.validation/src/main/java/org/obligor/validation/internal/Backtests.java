package org.obligor.validation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.obligor.engine.method.Exhibit.Heading;
import org.obligor.engine.method.Exhibit.Table;
import org.obligor.validation.internal.maths.Backtest;

/** The groups of rows that are not empty, each with its defaults and mean PD. */
record Backtests(String heading, List<String> names, List<Backtest> tests) {
  static final String INDEPENDENT =
      "Defaults are independent. They come in waves, so the tests reject more often than their"
          + " level says.";
  static final String HORIZON = "The PDs are real-world ones, over the horizon of the outcome.";

  static Backtests of(Cases cases, Grouping grouping, double[] pds) {
    List<Cases> groups = cases.split(grouping);
    int[] filled =
        IntStream.range(0, groups.size()).filter(i -> groups.get(i).size() > 0).toArray();
    return new Backtests(
        grouping.heading(),
        Arrays.stream(filled).mapToObj(grouping.names()::get).toList(),
        Arrays.stream(filled).mapToObj(i -> groups.get(i).backtest(pds)).toList());
  }

  /** Each row starts with the group's name, rows and defaults. */
  Table table(String title, List<Heading> more, Function<Backtest, List<Object>> cells) {
    List<Heading> headings =
        new ArrayList<>(
            List.of(Heading.text(heading), Heading.count("Rows"), Heading.count("Defaults")));
    headings.addAll(more);
    List<List<Object>> rows = new ArrayList<>();
    for (int i = 0; i < tests.size(); i++) {
      Backtest test = tests.get(i);
      List<Object> row = new ArrayList<>(List.of(names.get(i), test.rows(), test.defaults()));
      row.addAll(cells.apply(test));
      rows.add(row);
    }
    return new Table(title, headings, rows);
  }
}
