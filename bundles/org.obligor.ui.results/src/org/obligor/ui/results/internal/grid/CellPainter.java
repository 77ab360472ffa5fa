package org.obligor.ui.results.internal.grid;

import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.layer.cell.ILayerCell;
import org.eclipse.nebula.widgets.nattable.painter.cell.AbstractCellPainter;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.engine.internal.run.Status;
import org.obligor.ui.results.internal.look.Palette;
import org.obligor.ui.results.internal.look.Texts;
import org.obligor.ui.results.internal.run.Impact;

/** Draws the headings, the filter row and the cells. */
final class CellPainter extends AbstractCellPainter {
  static final int PADDING = 6;
  private static final int MARK_WIDTH = 14;

  private final Supplier<Listing> listing;
  private final IntPredicate selectedRow;
  private Palette palette = Palette.current();
  private boolean outOfDate;

  CellPainter(Supplier<Listing> listing, IntPredicate selectedRow) {
    this.listing = listing;
    this.selectedRow = selectedRow;
  }

  void setPalette(Palette next) {
    palette = next;
  }

  void setOutOfDate(boolean faded) {
    outOfDate = faded;
  }

  @Override
  public void paintCell(ILayerCell cell, GC gc, Rectangle bounds, IConfigRegistry registry) {
    Listing shown = listing.get();
    GridColumn column = shown.sheet().columns().get(cell.getColumnIndex());
    gc.setFont(JFaceResources.getDefaultFont());
    if (cell.getConfigLabels().hasLabel(GridRegion.FILTER_ROW)) {
      paintFilter(gc, bounds, shown, column, cell.getDataValue());
    } else if (cell.getConfigLabels().hasLabel(GridRegion.COLUMN_HEADER)) {
      paintHeading(gc, bounds, shown.query(), column);
    } else {
      paintValue(gc, bounds, shown, column, cell);
    }
  }

  private void paintHeading(GC gc, Rectangle bounds, Query query, GridColumn column) {
    String arrow = !query.sortedBy().equals(column.name()) ? "" : query.descending() ? "↓ " : "↑ ";
    gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    fill(gc, bounds, palette.panel);
    write(gc, bounds, arrow + column.name(), palette.ink, column.isNumeric());
  }

  private void paintFilter(
      GC gc, Rectangle bounds, Listing shown, GridColumn column, @Nullable Object typed) {
    if (typed == null) {
      fill(gc, bounds, palette.paper);
      gc.setFont(JFaceResources.getFontRegistry().getItalic(JFaceResources.DEFAULT_FONT));
      write(gc, bounds, "filter", palette.faint, column.isNumeric());
    } else {
      boolean misread = shown.misread().contains(column.name());
      fill(gc, bounds, misread ? palette.alarmWash : palette.cautionWash);
      write(gc, bounds, typed.toString(), palette.ink, column.isNumeric());
    }
  }

  private void paintValue(
      GC gc, Rectangle bounds, Listing shown, GridColumn column, ILayerCell cell) {
    int position = cell.getRowIndex();
    int row = shown.row(position);
    Status status = shown.sheet().run().status(row);
    String text = shown.text(cell.getColumnIndex(), position);
    ResultColumn.Role role = column.source().role();
    boolean verdict = role == ResultColumn.Role.STATUS || role == ResultColumn.Role.MESSAGE;
    int grade = verdict ? -1 : column.ranking().indexOf(text);
    Color background = selectedRow.test(position) ? palette.selectedRow : palette.paper;
    if (cell.getDisplayMode() == DisplayMode.SELECT) {
      background = palette.selection;
    } else if (outOfDate) {
      background = palette.panel;
    } else if (status == Status.FAILED) {
      background = palette.alarmWash;
    } else if (status == Status.WARNING && verdict) {
      background = palette.cautionWash;
    } else if (grade >= 0) {
      background = palette.grade(grade, column.ranking().size());
    }
    fill(gc, bounds, background);
    Rectangle room = bounds;
    if (cell.getColumnIndex() == 0 && shown.sheet().hasChanges()) {
      paintChange(gc, bounds, shown.sheet().change(row));
      room =
          new Rectangle(bounds.x + MARK_WIDTH, bounds.y, bounds.width - MARK_WIDTH, bounds.height);
    }
    boolean gap = !column.cells().has(row) || (verdict && status == Status.FAILED);
    write(
        gc,
        room,
        text,
        outOfDate ? palette.faint : gap ? palette.alarm : palette.ink,
        column.isNumeric());
  }

  private void paintChange(GC gc, Rectangle bounds, Impact.Change change) {
    int x = bounds.x + PADDING + 4;
    int y = bounds.y + bounds.height / 2;
    gc.setAntialias(SWT.ON);
    gc.setBackground(
        outOfDate
            ? palette.faint
            : switch (change) {
              case UP, LOST -> palette.alarm;
              case DOWN -> palette.good;
              default -> palette.link;
            });
    switch (change) {
      case NONE -> {}
      case UP -> gc.fillPolygon(new int[] {x - 5, y + 4, x + 5, y + 4, x, y - 5});
      case DOWN -> gc.fillPolygon(new int[] {x - 5, y - 4, x + 5, y - 4, x, y + 5});
      default -> gc.fillOval(x - 4, y - 4, 8, 8);
    }
    gc.setAntialias(SWT.DEFAULT);
  }

  private static void fill(GC gc, Rectangle bounds, Color colour) {
    gc.setBackground(colour);
    gc.fillRectangle(bounds);
  }

  private static void write(GC gc, Rectangle bounds, String text, Color ink, boolean right) {
    if (!text.isEmpty()) {
      String fitted = Texts.shorten(gc, text, bounds.width - 2 * PADDING);
      Point extent = gc.stringExtent(fitted);
      gc.setForeground(ink);
      gc.drawString(
          fitted,
          right ? bounds.x + bounds.width - PADDING - extent.x : bounds.x + PADDING,
          bounds.y + (bounds.height - extent.y) / 2,
          true);
    }
  }

  @Override
  public int getPreferredWidth(ILayerCell cell, GC gc, IConfigRegistry registry) {
    return cell.getBounds().width;
  }

  @Override
  public int getPreferredHeight(ILayerCell cell, GC gc, IConfigRegistry registry) {
    return cell.getBounds().height;
  }
}
