package org.obligor.ui.results.internal.study;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.engine.internal.run.Run;
import org.obligor.ui.results.internal.look.Notice;
import org.obligor.ui.results.internal.look.Palette;
import org.obligor.ui.results.internal.look.Span;
import org.obligor.ui.results.internal.run.Latest;
import org.obligor.ui.results.internal.run.Problem;
import org.obligor.ui.results.internal.run.Results;
import org.obligor.ui.results.internal.view.ModelView;
import org.obligor.workflow.internal.UsageException;

/**
 * Computes more from the active model's last run, in the background, when the user asks for it.
 * What it shows is always of the run that its heading names.
 */
abstract class StudyView extends ModelView {
  private static final int PROGRESS_MILLIS = 300;

  /**
   * What a computation gave.
   *
   * @param remark stands above it
   * @param fill puts it on the stage, on the UI thread
   */
  record Finding(String remark, Runnable fill) {}

  private record Frame(Fields fields, Notice notice, Composite stage, Latest worker) {}

  /** Keeps what a computation said last, for the UI thread to pick up. */
  private static final class Progress {
    volatile String stage = "";

    Monitor of(Monitor job) {
      return new Monitor() {
        @Override
        public void working(String what) {
          stage = what;
        }

        @Override
        public boolean isCancelled() {
          return job.isCancelled();
        }
      };
    }
  }

  private @Nullable Frame frame;
  private @Nullable Results results;
  private @Nullable Progress progress;
  private boolean asked;

  abstract void createControls(Fields fields, Composite stage);

  /** A sentence on what to fill in. */
  abstract String instruction();

  /**
   * Called in the background. What it gives fills in the fields, on the UI thread.
   *
   * @throws UsageException if the model has nothing to study
   */
  abstract Runnable suggest(Run run);

  /** Reads the fields, and says what to compute. That may throw a {@link UsageException}. */
  abstract Function<Monitor, Finding> study(Results of);

  /** Lets go of the finding. */
  abstract void emptyStage();

  /** Forgets what was typed for another model. */
  abstract void emptyFields();

  @Override
  protected final void createContent(Composite parent) {
    Fields.onPaper(parent).setLayout(GridLayoutFactory.fillDefaults().spacing(0, 0).create());
    Fields fields = new Fields(parent, this::start);
    Notice notice = new Notice(parent, 4);
    Composite stage = new Composite(parent, SWT.NONE);
    stage.setLayoutData(GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).create());
    stage.setLayout(new FillLayout());
    createControls(fields, stage);
    fields.addButton("Compute");
    frame = new Frame(fields, notice, stage, new Latest("Computing the " + getPartName(), parent));
  }

  static SashForm split(Composite parent) {
    SashForm halves = new SashForm(parent, SWT.HORIZONTAL | SWT.SMOOTH);
    Palette.follow(halves, palette -> halves.setBackground(palette.rule));
    return halves;
  }

  private Frame frame() {
    return requireNonNull(frame);
  }

  @Override
  protected final Function<Monitor, Runnable> prepare(Results fresh) {
    return monitor -> {
      try {
        Runnable suggestion = suggest(fresh.run());
        return () -> turnTo(fresh, suggestion);
      } catch (UsageException e) {
        return () -> {
          clear();
          frame().fields().setVisible(false);
          say(Notice.Tone.PAPER, Span.plain(String.valueOf(e.getMessage())));
        };
      }
    };
  }

  private void turnTo(Results fresh, Runnable suggestion) {
    results = fresh;
    suggestion.run();
    frame().fields().setVisible(true);
    // A view that nobody looks at must not keep the machine busy after every save.
    if (asked && getSite().getPage().isPartVisible(this)) {
      start();
    } else {
      stop(instruction());
    }
  }

  @Override
  protected final void clear() {
    results = null;
    stop("");
    emptyFields();
  }

  private void start() {
    Results of = results;
    if (of == null) {
      return;
    }
    stop("");
    asked = true;
    Function<Monitor, Finding> study = study(of);
    Progress started = new Progress();
    progress = started;
    report(started);
    frame()
        .worker()
        .compute(
            job -> attempt(of, () -> study.apply(started.of(job))),
            (Runnable ending) -> {
              progress = null;
              ending.run();
            });
  }

  private Runnable attempt(Results of, Supplier<Finding> work) {
    try {
      Finding finding = work.get();
      return () -> {
        say(Notice.Tone.PAPER, Span.plain(finding.remark()));
        finding.fill().run();
        frame().stage().setVisible(true);
      };
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError | StackOverflowError | OutOfMemoryError e) {
      String why =
          e instanceof UsageException
              ? String.valueOf(e.getMessage())
              : Problem.of(of.model(), e).message();
      return () -> say(Notice.Tone.ALARM, Span.plain(why));
    }
  }

  private void report(Progress of) {
    Composite stage = frame().stage();
    if (of.equals(progress) && !stage.isDisposed()) {
      say(
          Notice.Tone.PAPER,
          Span.plain("Computing…  "),
          Span.link("Cancel", () -> stop("Cancelled. " + instruction())),
          Span.plain("   " + of.stage));
      stage.getDisplay().timerExec(PROGRESS_MILLIS, () -> report(of));
    }
  }

  private void stop(String words) {
    asked = false;
    progress = null;
    frame().worker().cancel();
    frame().stage().setVisible(false);
    emptyStage();
    say(Notice.Tone.PAPER, Span.plain(words));
  }

  private void say(Notice.Tone tone, Span... spans) {
    frame().notice().show(tone, Stream.of(spans).filter(span -> !span.text().isEmpty()).toList());
  }
}
