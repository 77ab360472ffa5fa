package org.obligor.ui.tests.results;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.obligor.ui.results.chart.Chart;
import org.obligor.ui.results.chart.ChartCanvas;
import org.obligor.ui.results.chart.Series;
import org.obligor.ui.tests.harness.Ui;
import org.obligor.ui.tests.harness.Widgets;

/** Turns the pages of the Charts or Validation view. */
public record Pages(View view) {
  /** Clicks the entry to which the titles lead. */
  public Pages open(String... path) {
    View.select(entry(path));
    return this;
  }

  void openEach() {
    for (TreeItem entry : View.below(contents().getItems()).toList()) {
      View.select(entry);
      contents().getShell().update();
    }
  }

  TreeItem entry(String... path) {
    TreeItem found = null;
    for (String title : path) {
      List<TreeItem> among = List.of(found == null ? contents().getItems() : found.getItems());
      List<String> titles = among.stream().map(TreeItem::getText).toList();
      if (!titles.contains(title)) {
        throw new AssertionError("There is no " + title + " among " + titles);
      }
      found = among.get(titles.indexOf(title));
    }
    return found;
  }

  Chart chart() {
    ChartCanvas canvas = onScreen(ChartCanvas.class);
    // A fault in drawing goes to the error log, which fails the test.
    canvas.update();
    Ui.settle();
    return canvas.chart();
  }

  public List<String> column(String heading) {
    Table table = onScreen(Table.class);
    int index =
        IntStream.range(0, table.getColumnCount())
            .filter(i -> table.getColumn(i).getText().equals(heading))
            .findFirst()
            .orElseThrow();
    return Arrays.stream(table.getItems()).map(row -> row.getText(index)).toList();
  }

  static List<Series.Mark> marks(Chart chart, String series) {
    return chart.series().stream()
        .filter(each -> each.name().equals(series))
        .findFirst()
        .orElseThrow()
        .marks();
  }

  private Tree contents() {
    return Widgets.in(view.part(), Tree.class);
  }

  private <T extends Control> T onScreen(Class<T> type) {
    return view.visible(type).findFirst().orElseThrow();
  }
}
