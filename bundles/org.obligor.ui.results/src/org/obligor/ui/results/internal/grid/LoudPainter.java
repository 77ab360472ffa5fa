package org.obligor.ui.results.internal.grid;

import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.layer.ILayer;
import org.eclipse.nebula.widgets.nattable.painter.layer.NatLayerPainter;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;

/**
 * Lets a fault in painting reach the error log. NatTable's own painter leaves a blank grid and no
 * trace.
 */
final class LoudPainter extends NatLayerPainter {
  private final NatTable table;

  LoudPainter(NatTable table) {
    super(table);
    this.table = table;
  }

  @Override
  public void paintLayer(
      ILayer layer, GC gc, int x, int y, Rectangle area, IConfigRegistry registry) {
    paintBackground(layer, gc, x, y, area, registry);
    table.getLayer().getLayerPainter().paintLayer(layer, gc, x, y, area, registry);
    paintOverlays(layer, gc, x, y, area, registry);
  }
}
