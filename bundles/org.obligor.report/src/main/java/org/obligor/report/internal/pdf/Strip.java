package org.obligor.report.internal.pdf;

import com.lowagie.text.pdf.PdfPTable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obligor.report.internal.content.Block;

/**
 * A piece of a page from margin to margin: a paragraph, a row, a line of code.
 *
 * @param space above it, unless it starts a page
 * @param keepWithNext whether a page must not end after it
 * @param repeated what goes above it if it starts a page
 * @param heading the one that it shows, if any
 */
record Strip(
    PdfPTable table,
    double space,
    boolean keepWithNext,
    List<Strip> repeated,
    Block.@Nullable Heading heading) {
  Strip(PdfPTable table, double space, boolean keepWithNext) {
    this(table, space, keepWithNext, List.of(), null);
  }

  double height() {
    return table.getTotalHeight();
  }

  Strip keptWithNext() {
    return new Strip(table, space, true, repeated, heading);
  }
}
