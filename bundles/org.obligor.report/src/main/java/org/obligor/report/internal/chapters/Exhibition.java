package org.obligor.report.internal.chapters;

import java.util.List;
import java.util.stream.IntStream;
import org.obligor.engine.internal.account.Exhibits;
import org.obligor.engine.method.Exhibit;
import org.obligor.report.internal.charts.Charts;
import org.obligor.report.internal.charts.HeatMaps;
import org.obligor.report.internal.content.Draft;
import org.obligor.report.internal.content.Grid;

/** Writes the tables and charts that methods offer. */
record Exhibition(Draft draft) {
  void write(String owner, List<Exhibit> exhibits) {
    for (Exhibit exhibit : exhibits) {
      String caption = exhibit.title() + " (" + owner + ")";
      if (exhibit instanceof Exhibit.Chart chart) {
        Charts.of(chart).ifPresent(drawing -> draft.figure(caption, drawing));
      } else if (exhibit instanceof Exhibit.HeatMap map) {
        HeatMaps.of(map).ifPresent(drawing -> draft.figure(caption, drawing));
      } else if (exhibit instanceof Exhibit.Table table && !table.headings().isEmpty()) {
        draft.table(caption, grid(table));
      }
    }
  }

  private static Grid grid(Exhibit.Table table) {
    Grid grid = new Grid();
    for (Exhibit.Heading heading : table.headings()) {
      if (heading.format() == Exhibit.Format.TEXT) {
        grid.text(heading.name());
      } else {
        grid.number(heading.name());
      }
    }
    for (List<Object> row : table.rows()) {
      grid.row(
          IntStream.range(0, row.size())
              .mapToObj(
                  i ->
                      row.get(i) instanceof String text
                          ? text
                          : Exhibits.show(row.get(i), table.headings().get(i).format()))
              .toArray());
    }
    return grid;
  }
}
