package org.obligor.ui.results.internal.grid;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.internal.text.Words;
import org.obligor.tables.internal.OutputFiles;
import org.obligor.tables.internal.results.ResultFormat;
import org.obligor.tables.internal.results.SummaryBlock;
import org.obligor.ui.results.internal.desk.Obligor;
import org.obligor.ui.results.internal.run.Impact;
import org.obligor.workflow.internal.RunSummary;

/** The rows of a sheet that a query selects, in its order. */
public final class Listing {
  private final Sheet sheet;
  private final Query query;
  private final List<String> misread = new ArrayList<>();
  private final int[] rows;

  /** It filters and sorts, so keep it off the UI thread. */
  Listing(Sheet sheet, Query query, Monitor monitor) {
    this.sheet = sheet;
    this.query = query;
    IntPredicate wanted =
        query.onlyChanged() && sheet.hasChanges()
            ? row -> sheet.change(row) != Impact.Change.NONE
            : row -> true;
    for (GridColumn column : sheet.columns()) {
      String filter = query.filters().get(column.name());
      if (filter != null) {
        Optional<IntPredicate> test = CellFilter.parse(column, filter);
        if (test.isEmpty()) {
          misread.add(column.name());
        }
        // Rows under a filter that is ignored would seem to have passed it.
        wanted = wanted.and(test.orElse(row -> false));
      }
    }
    int[] kept = IntStream.range(0, sheet.run().size()).filter(wanted).toArray();
    monitor.stopIfCancelled();
    rows =
        sheet
            .column(query.sortedBy())
            .map(column -> RowOrder.sort(kept, column, query.descending()))
            .orElse(kept);
  }

  public Sheet sheet() {
    return sheet;
  }

  Query query() {
    return query;
  }

  /** The columns whose filters are not understood. */
  List<String> misread() {
    return misread;
  }

  public int size() {
    return rows.length;
  }

  /** The run's row at a place in the grid. */
  public int row(int position) {
    return rows[position];
  }

  /** The place of the obligor in the grid, or -1. It takes a pass over the rows. */
  int position(Obligor obligor) {
    int row = obligor.rowIn(sheet.run()).orElse(-1);
    return IntStream.range(0, rows.length).filter(i -> rows[i] == row).findFirst().orElse(-1);
  }

  /** What a cell reads. */
  public String text(int column, int position) {
    GridColumn shown = sheet.columns().get(column);
    int row = rows[position];
    ResultColumn.Role role = shown.source().role();
    boolean pd = role == ResultColumn.Role.PD || role == ResultColumn.Role.SCENARIO;
    return pd && !shown.cells().has(row) ? "failed" : shown.show(row);
  }

  /**
   * Writes the rows as a run would, in the format that the file's ending names, or else as CSV.
   *
   * @throws DataException if the file cannot be written, or is one of the run's inputs
   */
  public void export(Path file, Monitor monitor) {
    try (OutputFiles files = sheet.results().scoring().outputs()) {
      IntStream watched =
          Arrays.stream(rows)
              .map(
                  row -> {
                    monitor.stopIfCancelled();
                    return row;
                  });
      ResultFormat format = ResultFormat.of(file).orElse(ResultFormat.CSV);
      files.add(file, out -> format.write(sheet.exported(), watched, summary(), 1, out));
      files.commit();
    }
  }

  private List<SummaryBlock> summary() {
    List<SummaryBlock> blocks =
        new ArrayList<>(RunSummary.of(sheet.results().scoring(), sheet.results().summary()));
    if (size() < sheet.run().size()) {
      String part =
          "Only %s of the run's %s were exported. The figures below are for all of them."
              .formatted(Numbers.count(size()), Words.count(sheet.run().size(), "row"));
      blocks.add(0, new SummaryBlock(List.of("Filtered"), List.of(List.of(part))));
    }
    return blocks;
  }
}
