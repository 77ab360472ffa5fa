package org.obligor.ui.results.internal.desk;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.obligor.ui.results.internal.run.Results;
import org.obligor.ui.results.internal.run.RunRegistry;
import org.obligor.ui.results.internal.run.RunState;
import org.obligor.ui.results.internal.run.Task;
import org.obligor.ui.workbench.Opener;

/** The model that the views follow, and what is known about it. Use it on the UI thread. */
public final class Desk {
  private static final int PROGRESS_MILLIS = 500;

  private static @Nullable Desk instance;

  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final Map<Path, Obligor> chosen = new HashMap<>();
  private final Runnable tick = this::announce;
  private final SourceWatch watch = new SourceWatch(this::announce);
  private final OpenModels open = new OpenModels(this::announce, this::forget);

  private Desk() {
    RunRegistry.addListener(model -> announce());
    RerunOnSave.install();
  }

  public static Desk get() {
    if (instance == null) {
      instance = new Desk();
    }
    return instance;
  }

  /** The model whose editor was active last, while it is open. */
  public Optional<Path> model() {
    return open.active();
  }

  public RunState state() {
    return model().map(RunRegistry::state).orElse(RunState.NEVER_RUN);
  }

  /** A clause on what has changed since the model's results were computed, if anything has. */
  public Optional<String> change() {
    return model().stream()
        .flatMap(model -> Editors.unsaved(model).stream())
        .flatMap(editor -> Editors.file(editor).stream())
        .map(file -> file.getFileName() + " has unsaved changes")
        .findFirst()
        .or(() -> watch.changed().map(file -> file.getFileName() + " has changed on disk"));
  }

  /** The obligor that was selected last in the model's results. */
  public Optional<Obligor> obligor() {
    return model().map(chosen::get);
  }

  public void choose(Path model, Obligor obligor) {
    if (!obligor.equals(chosen.put(model, obligor))) {
      announce();
    }
  }

  /** Saves what the model depends on, and runs it. */
  public void run(Task task) {
    model()
        .ifPresent(
            model -> {
              Editors.unsaved(model).forEach(editor -> Opener.page().saveEditor(editor, false));
              // If saving failed, the file is not what the user sees.
              if (Editors.unsaved(model).isEmpty()) {
                RunRegistry.start(model, task);
              }
            });
  }

  public void cancel() {
    model().ifPresent(RunRegistry::cancel);
  }

  /** The listener is called when any of the answers above may have changed. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  private void forget(Path model) {
    chosen.remove(model);
    RunRegistry.forget(model);
  }

  private void announce() {
    if (!PlatformUI.getWorkbench().isClosing()) {
      Results results = state().results();
      watch.follow(results == null ? null : results.sources());
      listeners.forEach(Runnable::run);
      if (state().phase() == RunState.Phase.RUNNING) {
        Display.getCurrent().timerExec(PROGRESS_MILLIS, tick);
      }
    }
  }
}
