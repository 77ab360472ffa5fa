package org.obligor.ui.results.internal.gallery;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.obligor.engine.internal.account.Exhibits;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Exhibit;
import org.obligor.ui.results.internal.look.Palette;

/** Shows a method's table, spelt as on the command line. */
public final class ExhibitTable {
  private static final int PADDING = 22;
  private static final int WIDEST = 300;

  private final Table table;
  private boolean outOfDate;

  public ExhibitTable(Composite parent) {
    table = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    Palette.follow(table, this::colour);
  }

  public Table control() {
    return table;
  }

  public void show(Exhibit.Table exhibit) {
    List<Exhibit.Heading> headings = exhibit.headings();
    table.setRedraw(false);
    table.removeAll();
    Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
    for (Exhibit.Heading heading : headings) {
      new TableColumn(table, heading.format() == Exhibit.Format.TEXT ? SWT.LEFT : SWT.RIGHT)
          .setText(Words.oneLine(heading.name()).replace("&", "&&"));
    }
    // GTK stretches the last column, which would carry its numbers off to the far edge.
    new TableColumn(table, SWT.LEFT).setWidth(1);
    for (List<Object> row : exhibit.rows()) {
      new TableItem(table, SWT.NONE)
          .setText(
              IntStream.range(0, row.size())
                  .mapToObj(i -> Exhibits.show(row.get(i), headings.get(i).format()))
                  .toArray(String[]::new));
    }
    GC gc = new GC(table);
    for (int i = 0; i < headings.size(); i++) {
      gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
      int width = gc.stringExtent(table.getColumn(i).getText()).x;
      gc.setFont(table.getFont());
      for (TableItem item : table.getItems()) {
        width = Math.max(width, Math.min(WIDEST, gc.stringExtent(item.getText(i)).x));
      }
      table.getColumn(i).setWidth(width + PADDING);
    }
    gc.dispose();
    table.setRedraw(true);
  }

  public void setOutOfDate(boolean faded) {
    outOfDate = faded;
    colour(Palette.current());
  }

  private void colour(Palette palette) {
    table.setBackground(palette.paper);
    table.setForeground(outOfDate ? palette.faint : palette.ink);
    table.setHeaderBackground(palette.panel);
    table.setHeaderForeground(palette.ink);
  }
}
