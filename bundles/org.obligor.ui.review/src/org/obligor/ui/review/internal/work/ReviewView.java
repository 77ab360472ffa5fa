package org.obligor.ui.review.internal.work;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.obligor.ui.results.internal.desk.Desk;
import org.obligor.ui.results.internal.desk.Editors;
import org.obligor.ui.results.internal.desk.ProblemLinks;
import org.obligor.ui.results.internal.look.Notice;
import org.obligor.ui.results.internal.look.Palette;
import org.obligor.ui.results.internal.look.Span;
import org.obligor.ui.results.internal.run.Latest;
import org.obligor.ui.results.internal.run.Problem;
import org.obligor.ui.results.internal.run.RunRegistry;
import org.obligor.ui.results.internal.run.RunState;
import org.obligor.ui.workbench.Opener;

/**
 * A view of the active model as it is saved. While it is visible, it works its content out again
 * whenever a file behind that changes. It never lets older content pass for current.
 */
public abstract class ReviewView<T> extends ViewPart {
  /** What stands above the content. */
  public record Caption(Notice.Tone tone, List<Span> spans) {}

  /**
   * The sentences in which a view speaks of its work.
   *
   * @param purpose what it shows once a model is open
   */
  public record Wording(String purpose, String working, String failed) {}

  private enum Phase {
    DUE,
    WORKING,
    DONE,
    FAILED,
    CANCELLED
  }

  private static final int WATCH_MILLIS = 1_000;

  private final Wording wording;
  private final Runnable follow = this::follow;
  private final Runnable watch = this::watch;
  private final StackLayout pages = new StackLayout();
  private Bar bar;
  private Notice notice;
  private Composite blank;
  private Composite content;
  private Latest worker;
  private Latest watcher;
  private @Nullable Path model;
  private @Nullable T shown;
  private Inputs inputs = new Inputs();
  private Phase phase = Phase.DUE;
  private List<Problem> problems = List.of();
  private long runsBefore;
  private boolean wasUnsaved;

  protected ReviewView(Wording wording) {
    this.wording = wording;
  }

  /** Brings one of these views to the top, and has it do its work again. */
  public static void showAfresh(String id) {
    try {
      if (Opener.page().showView(id) instanceof ReviewView<?> view) {
        view.redo();
      }
    } catch (PartInitException e) {
      ILog.get().error("Cannot show the view " + id, e);
    }
  }

  protected abstract void createContent(Bar top, Composite parent);

  /** Called on the UI thread, to say what to do in the background. */
  protected abstract Work<T> work(Path file);

  protected abstract void show(T fresh);

  /** For content that is current. */
  protected abstract Caption caption(T current);

  /** Fades the content, if that can be done. */
  protected void setOutOfDate(boolean outOfDate) {}

  /** Called when the view turns to another model. */
  protected void turnTo(Path file) {}

  @Override
  public final void createPartControl(Composite parent) {
    parent.setLayout(GridLayoutFactory.fillDefaults().spacing(0, 0).create());
    bar = new Bar(parent);
    notice = new Notice(parent, 7);
    Composite stack = new Composite(parent, SWT.NONE);
    stack.setLayoutData(new GridData(GridData.FILL_BOTH));
    stack.setLayout(pages);
    blank = new Composite(stack, SWT.NONE);
    Palette.follow(blank, palette -> blank.setBackground(palette.paper));
    content = new Composite(stack, SWT.NONE);
    worker = new Latest(wording.working(), parent);
    watcher = new Latest("Watching the files of the view " + getPartName(), parent);
    createContent(bar, content);
    // The workbench makes views before its window has a page.
    parent.getDisplay().asyncExec(this::listen);
  }

  private void listen() {
    if (content.isDisposed()) {
      return;
    }
    IPartListener2 visibility =
        new IPartListener2() {
          @Override
          public void partVisible(IWorkbenchPartReference part) {
            content.getDisplay().asyncExec(follow);
          }

          @Override
          public void partHidden(IWorkbenchPartReference part) {
            partVisible(part);
          }
        };
    IWorkbenchPage page = getSite().getPage();
    page.addPartListener(visibility);
    Desk.get().addListener(follow);
    content.addDisposeListener(
        event -> {
          page.removePartListener(visibility);
          Desk.get().removeListener(follow);
        });
    follow();
  }

  protected final Optional<Path> model() {
    return Optional.ofNullable(model);
  }

  protected final void jump(int line) {
    model().ifPresent(file -> Editors.jump(file, line));
  }

  protected final void redo() {
    phase = Phase.DUE;
    follow();
  }

