package org.obligor.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.obligor.engine.internal.account.Explanation;
import org.obligor.engine.internal.account.StepExhibits;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.run.Status;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.internal.text.Spelling;
import org.obligor.engine.internal.text.Words;
import org.obligor.workflow.internal.Scoring;
import org.obligor.workflow.internal.UsageException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(name = "explain", description = "Shows every step from one obligor's inputs to its grade.")
final class ExplainCommand extends DataCommand {
  @CommandLine.Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "KEY",
      description =
          "The obligor's key, or row number if there is none. Further key columns and the period"
              + " may follow; all rows that match are shown.")
  private List<String> key = new ArrayList<>();

  @Override
  public Integer call() {
    Scoring scoring = score();
    Run run = scoring.run();
    List<Integer> rows = matching(run, String::equals);
    if (rows.isEmpty()) {
      rows = matching(run, String::equalsIgnoreCase);
    }
    if (rows.isEmpty()) {
      throw unknown(scoring);
    }
    for (int row : rows) {
      print(Explanation.of(run, row));
      new ExhibitPrinter(out()).printOfObligor(StepExhibits.of(run, row));
    }
    out().println(scoring.fitInWords());
    scoring.notes().forEach(out()::println);
    return rows.stream().anyMatch(row -> run.status(row) == Status.FAILED)
        ? Exit.ROWS_FAILED
        : Exit.FINE;
  }

  private List<Integer> matching(Run run, BiPredicate<String, String> same) {
    List<ResultColumn> columns = run.columns(ResultColumn.Role.KEY);
    if (key.size() > columns.size()) {
      throw new UsageException(
          "A row is named by "
              + Words.all(columns.stream().map(ResultColumn::name).toList())
              + ". Put a key with spaces in quotes.");
    }
    return IntStream.range(0, run.size())
        .filter(
            row ->
                IntStream.range(0, key.size())
                    .allMatch(
                        i -> same.test(columns.get(i).cells().spell(row), key.get(i).strip())))
        .boxed()
        .toList();
  }

  private DataException unknown(Scoring scoring) {
    Run run = scoring.run();
    List<String> known =
        IntStream.range(0, run.size())
            .mapToObj(row -> String.join(" ", run.key(row).subList(0, key.size())))
            .toList();
    String wanted = String.join(" ", key);
    return new DataException(
        scoring.inputs().get(0).file().toString(),
        "No row has the key "
            + Words.quoted(wanted)
            + ". "
            + Spelling.didYouMean(
                wanted, known, "The first is " + Words.quoted(known.get(0)) + "."));
  }

  private void print(Explanation explanation) {
    out()
        .println(
            Words.oneLine(String.join(" ", explanation.key())) + " (" + explanation.place() + ")");
    if (explanation.status() != Status.FAILED) {
      out()
          .println(
              "PD "
                  + Numbers.percent(explanation.pd(), 6)
                  + " ("
                  + String.join("; ", explanation.kinds())
                  + ")"
                  + (explanation.grade().isEmpty() ? "" : ", grade " + explanation.grade())
                  + ", segment "
                  + explanation.segment());
    }
    if (explanation.status() != Status.OK) {
      out()
          .println(
              (explanation.status() == Status.FAILED ? "Failed: " : "Warning: ")
                  + explanation.message());
    }
    out().println();
    TextTable table = new TextTable("<>><").row("", "Value", "Line", "");
    for (Explanation.Section section : explanation.sections()) {
      table.heading(section.title());
      section.entries().forEach(entry -> add(table, entry, "  ", 0));
    }
    table.printIfFilled(out());
  }

  private static void add(TextTable table, Explanation.Entry entry, String indent, int lineAbove) {
    int line = entry.origin().line();
    table.row(
        indent + entry.name(),
        entry.value(),
        line == lineAbove || line == 0 ? "" : String.valueOf(line),
        entry.note());
    entry.parts().forEach(part -> add(table, part, indent + "  ", line));
  }
}
