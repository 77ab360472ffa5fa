package org.obligor.ui.editor.design;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;
import org.obligor.language.internal.Diagnostic;
import org.obligor.ui.editor.Notes;
import org.obligor.ui.editor.Palette;
import org.obligor.ui.editor.Signs;
import org.obligor.ui.editor.sheet.Cell;
import org.obligor.ui.editor.sheet.Sheet;
import org.obligor.ui.editor.sheet.Stretch;

/** One sheet on screen: its title, all of its rows without a scroll bar, and its problems. */
final class SheetTable {
  private final Label title;
  private final Table table;
  private final Notes refusal;
  private final Notes problems;

  SheetTable(Composite parent, Sheet sheet) {
    title = new Label(parent, SWT.WRAP);
    title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .indent(0, 10)
        .applyTo(title);
    Composite frame = new Composite(parent, SWT.NONE);
    table = new Table(frame, SWT.BORDER | SWT.FULL_SELECTION | SWT.NO_SCROLL);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    TableColumnLayout columns = new TableColumnLayout();
    frame.setLayout(columns);
    for (Sheet.Heading heading : sheet.headings()) {
      TableColumn column = new TableColumn(table, SWT.LEFT);
      column.setText(heading.label());
      columns.setColumnData(column, new ColumnWeightData(heading.share(), 40));
    }
    sheet.rows().forEach(row -> new TableItem(table, SWT.NONE));
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(frame);
    refusal = new Notes(parent);
    problems = new Notes(parent);
    // A selection in every table at once would look like a state of the model.
    table.addListener(SWT.FocusOut, event -> table.deselectAll());
    table.addListener(
        SWT.MouseMove, event -> table.setToolTipText(textAt(new Point(event.x, event.y))));
  }

  Table table() {
    return table;
  }

  /** Says why an input was not taken. */
  Notes refusal() {
    return refusal;
  }

  Notes problems() {
    return problems;
  }

  /** Where the notes under the table end, if there are any. */
  OptionalInt notesBottom() {
    return Stream.of(refusal, problems)
        .filter(Control::getVisible)
        .map(Control::getBounds)
        .mapToInt(bounds -> bounds.y + bounds.height)
        .max();
  }

  /** A disabled table is grey, until it is shown new values. */
  void setEnabled(boolean enabled) {
    table.setEnabled(enabled);
    if (!enabled) {
      for (TableItem item : table.getItems()) {
        item.setBackground(null);
        for (int column = 0; column < table.getColumnCount(); column++) {
          item.setForeground(column, Palette.QUIET.colour());
        }
      }
    }
  }

  void markRows(Sheet sheet, Function<Stretch, Optional<Diagnostic.Severity>> worst) {
    for (int i = 0; i < sheet.rows().size(); i++) {
      Optional<Diagnostic.Severity> severity = worst.apply(sheet.rows().get(i).place());
      table.getItem(i).setImage(severity.map(Signs::of).orElse(null));
      table
          .getItem(i)
          .setBackground(
              severity
                  .map(
                      each ->
                          each == Diagnostic.Severity.ERROR
                              ? Palette.ERROR_ROW
                              : Palette.WARNING_ROW)
                  .map(Palette::colour)
                  .orElse(null));
    }
  }

  /** Shows a sheet of the shape that this was made for. */
  void showValues(Sheet sheet) {
    title.setText(LegacyActionTools.escapeMnemonics(sheet.title()));
    for (int i = 0; i < sheet.rows().size(); i++) {
      Sheet.Row row = sheet.rows().get(i);
      TableItem item = table.getItem(i);
      item.setFont(row.isTotal() ? title.getFont() : null);
      for (int column = 0; column < row.cells().size(); column++) {
        Cell cell = row.cells().get(column);
        item.setText(column, cell.text());
        item.setForeground(
            column, (cell instanceof Cell.Editable ? Palette.EDITABLE : Palette.INK).colour());
      }
    }
    ((GridData) table.getParent().getLayoutData()).heightHint =
        table.getHeaderHeight()
            + table.getItemCount() * table.getItemHeight()
            + 2 * table.getBorderWidth()
            + 2;
  }

  /** The column and the row under a point of the table. */
  Optional<Point> cellAt(Point point) {
    TableItem item = table.getItem(point);
    return item == null
        ? Optional.empty()
        : IntStream.range(0, table.getColumnCount())
            .filter(column -> item.getBounds(column).contains(point))
            .mapToObj(column -> new Point(column, table.indexOf(item)))
            .findFirst();
  }

  private @Nullable String textAt(Point point) {
    return cellAt(point)
        .map(cell -> table.getItem(cell.y).getText(cell.x))
        .filter(text -> text.length() > 16)
        .map(LegacyActionTools::escapeMnemonics)
        .orElse(null);
  }
}
