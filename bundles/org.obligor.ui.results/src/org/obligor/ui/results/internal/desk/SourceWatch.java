package org.obligor.ui.results.internal.desk;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.obligor.ui.results.internal.run.Sources;

/**
 * Notices when the files behind the shown results change. It asks the disk, as data often lies
 * outside the open folder or on a network drive, where no event tells of a change.
 */
final class SourceWatch extends Job {
  private static final long EVERY_MILLIS = 1_000;

  private final Display display = Display.getCurrent();
  private final Runnable onChange;
  private volatile @Nullable Sources followed;
  private @Nullable Path changed;

  SourceWatch(Runnable onChange) {
    super("Watching the files of the results");
    this.onChange = onChange;
    setSystem(true);
    display.disposeExec(() -> follow(null));
  }

  Optional<Path> changed() {
    return Optional.ofNullable(changed);
  }

  void follow(@Nullable Sources sources) {
    if (!Objects.equals(sources, followed)) {
      followed = sources;
      changed = null;
      cancel();
      if (sources != null) {
        schedule();
      }
    }
  }

  @Override
  protected IStatus run(IProgressMonitor progress) {
    Sources sources = followed;
    if (sources != null) {
      Path found = sources.changed().orElse(null);
      if (!display.isDisposed()) {
        display.asyncExec(() -> report(sources, found));
      }
    }
    return Status.OK_STATUS;
  }

  private void report(Sources sources, @Nullable Path found) {
    if (sources.equals(followed)) {
      schedule(EVERY_MILLIS);
      if (!Objects.equals(found, changed)) {
        changed = found;
        onChange.run();
      }
    }
  }
}
