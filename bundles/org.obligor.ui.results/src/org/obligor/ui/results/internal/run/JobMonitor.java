package org.obligor.ui.results.internal.run;

import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.obligor.engine.internal.run.Monitor;

/** Lets the engine report to a job, and be cancelled through it. */
public record JobMonitor(IProgressMonitor progress, Consumer<String> onStage) implements Monitor {
  public JobMonitor(IProgressMonitor progress) {
    this(progress, stage -> {});
  }

  @Override
  public void working(String what) {
    progress.subTask(what);
    onStage.accept(what);
  }

  @Override
  public boolean isCancelled() {
    return progress.isCanceled();
  }
}
