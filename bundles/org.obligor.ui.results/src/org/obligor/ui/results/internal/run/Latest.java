package org.obligor.ui.results.internal.run;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.run.Monitor;

/** Computes for a control in the background. Only the answer to the latest request is delivered. */
public final class Latest {
  private final String name;
  private final Control owner;
  private @Nullable Job pending;

  public Latest(String name, Control owner) {
    this.name = name;
    this.owner = owner;
    owner.addDisposeListener(event -> cancel());
  }

  /** The delivery is on the UI thread. */
  public <T> void compute(Function<Monitor, T> work, Consumer<T> delivery) {
    cancel();
    Display display = owner.getDisplay();
    Job job =
        new Job(name) {
          @Override
          protected IStatus run(IProgressMonitor progress) {
            try {
              T answer = work.apply(new JobMonitor(progress));
              if (!display.isDisposed()) {
                display.asyncExec(() -> deliver(this, () -> delivery.accept(answer)));
              }
              return Status.OK_STATUS;
            } catch (CancellationException e) {
              return Status.CANCEL_STATUS;
            }
          }
        };
    pending = job;
    job.setSystem(true);
    job.setPriority(Job.SHORT);
    job.schedule();
  }

  private void deliver(Job job, Runnable delivery) {
    if (job.equals(pending)) {
      pending = null;
      delivery.run();
    }
  }

  public void cancel() {
    if (pending != null) {
      pending.cancel();
      pending = null;
    }
  }
}
