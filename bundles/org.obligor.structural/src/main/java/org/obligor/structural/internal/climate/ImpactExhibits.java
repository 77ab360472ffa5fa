package org.obligor.structural.internal.climate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obligor.engine.method.Exhibit.Chart;
import org.obligor.engine.method.Exhibit.Curve;
import org.obligor.engine.method.Exhibit.Heading;
import org.obligor.engine.method.Exhibit.Point;
import org.obligor.engine.method.Exhibit.Style;
import org.obligor.engine.method.Exhibit.Table;
import org.obligor.engine.method.Findings;

/**
 * The tables and the chart of {@code scenario_impact}.
 *
 * @param impacts the base first, then each scenario
 */
record ImpactExhibits(
    List<Impact> impacts, String grouping, Map<String, Holdings> groups, Findings findings) {
  private static final double POINTS = 100;

  /** A column of a table. */
  record Figure(Heading heading, ToDoubleFunction<Impact> value) {}

  void levels() {
    tables(
        "PD",
        impacts,
        List.of(
            new Figure(Heading.count("Rows"), impact -> impact.rows().size()),
            new Figure(Heading.percent("Mean"), Impact::meanPd),
            percentile("25th", 25),
            percentile("Median", 50),
            percentile("75th", 75),
            percentile("95th", 95),
            percentile("Maximum", 100)));
  }

  private static Figure percentile(String name, double level) {
    return new Figure(
        Heading.percent(name), impact -> impact.rows().percentiles(impact::pd, level)[0]);
  }

  void changes(boolean graded) {
    List<Figure> figures = new ArrayList<>();
    figures.add(new Figure(Heading.number("Mean, points"), impact -> POINTS * impact.meanChange()));
    figures.add(
        new Figure(Heading.number("Largest, points"), impact -> POINTS * impact.largestChange()));
    if (graded) {
      figures.add(new Figure(Heading.count("Downgraded"), Impact::downgraded));
      figures.add(new Figure(Heading.count("Upgraded"), Impact::upgraded));
    }
    tables("Change in PD", scenarios(), figures);
    findings.show(
        new Chart(
            "Change in PD across the obligors",
            Heading.percent("Obligors with a smaller change"),
            Heading.number("Change, points"),
            scenarios().stream().map(ImpactExhibits::curve).toList()));
  }

  private static Curve curve(Impact impact) {
    double[] levels = IntStream.rangeClosed(1, 100).asDoubleStream().toArray();
    double[] changes = impact.rows().percentiles(impact::change, levels);
    return new Curve(
        impact.scenario().name(),
        Style.LINE,
        IntStream.range(0, levels.length)
            .mapToObj(i -> new Point(levels[i] / 100, POINTS * changes[i]))
            .toList());
  }

  /** A matrix for each scenario that moves a row. */
  void migrations(List<String> grades) {
    List<Heading> headings =
        Stream.concat(
                Stream.of(Heading.text("From")),
                grades.stream().map(grade -> Heading.count("To " + grade)))
            .toList();
    for (Impact impact : scenarios()) {
      if (impact.downgraded() + impact.upgraded() > 0) {
        List<List<Object>> rows = new ArrayList<>();
        for (int from = 0; from < grades.size(); from++) {
          List<Object> cells = new ArrayList<>(List.of(grades.get(from)));
          for (int to = 0; to < grades.size(); to++) {
            cells.add(impact.moving(from, to));
          }
          rows.add(cells);
        }
        findings.show(new Table("Grade migration in " + impact.scenario().name(), headings, rows));
      }
    }
  }

  private List<Impact> scenarios() {
    return impacts.subList(1, impacts.size());
  }

  /** One by scenario, and one by group and scenario if there are groups. */
  void tables(String title, List<Impact> shown, List<Figure> figures) {
    List<Heading> headings =
        Stream.concat(Stream.of(Heading.text("Scenario")), figures.stream().map(Figure::heading))
            .toList();
    findings.show(
        new Table(
            title + " by scenario",
            headings,
            shown.stream().map(impact -> cells(impact, figures).toList()).toList()));
    if (!groups.isEmpty()) {
      List<List<Object>> rows = new ArrayList<>();
      groups.forEach(
          (name, members) ->
              shown.forEach(
                  impact ->
                      rows.add(
                          Stream.concat(Stream.of(name), cells(impact.on(members), figures))
                              .toList())));
      findings.show(
          new Table(
              title + " by " + grouping + " and scenario",
              Stream.concat(Stream.of(Heading.text(grouping)), headings.stream()).toList(),
              rows));
    }
  }

  private static Stream<Object> cells(Impact impact, List<Figure> figures) {
    return Stream.concat(
        Stream.of(impact.scenario().name()),
        figures.stream().map(figure -> figure.value().applyAsDouble(impact)));
  }
}
