package org.obligor.ui.tests.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Text;
import org.obligor.ui.results.internal.grid.Grid;
import org.obligor.ui.results.internal.grid.GridColumn;
import org.obligor.ui.results.internal.grid.Listing;
import org.obligor.ui.tests.harness.Ui;
import org.obligor.ui.tests.harness.Widgets;
import org.obligor.ui.workbench.Ids;

/** Works the grid with the mouse, and reads it. */
public final class Rows {
  private static final int HEADINGS = 0;
  private static final int FILTERS = 1;

  private Rows() {}

  static NatTable table() {
    return Widgets.in(Ui.page().findView(Ids.GRID_VIEW), NatTable.class);
  }

  public static Listing listing() {
    return ((Grid) table().getData()).listing();
  }

  public static List<String> column(String name) {
    int index = index(name);
    Listing listing = listing();
    return IntStream.range(0, listing.size()).mapToObj(row -> listing.text(index, row)).toList();
  }

  static void sortBy(String name) {
    awaitListing(() -> click(name, HEADINGS));
  }

  static void filter(String name, String filter) {
    click(name, FILTERS);
    Ui.waitUntil("the filter can be typed", () -> table().getActiveCellEditor() != null);
    ((Text) table().getActiveCellEditor().getEditorControl()).setText(filter);
    awaitListing(table()::commitAndCloseActiveCellEditor);
  }

  /** Counts the rows on screen from 0. */
  public static void select(String name, int row) {
    click(name, FILTERS + 1 + row);
  }

  static void awaitListing(Runnable cause) {
    Listing before = listing();
    cause.run();
    Ui.waitUntil("the grid has new rows", () -> !listing().equals(before));
  }

  private static int index(String name) {
    List<String> names = listing().sheet().columns().stream().map(GridColumn::name).toList();
    assertThat(names).contains(name);
    return names.indexOf(name);
  }

  private static void click(String name, int rowPosition) {
    Ui.settle();
    int index = index(name);
    int position =
        IntStream.range(0, table().getColumnCount())
            .filter(each -> table().getColumnIndexByPosition(each) == index)
            .findFirst()
            .orElseThrow();
    Rectangle cell = table().getBoundsByPosition(position, rowPosition);
    View.click(table(), cell.x + 12, cell.y + cell.height / 2);
  }
}
