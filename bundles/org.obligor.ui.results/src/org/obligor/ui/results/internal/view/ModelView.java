package org.obligor.ui.results.internal.view;

import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.ui.results.internal.desk.Desk;
import org.obligor.ui.results.internal.desk.Editors;
import org.obligor.ui.results.internal.look.Notice;
import org.obligor.ui.results.internal.look.Palette;
import org.obligor.ui.results.internal.look.Span;
import org.obligor.ui.results.internal.run.Latest;
import org.obligor.ui.results.internal.run.Results;
import org.obligor.ui.results.internal.run.RunState;
import org.obligor.ui.results.internal.run.Task;

/** A view of the active model's results. It never lets older results pass for current ones. */
public abstract class ModelView extends ViewPart {
  private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm:ss");

  private final Runnable refresh = this::refresh;
  private final StackLayout pages = new StackLayout();
  private Notice standing;
  private Composite content;
  private Composite emptyPage;
  private Notice invitation;
  private Latest loader;
  private @Nullable Results wanted;
  private @Nullable Results shown;

  @Override
  public final void createPartControl(Composite parent) {
    parent.setLayout(GridLayoutFactory.fillDefaults().spacing(0, 0).create());
    standing = new Notice(parent, 6);
    Composite stack = new Composite(parent, SWT.NONE);
    stack.setLayoutData(new GridData(GridData.FILL_BOTH));
    stack.setLayout(pages);
    emptyPage = new Composite(stack, SWT.NONE);
    emptyPage.setLayout(GridLayoutFactory.fillDefaults().margins(0, 12).create());
    Palette.follow(emptyPage, palette -> emptyPage.setBackground(palette.paper));
    invitation = new Notice(emptyPage, 8);
    content = new Composite(stack, SWT.NONE);
    loader = new Latest("Preparing the view " + getPartName(), content);
    createContent(content);
    // The workbench makes views before its window has a page.
    parent
        .getDisplay()
        .asyncExec(
            () -> {
              if (!parent.isDisposed()) {
                Desk.get().addListener(refresh);
                parent.addDisposeListener(event -> Desk.get().removeListener(refresh));
                refresh();
              }
            });
  }

  protected abstract void createContent(Composite parent);

  /** A sentence on what the view shows once the model has been run. */
  protected abstract String purpose();

  /** The run that fills the view. */
  protected Span invitationToRun() {
    return Span.link("Run it (F5)", () -> Desk.get().run(Task.RUN));
  }

  /** Whether these results have anything for the view. */
  protected boolean shows(Results results) {
    return true;
  }

  /**
   * Called on the UI thread to say what to compute in the background. What that gives is run on the
   * UI thread, to fill the content.
   */
  protected abstract Function<Monitor, Runnable> prepare(Results results);

  /** Lets go of the results. */
  protected abstract void clear();

  protected abstract void setOutOfDate(boolean outOfDate);

  /** What stands above current results. */
  protected List<Span> caption(Results results) {
    Plan plan = results.run().plan();
    return List.of(
        Span.bold(plan.name() + " " + plan.version()),
        Span.plain(", run at " + CLOCK.format(results.finished()) + ". "));
  }

  /** Goes to a line of the model whose results are shown. */
  protected final void jump(int line) {
    if (shown != null) {
      Editors.jump(shown.model(), line);
    }
  }

  /** Prepares the content afresh, as after a change of sorting or of the obligor. */
  protected final void reload() {
    Results results = wanted;
    if (results != null) {
      loader.compute(
          prepare(results),
          fill -> {
            shown = results;
            fill.run();
            refresh();
          });
    }
  }

  protected void refresh() {
    Desk desk = Desk.get();
    Results latest = desk.state().results();
    boolean useless = latest != null && !shows(latest);
    Results next = useless ? null : latest;
    if (!Objects.equals(next, wanted)) {
      wanted = next;
      loader.cancel();
      if (shown != null && (next == null || !shown.model().equals(next.model()))) {
        shown = null;
        clear();
      }
      reload();
    }
    boolean idle =
        desk.state().phase() == RunState.Phase.NEVER_RUN
            || (useless && desk.state().phase() == RunState.Phase.FINISHED);
    Standing now =
        desk.model()
            .filter(model -> !idle)
            .map(model -> Standing.of(desk, model, shown, this::caption))
            .orElse(new Standing(false, Notice.Tone.PANEL, List.of()));
    standing.show(now.tone(), now.spans());
    invitation.show(Notice.Tone.PAPER, idle ? invitation(desk) : List.of());
    setOutOfDate(!now.current());
    pages.topControl = shown == null ? emptyPage : content;
    content.getParent().layout();
  }

  private List<Span> invitation(Desk desk) {
    Span purpose = Span.plain(purpose() + "\n\n");
    return desk.model()
        .map(
            model ->
                List.of(
                    purpose, Span.plain(model.getFileName() + " is open.  "), invitationToRun()))
        .orElse(List.of(purpose, Span.plain("Open a model to begin.")));
  }

  @Override
  public void setFocus() {
    (shown == null ? emptyPage : content).setFocus();
  }
}
