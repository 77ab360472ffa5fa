package org.obligor.cli.internal;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.account.StepExhibits;
import org.obligor.engine.internal.account.Summary;
import org.obligor.engine.internal.run.FittedStep;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.internal.text.Words;
import org.obligor.workflow.internal.Scoring;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "fit",
    description = "Freezes what the model learns from the data, so that later runs learn nothing.")
final class FitCommand extends DataCommand {
  private static final int DIGITS = 6;
  private static final int SHOWN = 4;

  @Option(
      names = "--to",
      paramLabel = "FILE",
      order = 1,
      description = "The file to write (default: x.fit.json beside x.pdm).")
  private @Nullable Path file;

  @Override
  public Integer call() {
    Scoring scoring = fit();
    Path target = file != null ? file : scoring.model().fitFile();
    scoring.writeFit(target);
    Summary summary = Summary.of(scoring.run());
    SummaryPrinter printer = new SummaryPrinter(scoring, summary, out());
    printer.printHeading();
    TextTable table = new TextTable("<<><").row("Step", "Segment", "Rows", "Learned");
    for (FittedStep step : scoring.run().fit().steps()) {
      table.row(
          Words.oneLine(step.label()).replaceFirst("(?<=^.{45}).{4,}", "..."),
          step.segment().isEmpty() ? "(all)" : step.segment(),
          Numbers.count(step.rows()),
          learned(step));
    }
    table.printIfFilled(out());
    new ExhibitPrinter(out()).print(StepExhibits.of(scoring.run()));
    printer.printExclusions();
    printer.printTroubles();
    out().println("Wrote " + target + ".");
    return Exit.after(summary);
  }

  private static String learned(FittedStep step) {
    if (step.failure() != null) {
      return "nothing: " + step.failure();
    }
    return step.parameters().names().stream()
        .flatMap(
            name -> {
              Object value = step.parameters().value(name);
              return value instanceof Double number
                  ? Stream.of(name + " " + Numbers.rounded(number, DIGITS))
                  : value instanceof double[] numbers
                      ? Stream.of(name + " (" + Words.count(numbers.length, "number") + ")")
                      : Stream.<String>empty();
            })
        .limit(SHOWN)
        .collect(
            Collectors.joining(", ", "", step.parameters().names().size() > SHOWN ? ", ..." : ""));
  }
}
