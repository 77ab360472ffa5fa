package org.obligor.ui.results.internal.grid;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Rectangle;
import org.obligor.tables.internal.ResultsCsv;

/**
 * Selected cells.
 *
 * @param areas in columns and positions of the listing
 */
record Excerpt(Listing listing, List<Rectangle> areas) {
  long cells() {
    return areas.stream().mapToLong(area -> (long) area.width * area.height).sum();
  }

  /** For a spreadsheet: tabs between unrounded cells, under headings if there are several. */
  String text() {
    BitSet columns = new BitSet();
    BitSet positions = new BitSet();
    for (Rectangle area : areas) {
      columns.set(area.x, area.x + area.width);
      positions.set(area.y, area.y + area.height);
    }
    Stream<String> headings =
        cells() == 1
            ? Stream.empty()
            : Stream.of(line(columns, column -> listing.sheet().columns().get(column).name()));
    return Stream.concat(
            headings,
            positions.stream().mapToObj(position -> line(columns, at -> cell(at, position))))
        .collect(Collectors.joining(System.lineSeparator()));
  }

  private static String line(BitSet columns, IntFunction<String> cell) {
    return columns.stream().mapToObj(cell).collect(Collectors.joining("\t"));
  }

  private String cell(int column, int position) {
    String text =
        ResultsCsv.cell(listing.sheet().columns().get(column).cells(), listing.row(position));
    return text.chars().anyMatch(letter -> "\t\r\n\"".indexOf(letter) >= 0)
        ? '"' + text.replace("\"", "\"\"") + '"'
        : text;
  }
}
