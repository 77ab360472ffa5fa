package org.obligor.workflow.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.account.Summary;
import org.obligor.engine.internal.account.Tally;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.tables.internal.OutputFiles;
import org.obligor.tables.internal.results.ResultFormat;
import org.obligor.tables.internal.results.ResultWriter;

/** The results of a run and its run.json, which appear together once all rows are in. */
public final class ResultFiles implements Portions.Sink, AutoCloseable {
  /** The scoring is that of the last portion; the summary is of all. */
  public record Written(Scoring scoring, Summary summary) {}

  private record Open(OutputFiles files, OutputFiles.Writing draft, ResultWriter writer) {}

  private static final int ROWS_AT_ONCE = 1 << 15;

  private final Path folder;
  private final ResultFormat format;
  private final Tally tally = new Tally();

  /** Writes one portion while the next is computed. */
  private final ExecutorService behind = Executors.newSingleThreadExecutor();

  private CompletableFuture<?> writing = CompletableFuture.completedFuture(null);
  private @Nullable OutputFiles files;
  private @Nullable Open open;
  private @Nullable Scoring last;

  public ResultFiles(Path folder, ResultFormat format) {
    this.folder = folder;
    this.format = format;
  }

  @Override
  public void accept(Scoring scoring, int[] rows) {
    awaitWriting();
    if (open == null) {
      open = open(scoring);
    }
    last = scoring;
    Open to = open;
    writing =
        CompletableFuture.runAsync(
            () -> write(scoring, rows, to),
            scoring.request().threads() == 1 ? Runnable::run : behind);
    tally.add(scoring.run(), rows);
  }

  private Open open(Scoring scoring) {
    files = scoring.outputs();
    OutputFiles.Writing draft = files.open(folder.resolve(format.fileName()));
    try {
      return new Open(files, draft, format.open(draft.stream(), scoring.request().threads()));
    } catch (IOException e) {
      throw draft.fault(e);
    }
  }

  private void write(Scoring scoring, int[] rows, Open to) {
    Monitor monitor = scoring.request().monitor();
    boolean whole = rows.length == scoring.inputs().get(0).rows();
    try {
      if (whole) {
        monitor.working("Writing " + format.fileName());
      }
      for (int start = 0; start < rows.length; start += ROWS_AT_ONCE) {
        monitor.stopIfCancelled();
        if (whole) {
          monitor.advanced(start, rows.length);
        }
        int end = Math.min(rows.length, start + ROWS_AT_ONCE);
        to.writer().append(scoring.run().columns(), Arrays.stream(rows, start, end));
      }
    } catch (IOException e) {
      throw to.draft().fault(e);
    }
  }

  private void awaitWriting() {
    try {
      writing.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    }
  }

  /** Puts the files in place, with history.csv if there is a past, and more fields for run.json. */
  public Written commit(@Nullable History past, Map<String, ?> more) {
    Scoring scoring = requireNonNull(last);
    Open to = requireNonNull(open);
    Summary summary = tally.summary();
    RunRecord record = new RunRecord(scoring, summary, Provenance.ofFit(scoring));
    awaitWriting();
    try {
      to.writer().finish(format == ResultFormat.XLSX ? RunSummary.of(scoring, summary) : List.of());
    } catch (IOException e) {
      throw to.draft().fault(e);
    }
    String digest = to.draft().finish();
    Map<String, Object> fields = new LinkedHashMap<>(more);
    if (past != null) {
      String sha256 = to.files().add(folder.resolve(History.FILE), past::writeCsv);
      fields.put("history", Json.object("file", History.FILE, "sha256", sha256));
    }
    // Last, so that it is never there without what it describes.
    to.files().add(folder.resolve("run.json"), out -> record.write(format, digest, fields, out));
    scoring.request().monitor().stopIfCancelled();
    to.files().commit();
    return new Written(scoring, summary);
  }

  /** Removes what was not put in place. */
  @Override
  public void close() {
    writing.exceptionally(failure -> null).join();
    behind.shutdown();
    if (files != null) {
      files.close();
    }
  }
}
