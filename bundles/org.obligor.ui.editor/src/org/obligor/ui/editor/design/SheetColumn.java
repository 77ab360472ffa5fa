package org.obligor.ui.editor.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.jspecify.annotations.Nullable;
import org.obligor.language.internal.Diagnostic;
import org.obligor.ui.editor.Notes;
import org.obligor.ui.editor.check.ProblemMarkers;
import org.obligor.ui.editor.sheet.Address;
import org.obligor.ui.editor.sheet.Design;
import org.obligor.ui.editor.sheet.Sheet;
import org.obligor.ui.editor.sheet.Stretch;

/** The tables of a design one below another, scrolling together. */
final class SheetColumn {
  private final ScrolledComposite scroller;
  private final Composite content;
  private final ObjIntConsumer<SheetTable> wiring;
  private final List<SheetTable> tables = new ArrayList<>();
  private Design shown = new Design("", List.of());
  private @Nullable Address changed;

  /** Each new table is passed to the wiring with its index. */
  SheetColumn(Composite parent, ObjIntConsumer<SheetTable> wiring) {
    this.wiring = wiring;
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    content = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().extendedMargins(10, 14, 0, 10).spacing(0, 4).applyTo(content);
    scroller.setContent(content);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.getVerticalBar().setIncrement(24);
    scroller.addListener(SWT.Resize, event -> arrange());
  }

  Design design() {
    return shown;
  }

  SheetTable table(int sheet) {
    return tables.get(sheet);
  }

  /**
   * Keeps the tables, and with them the focus and the scroll position, unless the shape changed.
   */
  void show(
      Design design, List<Diagnostic> problems, Function<Diagnostic, List<Notes.Offer>> offers) {
    if (!design.hasShapeOf(shown)) {
      Arrays.stream(content.getChildren()).forEach(Control::dispose);
      tables.clear();
      changed = null;
      Label hint = new Label(content, SWT.WRAP);
      hint.setText("Click a blue value to change it.");
      GridDataFactory.fillDefaults().indent(0, 8).applyTo(hint);
      for (Sheet sheet : design.sheets()) {
        SheetTable table = new SheetTable(content, sheet);
        wiring.accept(table, tables.size());
        tables.add(table);
      }
    }
    shown = design;
    Map<Stretch, List<Diagnostic>> byHome = new HashMap<>();
    for (Diagnostic problem : problems) {
      design
          .home(problem)
          .ifPresent(home -> byHome.computeIfAbsent(home, key -> new ArrayList<>()).add(problem));
    }
    Function<Stretch, Stream<Diagnostic>> at =
        place -> byHome.getOrDefault(place, List.of()).stream();
    for (int i = 0; i < tables.size(); i++) {
      Sheet sheet = design.sheets().get(i);
      SheetTable table = tables.get(i);
      table.showValues(sheet);
      table.markRows(
          sheet, place -> at.apply(place).map(Diagnostic::severity).min(Comparator.naturalOrder()));
      table.problems().clear();
      Stream.concat(sheet.place().stream(), sheet.rows().stream().map(Sheet.Row::place))
          .flatMap(at)
          .forEach(
              problem ->
                  table
                      .problems()
                      .add(
                          problem.severity(),
                          ProblemMarkers.words(problem),
                          offers.apply(problem)));
    }
    arrange();
  }

  /** Shows new values at once. The problems on screen follow when the text has been checked. */
  void showChange(Address address, Design design) {
    changed = address;
    shown = design;
    for (int i = 0; i < tables.size(); i++) {
      tables.get(i).showValues(design.sheets().get(i));
    }
  }

  /** Brings the problems that the last change has caused into view, once. */
  void revealChange() {
    if (changed != null && table(changed.sheet()).notesBottom().isPresent()) {
      reveal(changed);
    }
    changed = null;
  }

  void arrange() {
    scroller.setMinHeight(content.computeSize(scroller.getClientArea().width, SWT.DEFAULT, true).y);
    content.layout(true, true);
  }

  /**
   * Scrolls as little as it takes to show a row and, room permitting, the notes under its table.
   */
  void reveal(Address address) {
    Table table = table(address.sheet()).table();
    Rectangle row =
        table.getDisplay().map(table, content, table.getItem(address.row()).getBounds());
    int lowest =
        table(address.sheet()).notesBottom().orElse(row.y + 2 * row.height)
            - scroller.getClientArea().height;
    scroller.setOrigin(0, Math.min(Math.max(scroller.getOrigin().y, lowest), row.y - row.height));
  }

  void setEnabled(boolean enabled) {
    tables.forEach(table -> table.setEnabled(enabled));
  }

  void setFocus() {
    scroller.forceFocus();
  }
}
