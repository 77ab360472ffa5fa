package org.obligor.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.obligor.engine.internal.account.Exhibits;
import org.obligor.engine.internal.account.StepExhibits;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Exhibit;

/** Prints the tables among exhibits. Charts are for the IDE and validation.json. */
record ExhibitPrinter(PrintWriter out) {
  void print(List<StepExhibits> steps) {
    steps.forEach(
        step ->
            print(
                step.step()
                    + (step.segment().isEmpty() ? "" : " in " + step.segment())
                    + ", line "
                    + step.origin().line(),
                step.exhibits()));
  }

  void print(String owner, List<Exhibit> exhibits) {
    for (Exhibit exhibit : exhibits) {
      if (exhibit instanceof Exhibit.Table table && !table.rows().isEmpty()) {
        out.println(owner + ": " + table.title());
        print(table);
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
