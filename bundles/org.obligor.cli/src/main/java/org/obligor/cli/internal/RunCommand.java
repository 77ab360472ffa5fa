package org.obligor.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.account.Summary;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Exhibit;
import org.obligor.governance.internal.signoff.ApprovedRun;
import org.obligor.governance.internal.ssh.AllowedSigners;
import org.obligor.tables.internal.results.ResultFormat;
import org.obligor.workflow.internal.History;
import org.obligor.workflow.internal.Scoring;
import org.obligor.workflow.internal.UsageException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description = "Computes the PDs, writes the results and run.json, and prints a summary.")
final class RunCommand extends DataCommand {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 1,
      description = "The folder to write to (default: out).")
  private Path folder = Path.of("out");

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 1,
      description = "Of the results: csv (the default), xlsx, parquet or json.")
  private ResultFormat format = ResultFormat.CSV;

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
      scoring.writeResults(folder, format, past, Map.of());
    } else {
      printWarnings(scoring.model());
      approved.writeResults(folder, format, past);
      out().println("Approved by " + approved.standing().approvers() + ".");
    }
    Summary summary = Summary.of(scoring.run());
    new SummaryPrinter(scoring, summary, out()).printAll();
    out()
        .println(
            "Wrote "
                + folder.resolve(format.fileName())
                + " and "
                + folder.resolve("run.json")
                + ".");
    if (past != null) {
      report(past);
    }
    mentionEarlierFiles(past != null);
    return Exit.after(summary);
  }

  // They are not removed: a user may have worked on one.
  private void mentionEarlierFiles(boolean withHistory) {
    Stream.concat(
            Arrays.stream(ResultFormat.values())
                .filter(other -> other != format)
                .map(ResultFormat::fileName),
            withHistory ? Stream.empty() : Stream.of(History.FILE))
        .map(folder::resolve)
        .filter(Files::exists)
        .forEach(
            file ->
                out().println(file + " is not from this run, and run.json does not describe it."));
  }

  private void report(History past) {
    Path file = folder.resolve(History.FILE);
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
