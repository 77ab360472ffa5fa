package org.obligor.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.obligor.engine.internal.account.Assessment;
import org.obligor.engine.internal.account.Verdicts;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Cells;
import org.obligor.engine.internal.text.Words;

/** Prints the figures of a validation. */
record StatisticsPrinter(Verdicts verdicts, PrintWriter out) {
  private static final int DIGITS = 4;
  private static final int LINE_WIDTH = 82;

  void printTables() {
    ExhibitPrinter printer = new ExhibitPrinter(out);
    printer.print(verdicts.steps());
    verdicts
        .assessments()
        .forEach(assessment -> printer.print(assessment.name(), assessment.exhibits()));
  }

  void printFigures() {
    print("Standard statistics", true);
    print("The model's statistics", false);
    Set<String> told =
        verdicts.assessments().stream()
            .filter(assessment -> !assessment.standard())
            .map(Assessment::name)
            .collect(Collectors.toSet());
    TextTable values = new TextTable("<<").row("Name", "Value");
    verdicts
        .values()
        .forEach(
            (name, cell) -> {
              if (!told.contains(name.replaceFirst("\\..*", ""))) {
                Cause cause = cell.cause(0);
                values.row(
                    name, cause == null ? Cells.show(cell, 0, DIGITS) : "none: " + cause.message());
              }
            });
    values.printIfFilled(out);
  }

  private void print(String title, boolean standard) {
    List<Assessment> all =
        verdicts.assessments().stream()
            .filter(assessment -> assessment.standard() == standard)
            .toList();
    TextTable table = new TextTable("<<");
    table.heading(title);
    for (Assessment assessment : all) {
      List<String> lines = new ArrayList<>();
      if (!standard) {
        // The model's own name for a statistic need not say what was measured.
        lines.addAll(wrap(Words.oneLine(assessment.call()), " "));
      }
      lines.addAll(
          assessment.obstacle() != null
              ? wrap("not evaluated: " + assessment.obstacle(), " ")
              : wrap(figures(assessment), ", "));
      assessment.warnings().forEach(warning -> lines.addAll(wrap("warning: " + warning, " ")));
      String name =
          standard || assessment.isNamed()
              ? assessment.name()
              : "line " + assessment.origin().line();
      IntStream.range(0, lines.size())
          .forEach(i -> table.row(i == 0 ? "  " + name : "", lines.get(i)));
    }
    table.printIfFilled(out);
  }

  private static String figures(Assessment assessment) {
    return assessment.results().entrySet().stream()
        .map(result -> result.getKey() + " " + Cells.show(result.getValue(), 0, DIGITS))
        .collect(Collectors.joining(", "));
  }

  private static List<String> wrap(String text, String separator) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    for (String piece : text.split("(?<=" + separator + ")", -1)) {
      if (!line.isEmpty() && line.length() + piece.length() > LINE_WIDTH) {
        lines.add(line.toString());
        line.setLength(0);
      }
      line.append(piece);
    }
    lines.add(line.toString());
    return lines;
  }
}
