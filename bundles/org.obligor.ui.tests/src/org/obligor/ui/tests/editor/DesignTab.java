package org.obligor.ui.tests.editor;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.obligor.ui.tests.harness.Widgets;

/** Reads a model's Design tab, and types into it. A row goes by the text of its first cell. */
record DesignTab(OpenModel model) {
  Text enter(String row, int column, String input) {
    Text field = openCell(row, column);
    field.setText(input);
    field.notifyListeners(SWT.DefaultSelection, new Event());
    model.awaitCheck();
    return field;
  }

  Text openCell(String first, int column) {
    TableItem row = row(first);
    Rectangle cell = row.getBounds(column);
    Event click = new Event();
    click.button = 1;
    click.x = cell.x + cell.width / 2;
    click.y = cell.y + cell.height / 2;
    row.getParent().notifyListeners(SWT.MouseUp, click);
    return Widgets.all(row.getParent(), Text.class).findFirst().orElseThrow();
  }

  Control page() {
    return model.editor().design().control();
  }

  String labels() {
    return Widgets.all(page(), Label.class).map(Label::getText).collect(Collectors.joining("\n"));
  }

  Stream<TableItem> rows() {
    return Widgets.all(page(), Table.class).flatMap(table -> Arrays.stream(table.getItems()));
  }

  TableItem row(String first) {
    return rows().filter(row -> row.getText(0).equals(first)).findFirst().orElseThrow();
  }

  static String cells(TableItem row) {
    return IntStream.range(0, row.getParent().getColumnCount())
        .mapToObj(row::getText)
        .collect(Collectors.joining(" | "));
  }
}
