package org.obligor.ui.results.internal.run;

import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.obligor.engine.internal.account.Summary;
import org.obligor.engine.internal.account.Verdicts;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.ui.results.InstalledMethods;
import org.obligor.workflow.internal.ModelFile;
import org.obligor.workflow.internal.Request;
import org.obligor.workflow.internal.Scoring;

/** One run of a model, as the command line would do it. */
final class RunJob extends Job {
  private final Path file;
  private final RunState started;
  private final long scheduled = System.nanoTime();
  private volatile String stage = "Waiting";
  private volatile RunState ending;

  RunJob(Path file, RunState started) {
    super("Running " + file.getFileName());
    this.file = file;
    this.started = started;
    ending = started.cancelled();
    setRule(new OneModel(file));
  }

  /** The model's state once this job is done, even if it never began. */
  RunState ending() {
    return ending;
  }

  /** What it is doing, and how long it has taken so far; nothing in its first second. */
  String progressInWords() {
    long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - scheduled);
    return seconds == 0 ? "" : stage + " (" + seconds + " s)";
  }

  @Override
  protected IStatus run(IProgressMonitor progress) {
    progress.beginTask("", IProgressMonitor.UNKNOWN);
    try {
      ending = attempt(new JobMonitor(progress, what -> stage = what));
    } catch (CancellationException e) {
      return Status.CANCEL_STATUS;
    } catch (RuntimeException | LinkageError | StackOverflowError | OutOfMemoryError e) {
      ending = started.refused(List.of(Problem.of(file, e)));
    }
    return Status.OK_STATUS;
  }

  private RunState attempt(Monitor monitor) {
    monitor.working("Checking the model");
    ModelFile model = ModelFile.load(file, InstalledMethods.get());
    if (model.compiled().plan().isEmpty()) {
      return started.refused(Problem.errors(model));
    }
    Task task = started.task();
    Request request = Request.asWritten(task.ignoresFitFile(), monitor);
    Results previous = started.results();
    Scoring scoring =
        previous == null ? Scoring.of(model, request) : previous.scoring().again(model, request);
    monitor.working("Summing up");
    Summary summary = Summary.of(scoring.run());
    Impact impact = previous == null ? null : Impact.between(previous.scoring(), scoring);
    Verdicts verdicts = task == Task.VALIDATE ? Verdicts.of(scoring.run(), monitor) : null;
    monitor.stopIfCancelled();
    if (task == Task.FIT) {
      scoring.writeFit(model.fitFile());
    }
    return started.finished(
        new Results(
            task,
            scoring,
            new Sources(scoring, task),
            summary,
            impact,
            verdicts,
            LocalTime.now(ZoneId.systemDefault())));
  }
}
