package org.obligor.cli.internal;

import java.nio.file.Path;
import org.obligor.engine.internal.account.Summary;
import org.obligor.engine.internal.account.Verdict;
import org.obligor.engine.internal.account.Verdicts;
import org.obligor.engine.internal.text.Words;
import org.obligor.workflow.internal.Caveats;
import org.obligor.workflow.internal.Scoring;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "validate",
    description =
        "Computes statistics, tests examples and requirements, and writes validation.json and"
            + " junit.xml.")
final class ValidateCommand extends DataCommand {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 1,
      description = "The folder to write to (default: out).")
  private Path folder = Path.of("out");

  @Option(
      names = "--tables",
      order = 2,
      description = "Also prints the tables of all statistics and fitted steps.")
  private boolean tables;

  @Override
  public Integer call() {
    Scoring scoring = score();
    Verdicts verdicts = Verdicts.of(scoring.run(), monitor());
    scoring.writeVerdicts(verdicts, folder);
    Summary summary = Summary.of(scoring.run());
    SummaryPrinter printer = new SummaryPrinter(scoring, summary, out());
    printer.printHeading();
    StatisticsPrinter statistics = new StatisticsPrinter(verdicts, out());
    if (tables) {
      statistics.printTables();
    }
    statistics.printFigures();
    verdicts.verdicts().forEach(verdict -> print(verdict, scoring.model().file()));
    long failed = verdicts.verdicts().stream().filter(verdict -> !verdict.passed()).count();
    out()
        .println(
            verdicts.verdicts().isEmpty()
                ? "The model has no examples or requirements."
                : (verdicts.verdicts().size() - failed) + " passed, " + failed + " failed.");
    out().println();
    Caveats.of(scoring, verdicts).forEach(out()::println);
    printer.printExclusions();
    printer.printTroubles();
    out()
        .println(
            "Wrote "
                + folder.resolve("validation.json")
                + " and "
                + folder.resolve("junit.xml")
                + ".");
    return verdicts.passed() ? Exit.after(summary) : Exit.WRONG;
  }

  private void print(Verdict verdict, Path model) {
    String what =
        verdict.subject() == Verdict.Subject.EXAMPLE
            ? "example " + Words.quoted(verdict.name())
            : "require " + verdict.name();
    out().println((verdict.passed() ? "passed  " : "FAILED  ") + what);
    if (!verdict.passed() || !verdict.detail().isEmpty()) {
      out()
          .println(
              "        "
                  + (verdict.passed() ? "" : model + ":" + verdict.origin().line() + ": ")
                  + verdict.detail());
    }
  }
}
