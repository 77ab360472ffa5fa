package org.obligor.ui.editor.design;

import java.util.Comparator;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.obligor.language.internal.Diagnostic;
import org.obligor.language.internal.Location;
import org.obligor.language.internal.syntax.ParsedModel;
import org.obligor.ui.editor.Notes;
import org.obligor.ui.editor.check.Analysis;
import org.obligor.ui.editor.check.LiveModel;
import org.obligor.ui.editor.check.ProblemMarkers;
import org.obligor.ui.editor.sheet.Address;
import org.obligor.ui.editor.sheet.CellChange;
import org.obligor.ui.editor.sheet.Design;
import org.obligor.ui.editor.sheet.Stretch;
import org.obligor.ui.editor.text.ModelTextEditor;
import org.obligor.ui.workbench.Theme;

/** The Design tab. It holds no state of its own: every change goes into the text and comes back. */
public final class DesignPage {
  private final ModelTextEditor text;
  private final LiveModel model;
  private final Composite control;
  private final Notes banner;
  private final SheetColumn sheets;
  private final CellEditing editing;
  private final LiveChart chart;
  private boolean shown;

  /** Runs {@code dirtiness} whenever {@link #hasOpenChange} may have changed. */
  public DesignPage(Composite parent, ModelTextEditor text, Runnable dirtiness) {
    this.text = text;
    model = text.model();
    control = new Composite(parent, SWT.NONE);
    control.setData("org.eclipse.e4.ui.css.id", "design");
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(control);
    banner = new Notes(control);

    SashForm halves = new SashForm(control, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);
    editing = new CellEditing(this, dirtiness);
    sheets = new SheetColumn(halves, editing::wire);
    chart = new LiveChart(halves, model);
    halves.setWeights(52, 48);
    model.onChecked(this::show);
    Theme.onChange(control, () -> model.checked().ifPresent(this::show));
  }

  public Control control() {
    return control;
  }

  /** While the tab is behind, it costs nothing to type. */
  public void setShown(boolean inFront) {
    shown = inFront;
    if (inFront) {
      model.checked().ifPresentOrElse(this::show, this::catchUp);
      setFocus();
    }
    chart.setShown(inFront);
  }

  public void setFocus() {
    if (!editing.focus()) {
      sheets.setFocus();
    }
  }

  /** Whether a cell holds input that is not yet in the text. */
  public boolean hasOpenChange() {
    return editing.isChanged();
  }

  /** Writes an open cell into the text. False if its input is refused. */
  public boolean commit() {
    return editing.commit();
  }

  public void abandon() {
    editing.abandon();
  }

  SheetColumn sheets() {
    return sheets;
  }

  /** Makes sure that the tables are those of the present text. False if it has syntax errors. */
  boolean catchUp() {
    String present = model.document().get();
    if (!present.equals(sheets.design().text())) {
      ParsedModel parsed = ParsedModel.parse(present);
      show(parsed, parsed.diagnostics());
    }
    return present.equals(sheets.design().text());
  }

  /** Has the chart show what the text at an offset bears on. */
  void attend(int offset) {
    chart.attend((int) sheets.design().text().substring(0, offset + 1).lines().count());
  }

  void showInText(Address address) {
    if (sheets.design().text().equals(model.document().get())) {
      Stretch row = sheets.design().sheets().get(address.sheet()).rows().get(address.row()).place();
      text.selectAndReveal(row.offset(), row.length());
    }
  }

  void apply(Address address, CellChange.Accepted change) {
    if (!change.edits().isEmpty() && text.apply(change.edits())) {
      sheets.showChange(address, change.after());
    }
  }

  private void show(Analysis analysis) {
    if (shown) {
      show(analysis.services().compiled().parsed(), analysis.diagnostics());
    }
  }

  private void show(ParsedModel parsed, List<Diagnostic> problems) {
    if (!parsed.text().equals(sheets.design().text())) {
      // After an undo or a change on disk, an open cell may stand for something else.
      editing.abandon();
    }
    banner.clear();
    boolean readable = parsed.diagnostics().isEmpty();
    if (readable) {
      Design design = Design.of(parsed);
      sheets.show(design, problems, problem -> fixes(parsed.text(), problem));
      problems.stream()
          .filter(problem -> design.home(problem).isEmpty())
          .min(Comparator.comparing(Diagnostic::severity))
          .ifPresent(problem -> announce("", problem));
    } else {
      announce(
          "This page is read-only, and does not follow the text, until a syntax error is mended. ",
          problems.get(0));
    }
    sheets.setEnabled(readable);
    control.layout(true, true);
    sheets.revealChange();
  }

  private void announce(String lead, Diagnostic problem) {
    Location place = problem.location();
    banner.add(
        problem.severity(),
        lead + "Line " + place.line() + ": " + ProblemMarkers.words(problem),
        List.of(
            new Notes.Offer(
                "Show in Text", () -> text.selectAndReveal(place.offset(), place.length()))));
  }

  private List<Notes.Offer> fixes(String checkedText, Diagnostic problem) {
    return problem.fixes().stream()
        .map(
            fix ->
                new Notes.Offer(
                    fix.title(),
                    () -> {
                      if (commit() && model.document().get().equals(checkedText)) {
                        text.apply(fix.edits());
                        sheets.setFocus();
                      }
                    }))
        .toList();
  }
}
