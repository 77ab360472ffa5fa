package org.obligor.ui.results.internal.run;

import org.eclipse.core.runtime.IProgressMonitor;
import org.obligor.engine.internal.run.Monitor;

/** Lets the engine report to a job, and be cancelled through it. */
public record JobMonitor(IProgressMonitor progress) implements Monitor {
  @Override
  public void working(String what) {
    progress.subTask(what);
  }

  @Override
  public boolean isCancelled() {
    return progress.isCanceled();
  }
}
