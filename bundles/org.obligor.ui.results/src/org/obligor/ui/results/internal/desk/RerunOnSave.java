package org.obligor.ui.results.internal.desk;

import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.widgets.Display;
import org.obligor.ui.results.internal.run.RunRegistry;
import org.obligor.ui.results.internal.run.RunState;

/** Runs a model again when its file changes, once the user has run it. */
final class RerunOnSave implements IResourceChangeListener {
  private final Display display = Display.getCurrent();

  private RerunOnSave() {}

  static void install() {
    RerunOnSave listener = new RerunOnSave();
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
    listener.display.disposeExec(
        () -> ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener));
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    visit(event.getDelta());
  }

  private void visit(IResourceDelta delta) {
    IPath location = delta.getResource().getLocation();
    if (location != null && (delta.getFlags() & IResourceDelta.CONTENT) != 0) {
      Path file = location.toPath();
      if (RunRegistry.state(file).phase() != RunState.Phase.NEVER_RUN) {
        long savedAt = RunRegistry.starts();
        display.asyncExec(() -> rerun(file, savedAt));
      }
    }
    Arrays.stream(delta.getAffectedChildren(IResourceDelta.CHANGED)).forEach(this::visit);
  }

  // A command that saved the model has started its own run by now, which must not be superseded.
  // While the workspace is busy, the news of that save comes even later than the run's start.
  private static void rerun(Path model, long savedAt) {
    RunState state = RunRegistry.state(model);
    if (state.phase() != RunState.Phase.NEVER_RUN
        && state.start() <= savedAt
        && !RunRegistry.startedOnPresentFile(model)) {
      RunRegistry.start(model, state.task().onSave());
    }
  }
}
