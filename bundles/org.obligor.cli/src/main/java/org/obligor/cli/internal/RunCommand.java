package org.obligor.cli.internal;

import java.nio.file.Path;
import org.obligor.engine.internal.account.Summary;
import org.obligor.workflow.internal.Scoring;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description = "Computes the PDs, writes results.csv and run.json, and prints a summary.")
final class RunCommand extends DataCommand {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 1,
      description = "The folder to write to (default: out).")
  private Path folder = Path.of("out");

  @Override
  public Integer call() {
    Scoring scoring = score();
    scoring.writeResults(folder);
    Summary summary = Summary.of(scoring.run());
    new SummaryPrinter(scoring, summary, out()).printAll();
    out()
        .println(
            "Wrote " + folder.resolve("results.csv") + " and " + folder.resolve("run.json") + ".");
    return Exit.after(summary);
  }
}
