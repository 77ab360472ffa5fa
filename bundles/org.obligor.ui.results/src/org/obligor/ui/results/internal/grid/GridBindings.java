package org.obligor.ui.results.internal.grid;

import java.util.function.IntConsumer;
import org.eclipse.nebula.widgets.nattable.edit.action.MouseEditAction;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.resize.action.ColumnResizeCursorAction;
import org.eclipse.nebula.widgets.nattable.resize.event.ColumnResizeEventMatcher;
import org.eclipse.nebula.widgets.nattable.resize.mode.ColumnResizeDragMode;
import org.eclipse.nebula.widgets.nattable.selection.config.DefaultSelectionBindings;
import org.eclipse.nebula.widgets.nattable.ui.action.ClearCursorAction;
import org.eclipse.nebula.widgets.nattable.ui.action.NoOpMouseAction;
import org.eclipse.nebula.widgets.nattable.ui.binding.UiBindingRegistry;
import org.eclipse.nebula.widgets.nattable.ui.matcher.KeyEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.MouseEventMatcher;
import org.eclipse.swt.SWT;

/** What the mouse and the keys do in the grid. */
final class GridBindings extends DefaultSelectionBindings {
  private final IntConsumer onHeading;
  private final Runnable copy;

  /** The first gets the index of a column whose heading was clicked. */
  GridBindings(IntConsumer onHeading, Runnable copy) {
    this.onHeading = onHeading;
    this.copy = copy;
  }

  @Override
  public void configureUiBindings(UiBindingRegistry bindings) {
    super.configureUiBindings(bindings);
    bindings.registerFirstKeyBinding(
        new KeyEventMatcher(SWT.MOD1, 'c'), (table, key) -> copy.run());
    bindings.registerFirstMouseDownBinding(
        new MouseEventMatcher(SWT.NONE, GridRegion.FILTER_ROW, 1), new NoOpMouseAction());
    bindings.registerFirstSingleClickBinding(
        new MouseEventMatcher(SWT.NONE, GridRegion.FILTER_ROW, 1), new MouseEditAction());
  }

  // NatTable's own resizing is not used, as its double-click measures every row.
  @Override
  protected void configureColumnHeaderMouseClickBindings(UiBindingRegistry bindings) {
    ColumnResizeEventMatcher edge =
        new ColumnResizeEventMatcher(SWT.NONE, GridRegion.COLUMN_HEADER, 1);
    bindings.registerFirstMouseMoveBinding(
        new ColumnResizeEventMatcher(SWT.NONE, GridRegion.COLUMN_HEADER, 0),
        new ColumnResizeCursorAction(),
        new ClearCursorAction());
    bindings.registerFirstMouseDragMode(edge, new ColumnResizeDragMode());
    bindings.registerSingleClickBinding(edge, new NoOpMouseAction());
    bindings.registerSingleClickBinding(
        MouseEventMatcher.columnHeaderLeftClick(SWT.NONE),
        (table, click) ->
            onHeading.accept(table.getColumnIndexByPosition(table.getColumnPositionByX(click.x))));
  }
}
