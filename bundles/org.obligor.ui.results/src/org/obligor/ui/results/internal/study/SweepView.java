package org.obligor.ui.results.internal.study;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.plan.ScenarioPlan;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Exhibit;
import org.obligor.ui.results.chart.Chart;
import org.obligor.ui.results.chart.ChartCanvas;
import org.obligor.ui.results.internal.desk.Desk;
import org.obligor.ui.results.internal.gallery.ExhibitCharts;
import org.obligor.ui.results.internal.gallery.ExhibitTable;
import org.obligor.ui.results.internal.run.Results;
import org.obligor.workflow.internal.ParameterSweep;
import org.obligor.workflow.internal.SweepRequest;
import org.obligor.workflow.internal.UsageException;

/** What {@code obligor sweep} finds: the PD against a parameter, as a table and a chart. */
public final class SweepView extends StudyView {
  public static final String ID = "org.obligor.ui.results.sweep";

  private record Controls(
      Combo parameter,
      Text from,
      Text to,
      Text steps,
      Combo scenario,
      Combo rows,
      ExhibitTable table,
      ChartCanvas chart) {}

  private @Nullable Controls controls;
  private List<Dial> dials = List.of();

  @Override
  protected String purpose() {
    return "See here how the PD moves with one of the model's parameters.";
  }

  @Override
  String instruction() {
    return "Choose a parameter and its range, and press Compute.";
  }

  @Override
  void createControls(Fields fields, Composite stage) {
    SashForm halves = split(stage);
    controls =
        new Controls(
            fields.choice("Vary"),
            fields.text("From", 6),
            fields.text("To", 6),
            fields.text("Steps", 3),
            fields.choice("Scenario"),
            fields.choice("For", "the portfolio", "the selected obligor"),
            new ExhibitTable(halves),
            new ChartCanvas(halves));
    controls.steps().setText("10");
    controls.parameter().addListener(SWT.Selection, event -> suggestRange());
  }

  private Controls controls() {
    return requireNonNull(controls);
  }

  @Override
  Runnable suggest(Run run) {
    List<Dial> found = Dial.all(run);
    if (found.isEmpty()) {
      throw new UsageException(
          "The model has no parameter that is a number, so there is nothing to vary.");
    }
    List<String> scenarios =
        Stream.concat(Stream.of("(base)"), run.plan().scenarios().stream().map(ScenarioPlan::name))
            .toList();
    return () -> {
      String before = controls().parameter().getText();
      dials = found;
      Fields.offer(controls().parameter(), found.stream().map(Dial::name).toList());
      Fields.offer(controls().scenario(), scenarios);
      if (!controls().parameter().getText().equals(before)) {
        suggestRange();
      }
    };
  }

  private void suggestRange() {
    int chosen = controls().parameter().getSelectionIndex();
    if (chosen >= 0) {
      controls().from().setText(dials.get(chosen).from());
      controls().to().setText(dials.get(chosen).to());
    }
  }

  @Override
  void emptyFields() {
    controls().parameter().removeAll();
    controls().scenario().removeAll();
    controls().rows().select(0);
  }

  @Override
  Function<Monitor, Finding> study(Results of) {
    Controls form = controls();
    String parameter = form.parameter().getText();
    String from = form.from().getText().strip();
    String to = form.to().getText().strip();
    String steps = form.steps().getText().strip();
    String scenario = form.scenario().getSelectionIndex() > 0 ? form.scenario().getText() : null;
    boolean one = form.rows().getSelectionIndex() > 0;
    String obligor =
        Desk.get()
            .obligor()
            .filter(chosen -> one)
            .map(chosen -> String.join(" ", chosen.key()))
            .orElse(null);
    return monitor -> {
      if (one && obligor == null) {
        throw new UsageException("Select an obligor in Results first.");
      }
      if (!steps.matches("[0-9]{1,9}")) {
        throw new UsageException("Steps takes a whole number, not " + Words.quoted(steps) + ".");
      }
      ParameterSweep sweep =
          ParameterSweep.of(
              of.scoring(),
              new SweepRequest(parameter, from, to, Integer.parseInt(steps), scenario, obligor),
              monitor);
      Exhibit.Table table = sweep.table();
      Chart chart = ExhibitCharts.of(table.title(), sweep.chart());
      return new Finding(
          String.join(" ", sweep.notes()),
          () -> {
            form.table().show(table);
            form.chart().show(chart);
          });
    };
  }

  @Override
  void emptyStage() {
    controls().chart().show(Chart.empty("", ""));
  }

  @Override
  protected void setOutOfDate(boolean outOfDate) {
    controls().table().setOutOfDate(outOfDate);
    controls().chart().setOutOfDate(outOfDate);
  }
}
