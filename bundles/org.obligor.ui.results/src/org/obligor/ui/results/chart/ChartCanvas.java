package org.obligor.ui.results.chart;

import java.util.List;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.obligor.ui.results.internal.look.Palette;
import org.obligor.ui.results.internal.look.Texts;

/** Shows one chart in the colours of the theme, with the values of a mark as its tooltip. */
public final class ChartCanvas extends Canvas {
  private static final int MARGIN = 8;

  private Chart chart = Chart.empty("", "");
  private boolean outOfDate;
  private @Nullable Pointable plot;

  public ChartCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED);
    Palette.follow(this, palette -> setBackground(palette.paper));
    addPaintListener(event -> paint(event.gc));
    addMouseMoveListener(
        event -> Texts.tip(this, plot == null ? "" : plot.describe(event.x, event.y).orElse("")));
  }

  public Chart chart() {
    return chart;
  }

  public void show(Chart next) {
    chart = next;
    plot = null;
    redraw();
  }

  /** Fades a chart that may no longer be true of the model. */
  public void setOutOfDate(boolean faded) {
    outOfDate = faded;
    redraw();
  }

  private void paint(GC gc) {
    Palette palette = Palette.current();
    Rectangle all = getClientArea();
    gc.setAntialias(SWT.ON);
    gc.setBackground(palette.paper);
    gc.fillRectangle(all);
    gc.setForeground(palette.faint);
    if (chart.isEmpty()) {
      Texts.inMiddle(gc, chart.note(), all);
      return;
    }
    int width = all.width - 2 * MARGIN;
    int bottom =
        Texts.atFoot(gc, chart.note(), new Rectangle(MARGIN, 0, width, all.height - MARGIN / 2));
    int top = drawHeading(gc, palette, all.width - MARGIN) + MARGIN / 2;
    Rectangle room = new Rectangle(MARGIN, top, width, bottom - top);
    plot =
        chart.surface().isPresent()
            ? new Surface(chart, chart.surface().get(), palette, gc, room)
            : new Plot(chart, palette, gc, room);
    if (outOfDate) {
      gc.setAlpha(170);
      gc.setBackground(palette.paper);
      gc.fillRectangle(all);
    }
  }

  /** Draws the title and the legend, and says where they end. */
  private int drawHeading(GC gc, Palette palette, int right) {
    int line = gc.getFontMetrics().getHeight();
    int y = MARGIN / 2;
    gc.setForeground(palette.ink);
    gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    gc.drawString(Texts.shorten(gc, chart.title(), right - MARGIN), MARGIN, y, true);
    int x = 3 * MARGIN + gc.stringExtent(chart.title()).x;
    gc.setFont(getFont());
    for (Series series : chart.series().size() > 1 ? chart.series() : List.<Series>of()) {
      int width = 4 * MARGIN + gc.stringExtent(series.name()).x;
      if (x + width > right) {
        x = MARGIN;
        y += line;
      }
      gc.setForeground(palette.series(series.colour()));
      gc.setBackground(palette.series(series.colour()));
      Plot.symbol(gc, series.style(), x + MARGIN, y + line / 2);
      gc.setForeground(palette.ink);
      gc.drawString(series.name(), x + 5 * MARGIN / 2, y, true);
      x += width;
    }
    return y + line;
  }
}
