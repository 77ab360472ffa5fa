package org.obligor.cli.internal;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.account.Summary;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Exhibit;
import org.obligor.governance.internal.signoff.ApprovedRun;
import org.obligor.governance.internal.ssh.AllowedSigners;
import org.obligor.tables.internal.OutputFiles;
import org.obligor.workflow.internal.History;
import org.obligor.workflow.internal.Scoring;
import org.obligor.workflow.internal.UsageException;
import picocli.CommandLine;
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

  @Option(
      names = "--require-approval",
      order = 2,
      description = "Runs only what verify accepts, and refuses --set and --refit.")
  private boolean gate;

  @Option(
      names = "--signers",
      paramLabel = "FILE",
      order = 3,
      description = "The allowed signers, for --require-approval.")
  private @Nullable Path signers;

  @CommandLine.Mixin private HistoryOptions history = new HistoryOptions();

  @Override
  public Integer call() {
    List<LocalDate> dates = history.dates();
    if (gate != (signers != null)) {
      throw new UsageException("--require-approval and --signers go together.");
    }
    ApprovedRun approved =
        signers == null ? null : ApprovedRun.of(load(), request(), AllowedSigners.read(signers));
    Scoring scoring = approved == null ? score() : approved.scoring();
    History past = dates.isEmpty() ? null : new History(scoring.run(), dates, Monitor.SILENT);
    if (approved == null) {
      scoring.writeResults(folder);
    } else {
      printWarnings(scoring.model());
      approved.writeResults(folder);
      out().println("Approved by " + approved.standing().approvers() + ".");
    }
    Summary summary = Summary.of(scoring.run());
    new SummaryPrinter(scoring, summary, out()).printAll();
    out()
        .println(
            "Wrote " + folder.resolve("results.csv") + " and " + folder.resolve("run.json") + ".");
    if (past != null) {
      report(past, scoring);
    }
    return Exit.after(summary);
  }

  private void report(History past, Scoring scoring) {
    Path file = folder.resolve("history.csv");
    try (OutputFiles files = scoring.outputs()) {
      files.add(file, past::writeCsv);
      files.commit();
    }
    Exhibit.Table watchList = past.watchList();
    out().println();
    out().println(watchList.rows().isEmpty() ? "No PD has risen." : watchList.title());
    new ExhibitPrinter(out()).print(watchList);
    out()
        .println(
            "Wrote %s: %s%s."
                .formatted(
                    file,
                    Words.count(past.dates().size(), "date"),
                    past.gaps() == 0
                        ? ""
                        : ", and " + Words.count(past.gaps(), "row") + " without a PD"));
  }
}
