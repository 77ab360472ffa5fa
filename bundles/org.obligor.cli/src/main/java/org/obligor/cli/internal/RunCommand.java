package org.obligor.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.account.Summary;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Exhibit;
import org.obligor.governance.internal.signoff.ApprovedRun;
import org.obligor.governance.internal.ssh.AllowedSigners;
import org.obligor.tables.internal.results.ResultFormat;
import org.obligor.workflow.internal.History;
import org.obligor.workflow.internal.ModelFile;
import org.obligor.workflow.internal.Portions;
import org.obligor.workflow.internal.Request;
import org.obligor.workflow.internal.ResultFiles;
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
    ModelFile model = load();
    Request request = request();
    ApprovedRun approved =
        signers == null ? null : ApprovedRun.of(model, request, AllowedSigners.read(signers));
    History past = null;
    ResultFiles.Written written;
    try (ResultFiles files = new ResultFiles(folder, format)) {
      Portions.Sink sink = approved == null ? files : confirming(approved, files);
      if (dates.isEmpty()) {
        new Portions(model, request).into(sink);
      } else {
        Scoring scoring = Scoring.of(model, request);
        past = new History(scoring.run(), dates, monitor());
        Portions.whole(scoring, sink);
      }
      written = files.commit(past, approved == null ? Map.of() : approved.fields());
    }
    printWarnings(model);
    if (approved != null) {
      out().println("Approved by " + approved.standing().approvers() + ".");
    }
    Summary summary = written.summary();
    new SummaryPrinter(written.scoring(), summary, out()).printAll();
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

  // All portions have the fit and the tables of the first.
  private static Portions.Sink confirming(ApprovedRun approved, Portions.Sink sink) {
    AtomicBoolean confirmed = new AtomicBoolean();
    return (scoring, rows) -> {
      if (!confirmed.getAndSet(true)) {
        approved.confirm(scoring);
      }
      sink.accept(scoring, rows);
    };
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
