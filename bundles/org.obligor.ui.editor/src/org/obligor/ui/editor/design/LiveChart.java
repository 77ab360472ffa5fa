package org.obligor.ui.editor.design;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.obligor.language.internal.compile.CompiledModel;
import org.obligor.ui.editor.check.Analysis;
import org.obligor.ui.editor.check.LiveModel;
import org.obligor.ui.editor.design.ChartJob.SegmentChart;
import org.obligor.ui.results.Runs;
import org.obligor.ui.results.chart.Chart;
import org.obligor.ui.results.chart.ChartCanvas;
import org.obligor.workflow.internal.Scoring;

/** Score against PD for the text as it is now. It fades from the moment that it may be untrue. */
final class LiveChart {
  /** Lets a series of quick edits, or a held Undo key, cost one run. */
  private static final long PAUSE_MILLIS = 100;

  private final LiveModel model;
  private final Composite chooser;
  private final Combo choice;
  private final ChartCanvas canvas;
  private List<SegmentChart> segments = List.of();
  private @Nullable String chosen;
  private @Nullable Job job;
  private @Nullable Scoring latest;
  private int generation;
  private boolean shown;

  LiveChart(Composite parent, LiveModel model) {
    this.model = model;
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(6, 6).applyTo(area);
    chooser = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 0).applyTo(chooser);
    GridDataFactory.fillDefaults().exclude(true).applyTo(chooser);
    new Label(chooser, SWT.NONE).setText("Segment");
    choice = new Combo(chooser, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(choice);
    choice.addListener(SWT.Selection, event -> choose(choice.getText()));
    canvas = new ChartCanvas(area);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    canvas.show(Chart.empty("", "Running the model…"));

    model.onChanged(change -> outdate());
    model.onChecked(this::start);
    // Besides the text, a run reads data files and a fit file.
    Display display = parent.getDisplay();
    IResourceChangeListener files =
        event -> {
          if (changesAnotherFile(event.getDelta())) {
            display.asyncExec(this::restart);
          }
        };
    model.file().getWorkspace().addResourceChangeListener(files, IResourceChangeEvent.POST_CHANGE);
    Consumer<Path> runs =
        path -> {
          if (path.equals(model.path())) {
            restart();
          }
        };
    Runs.addListener(runs);
    area.addDisposeListener(
        event -> {
          Runs.removeListener(runs);
          model.file().getWorkspace().removeResourceChangeListener(files);
          shown = false;
          outdate();
        });
  }

  void setShown(boolean inFront) {
    shown = inFront;
    restart();
  }

  /** Turns to a segment whose PD depends on a line of the model, unless the chosen one does. */
  void attend(int line) {
    List<String> affected =
        segments.stream()
            .filter(each -> each.lines().contains(line))
            .map(SegmentChart::name)
            .toList();
    if (!affected.isEmpty() && affected.stream().noneMatch(name -> name.equals(chosen))) {
      choose(affected.get(0));
    }
  }

  private boolean changesAnotherFile(IResourceDelta delta) {
    if (delta.getResource() instanceof IFile file) {
      return !file.equals(model.file())
          && (delta.getKind() != IResourceDelta.CHANGED
              || (delta.getFlags() & IResourceDelta.CONTENT) != 0);
    }
    return Arrays.stream(delta.getAffectedChildren()).anyMatch(this::changesAnotherFile);
  }

  private void restart() {
    outdate();
    model.checked().ifPresent(this::start);
  }

  private void outdate() {
    generation++;
    if (job != null) {
      job.cancel();
    }
    if (!canvas.isDisposed()) {
      canvas.setOutOfDate(true);
    }
  }

  private void start(Analysis analysis) {
    outdate();
    if (!shown) {
      return;
    }
    CompiledModel compiled = analysis.services().compiled();
    if (compiled.plan().isEmpty()) {
      show(new ChartJob.Failed("There is no chart while the model has errors."));
      return;
    }
    int started = generation;
    Display display = canvas.getDisplay();
    job =
        new ChartJob(
            model.path(),
            compiled,
            latest,
            outcome -> {
              if (!display.isDisposed()) {
                display.asyncExec(
                    () -> {
                      if (started == generation) {
                        show(outcome);
                      }
                    });
              }
            });
    job.schedule(PAUSE_MILLIS);
  }

  private void show(ChartJob.Outcome outcome) {
    canvas.setOutOfDate(false);
    segments = List.of();
    if (outcome instanceof ChartJob.Drawn drawn) {
      segments = drawn.segments();
      latest = drawn.scoring();
    }
    choice.setEnabled(!segments.isEmpty());
    if (outcome instanceof ChartJob.Failed failed) {
      canvas.show(Chart.empty("", failed.reason()));
      return;
    }
    List<String> names = segments.stream().map(SegmentChart::name).toList();
    choice.setItems(names.toArray(String[]::new));
    ((GridData) chooser.getLayoutData()).exclude = names.size() < 2;
    chooser.setVisible(names.size() >= 2);
    chooser.getParent().layout(true, true);
    // At first, the segment with the most to show: a curve and its benchmarks, if any has them.
    choose(
        chosen != null && names.contains(chosen)
            ? chosen
            : Collections.max(
                    segments, Comparator.comparingInt(each -> each.chart().series().size()))
                .name());
  }

  private void choose(String name) {
    chosen = name;
    choice.select(choice.indexOf(name));
    segments.stream()
        .filter(each -> each.name().equals(name))
        .forEach(each -> canvas.show(each.chart()));
  }
}