  /** The same in every view of this kind, after a change that no file tells of. */
  protected static void redoAll() {
    for (IViewReference reference : Opener.page().getViewReferences()) {
      if (reference.getView(false) instanceof ReviewView<?> view) {
        view.redo();
      }
    }
  }

  /** Like {@link #redo}, when what is on screen answers a question that is no longer asked. */
  protected final void startOver() {
    shown = null;
    redo();
  }

  private void follow() {
    if (content.isDisposed() || PlatformUI.getWorkbench().isClosing()) {
      return;
    }
    Path active = Desk.get().model().orElse(null);
    if (!Objects.equals(active, model)) {
      model = active;
      shown = null;
      inputs = new Inputs();
      phase = Phase.DUE;
      model().ifPresent(this::turnTo);
    }
    boolean visible = getSite().getPage().isPartVisible(this);
    boolean unsaved = unsaved().isPresent();
    RunState run = Desk.get().state();
    if ((wasUnsaved && !unsaved)
        || (run.phase() == RunState.Phase.FINISHED && run.start() > runsBefore)
        || (phase == Phase.WORKING && !visible)) {
      phase = Phase.DUE;
    }
    wasUnsaved = unsaved;
    if (phase == Phase.DUE) {
      worker.cancel();
      if (visible) {
        model().ifPresent(this::start);
      }
    }
    watch();
    refresh();
  }

  private Optional<Path> unsaved() {
    return Unsaved.among(file -> file.equals(model) || inputs.contains(file));
  }

  private void start(Path file) {
    Work<T> work = work(file);
    Inputs read = new Inputs();
    phase = Phase.WORKING;
    runsBefore = RunRegistry.starts();
    worker.compute(monitor -> work.attempt(file, read, monitor), attempt -> end(attempt, read));
  }

  private void end(Attempt<T> attempt, Inputs read) {
    inputs = read;
    problems = attempt.problems();
    T fresh = attempt.value();
    phase = fresh == null ? Phase.FAILED : Phase.DONE;
    if (fresh != null) {
      shown = fresh;
      show(fresh);
    }
    follow();
  }

  private void cancel() {
    worker.cancel();
    phase = Phase.CANCELLED;
    refresh();
  }

  // No event tells of a change outside the open folders, or on a network drive.
  private void watch() {
    if (content.isDisposed()) {
      return;
    }
    watcher.cancel();
    if ((phase == Phase.DONE || phase == Phase.FAILED) && getSite().getPage().isPartVisible(this)) {
      Inputs watched = inputs;
      watcher.compute(
          monitor -> watched.changed(),
          changed ->
              changed.ifPresentOrElse(
                  file -> redo(), () -> content.getDisplay().timerExec(WATCH_MILLIS, watch)));
    }
  }

  private void refresh() {
    T current = phase == Phase.DONE && !wasUnsaved ? shown : null;
    Caption caption =
        current != null
            ? caption(current)
            : model()
                .map(this::excuse)
                .orElseGet(
                    () ->
                        new Caption(
                            Notice.Tone.PANEL,
                            List.of(Span.plain(wording.purpose() + " Open a model to begin."))));
    notice.show(caption.tone(), caption.spans());
    bar.setEnabled(model != null);
    setOutOfDate(current == null);
    pages.topControl = shown == null ? blank : content;
    content.getParent().layout();
  }

  private Caption excuse(Path file) {
    List<Span> spans = new ArrayList<>();
    if (shown != null) {
      spans.add(Span.bold("Out of date. "));
    }
    if (phase == Phase.DUE || phase == Phase.WORKING) {
      Collections.addAll(
          spans, Span.plain(wording.working() + "…  "), Span.link("Cancel", this::cancel));
    } else if (wasUnsaved) {
      Collections.addAll(
          spans,
          Span.plain(unsaved().orElse(file).getFileName() + " has unsaved changes.  "),
          Span.link("Save", () -> Unsaved.save(file)));
    } else {
      Collections.addAll(
          spans,
          Span.plain((phase == Phase.FAILED ? wording.failed() : "It was cancelled.") + "  "),
          Span.link("Try again", this::redo));
    }
    if (phase == Phase.FAILED) {
      ProblemLinks.add(spans, file, problems);
      return new Caption(Notice.Tone.ALARM, spans);
    }
    return new Caption(shown == null ? Notice.Tone.PANEL : Notice.Tone.CAUTION, spans);
  }

  @Override
  public void setFocus() {
    (shown == null ? blank : content).setFocus();
  }
}
