package org.obligor.ui.results.internal.grid;

import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.GC;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.engine.internal.text.Words;

/** Sizes columns from a sample of their cells, as measuring a million would freeze the window. */
final class ColumnWidths {
  private static final int SAMPLE = 40;
  private static final int NARROWEST = 60;
  private static final int WIDEST = 240;
  private static final int MESSAGE = 520;
  private static final int ARROW = 16;

  private ColumnWidths() {}

  static int of(GC gc, GridColumn column) {
    if (column.source().role() == ResultColumn.Role.MESSAGE) {
      return MESSAGE;
    }
    gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    int heading = gc.stringExtent(column.name()).x + ARROW;
    gc.setFont(JFaceResources.getDefaultFont());
    int rows = column.cells().size();
    int sampled = Math.min(SAMPLE, rows);
    // A later run may bring longer numbers.
    String longest =
        Stream.concat(
                IntStream.range(0, sampled)
                    .mapToObj(i -> column.show((int) ((i + 1L) * rows / sampled) - 1)),
                Stream.of(column.isNumeric() ? column.show(1.23456e-6) : ""))
            .max(Comparator.comparingInt(String::length))
            .orElseThrow();
    int cells = gc.stringExtent(Words.oneLine(longest)).x + (column.isNumeric() ? 2 : ARROW + 6);
    return Math.max(
        NARROWEST, Math.min(WIDEST, Math.max(heading, cells) + 2 * CellPainter.PADDING));
  }
}
