package org.obligor.ui.editor.text;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.obligor.engine.internal.text.Words;
import org.obligor.ide.internal.Span;

/** Lists the lines on which a name stands. */
final class ReferencesPopup extends CaretPopup {
  private static final int MOST_ROWS = 12;
  private final ModelTextEditor editor;
  private final String text;
  private final List<Span> places;

  ReferencesPopup(ModelTextEditor editor, String name, List<Span> places) {
    super(
        editor,
        name + " stands in " + Words.count(places.size(), "place"),
        "Enter or a click goes there. Esc closes.");
    this.editor = editor;
    this.places = places;
    text = editor.model().document().get();
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Table table = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION);
    TableColumn numbers = new TableColumn(table, SWT.LEFT);
    TableColumn texts = new TableColumn(table, SWT.LEFT);
    List<String> lines = text.lines().toList();
    for (Span place : places) {
      int line = (int) text.substring(0, place.offset() + 1).lines().count();
      new TableItem(table, SWT.NONE)
          .setText(
              new String[] {"Line " + line + "  ", Words.oneLine(lines.get(line - 1).strip())});
    }
    numbers.pack();
    texts.pack();
    table.select(0);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(
            Math.min(720, numbers.getWidth() + texts.getWidth() + 24),
            table.getItemHeight() * Math.min(MOST_ROWS, places.size()))
        .applyTo(table);
    Listener go =
        event -> {
          if (table.getSelectionIndex() >= 0) {
            Span place = places.get(table.getSelectionIndex());
            close();
            editor.selectAndReveal(place.offset(), place.length());
          }
        };
    table.addListener(SWT.DefaultSelection, go);
    table.addListener(SWT.MouseUp, go);
    return table;
  }
}
