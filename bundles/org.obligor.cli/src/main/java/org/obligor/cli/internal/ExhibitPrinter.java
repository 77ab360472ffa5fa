package org.obligor.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.obligor.engine.internal.account.Exhibits;
import org.obligor.engine.internal.account.StepExhibits;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Exhibit;

/** Prints the tables and heat maps among exhibits. Charts are for the IDE and validation.json. */
record ExhibitPrinter(PrintWriter out) {
  void print(List<StepExhibits> steps) {
    steps.forEach(step -> print(owner(step), step.exhibits()));
  }

  /** Also names the charts, so that a reader knows where to look for more. */
  void printOfObligor(List<StepExhibits> steps) {
    print(steps);
    List<String> charts =
        steps.stream()
            .flatMap(
                step ->
                    step.exhibits().stream()
                        .filter(exhibit -> exhibit instanceof Exhibit.Chart)
                        .map(chart -> "  " + owner(step) + ": " + Words.oneLine(chart.title())))
            .toList();
    if (!charts.isEmpty()) {
      out.println("Charts in the IDE and the model document");
      charts.forEach(out::println);
      out.println();
    }
  }

  private static String owner(StepExhibits step) {
    return step.step()
        + (step.segment().isEmpty() ? "" : " in " + step.segment())
        + ", line "
        + step.origin().line();
  }

  void print(String owner, List<Exhibit> exhibits) {
    for (Exhibit exhibit : exhibits) {
      if (exhibit instanceof Exhibit.Table table && !table.rows().isEmpty()) {
        out.println(owner + ": " + table.title());
        print(table);
      } else if (exhibit instanceof Exhibit.HeatMap map && Exhibits.range(map).getCount() > 0) {
        out.println(
            owner + ": " + map.title() + " (" + map.value().name() + " by " + map.y().name() + ")");
        print(Exhibits.table(map));
      }
    }
  }

  void print(Exhibit.Table exhibit) {
    List<Exhibit.Heading> headings = exhibit.headings();
    TextTable table =
        new TextTable(
            headings.stream()
                .map(heading -> heading.format() == Exhibit.Format.TEXT ? "<" : ">")
                .collect(Collectors.joining()),
            Integer.MAX_VALUE);
    table.row(
        headings.stream().map(heading -> Words.oneLine(heading.name())).toArray(String[]::new));
    exhibit
        .rows()
        .forEach(
            row ->
                table.row(
                    IntStream.range(0, row.size())
                        .mapToObj(i -> Exhibits.show(row.get(i), headings.get(i).format()))
                        .toArray(String[]::new)));
    table.printIfFilled(out);
  }
}
