package org.obligor.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.obligor.engine.internal.account.Summary;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.internal.text.Words;
import org.obligor.workflow.internal.Scoring;

/** Prints the summary of a run. */
record SummaryPrinter(Scoring scoring, Summary summary, PrintWriter out) {
  void printAll() {
    printHeading();
    TextTable segments =
        new TextTable("<>>><").row("Segment", "Rows", "Failed", "Mean PD", "Kind of PD");
    summary
        .segments()
        .forEach(
            group ->
                add(
                    segments,
                    group.name(),
                    group,
                    String.join("; ", summary.kinds().getOrDefault(group.name(), List.of()))));
    int unplaced =
        summary.all().rows() - summary.segments().stream().mapToInt(Summary.Group::rows).sum();
    if (unplaced > 0) {
      add(segments, "(none)", new Summary.Group("", unplaced, unplaced, Double.NaN), "");
    }
    if (summary.segments().size() > 1 || unplaced > 0) {
      add(segments, "(all)", summary.all(), "");
    }
    segments.printIfFilled(out);
    TextTable grades = new TextTable("<>>").row("Grade", "Rows", "Mean PD");
    summary
        .grades()
        .forEach(group -> grades.row(group.name(), Numbers.count(group.rows()), mean(group)));
    grades.printIfFilled(out);
    TextTable scenarios = new TextTable("<>>><").row("Scenario", "Rows", "Failed", "Mean PD", "");
    summary.scenarios().forEach(group -> add(scenarios, group.name(), group, ""));
    scenarios.printIfFilled(out);
    printTreatments();
    printTroubles();
  }

  void printHeading() {
    Run run = scoring.run();
    out.println(
        "%s %s: %s from %s%s."
            .formatted(
                run.plan().name(),
                run.plan().version(),
                Words.count(summary.all().rows(), "row"),
                scoring.inputs().get(0).file().getFileName(),
                run.valuation().map(date -> ", as of " + date).orElse("")));
    scoring
        .request()
        .parameters()
        .forEach((name, value) -> out.println("Set " + name + " = " + value + "."));
    out.println(scoring.fitInWords());
    out.println();
  }

  private static void add(TextTable table, String name, Summary.Group group, String remark) {
    table.row(
        name, Numbers.count(group.rows()), Numbers.count(group.failed()), mean(group), remark);
  }

  private static String mean(Summary.Group group) {
    return Double.isNaN(group.meanPd()) ? "-" : Numbers.percent(group.meanPd(), 3);
  }

  private void printTreatments() {
    if (summary.imputedRows() > 0) {
      int cells = summary.imputed().values().stream().mapToInt(Integer::intValue).sum();
      out.println(
          "Imputed %s in %s: %s."
              .formatted(
                  Words.count(cells, "value"),
                  Words.count(summary.imputedRows(), "row"),
                  counts(summary.imputed())));
    }
    printExclusions();
    out.println(
        "%s floored, %s capped, %s with a warning, %s failed."
            .formatted(
                Words.count(summary.floored(), "row"),
                Numbers.count(summary.capped()),
                Numbers.count(summary.warnings()),
                Numbers.count(summary.all().failed())));
  }

  void printExclusions() {
    if (!summary.excluded().isEmpty()) {
      out.println("Excluded from fitting and statistics: " + counts(summary.excluded()) + ".");
    }
  }

  private static String counts(Map<String, Integer> counts) {
    return counts.entrySet().stream()
        .map(entry -> entry.getKey() + " " + Numbers.count(entry.getValue()))
        .collect(Collectors.joining(", "));
  }

  /** Notes on the files, and the first rows that failed or have a warning. */
  void printTroubles() {
    summary.notes().forEach(out::println);
    scoring.notes().forEach(out::println);
    printRows("Failed", summary.firstFailed(), summary.all().failed());
    printRows("Warnings", summary.firstWarned(), summary.warnings());
  }

  private void printRows(String title, List<String> first, int count) {
    if (count > 0) {
      out.println(
          title
              + (count > first.size()
                  ? " (the first " + first.size() + " of " + Numbers.count(count) + "):"
                  : ":"));
      first.forEach(row -> out.println("  " + row));
    }
  }
}
