package org.obligor.ui.editor.design;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.text.Sha256;
import org.obligor.language.internal.compile.CompiledModel;
import org.obligor.ui.results.chart.Chart;
import org.obligor.ui.results.chart.MappingChart;
import org.obligor.workflow.internal.ModelFile;
import org.obligor.workflow.internal.Request;
import org.obligor.workflow.internal.Scoring;

/** Runs the text in the editor, saved or not, for its charts. It writes nothing. */
final class ChartJob extends Job {
  /** What came of it. */
  sealed interface Outcome {}

  record Drawn(List<SegmentChart> segments, Scoring scoring) implements Outcome {}

  record Failed(String reason) implements Outcome {}

  /** A segment's chart, with the lines of the model that its PD depends on. */
  record SegmentChart(String name, Chart chart, Set<Integer> lines) {}

  private final Path file;
  private final CompiledModel model;
  private final @Nullable Scoring previous;
  private final Consumer<Outcome> done;

  /** Calls back on its own thread. */
  ChartJob(Path file, CompiledModel model, @Nullable Scoring previous, Consumer<Outcome> done) {
    super("Charting " + file.getFileName());
    this.file = file;
    this.model = model;
    this.previous = previous;
    this.done = done;
  }

  @Override
  protected IStatus run(IProgressMonitor progress) {
    try {
      done.accept(charts(progress));
    } catch (CancellationException e) {
      done.accept(new Failed("The chart was cancelled. The next change draws it again."));
    } catch (DataException e) {
      done.accept(new Failed(String.valueOf(e.getMessage())));
    } catch (OutOfMemoryError e) {
      done.accept(new Failed("There is not enough memory for the chart."));
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      ILog.get().error("The chart of " + file + " broke down", e);
      done.accept(new Failed("The chart broke down: " + e));
    }
    return Status.OK_STATUS;
  }

  private Drawn charts(IProgressMonitor progress) {
    Monitor monitor =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return progress.isCanceled();
          }
        };
    String digest = Sha256.of(model.parsed().text().getBytes(UTF_8));
    ModelFile edited = new ModelFile(file, digest, model);
    Request request = Request.asWritten(false, monitor);
    Scoring scoring =
        previous == null ? Scoring.of(edited, request) : previous.again(edited, request);
    Run run = scoring.run();
    List<SegmentChart> segments =
        run.plan().segments().stream()
            .map(
                segment ->
                    new SegmentChart(
                        segment.name(),
                        MappingChart.of(run, segment),
                        run.plan().behind(segment).stream()
                            .map(node -> node.origin().line())
                            .collect(Collectors.toSet())))
            .toList();
    return new Drawn(segments, scoring);
  }
}
