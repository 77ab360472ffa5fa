package org.obligor.ui.tests.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedWriter;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CountDownLatch;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obligor.ui.results.Runs;
import org.obligor.ui.tests.harness.Examples;
import org.obligor.ui.tests.harness.Menus;
import org.obligor.ui.tests.harness.Ui;
import org.obligor.ui.tests.harness.WorkbenchTest;
import org.obligor.ui.workbench.Ids;

/**
 * Prints how long the views take on a million rows. It sets no limits, and runs only when it is
 * named with -Dtest.
 */
@WorkbenchTest
class MillionRowsBenchmark {
  private static final int ROWS = 1_000_000;
  private static final int PAGES = 200;

  @TempDir Path folder;

  private long lastBeat;
  private long longestPause;

  @Test
  void measure() throws Exception {
    Path model = Examples.copy("utilities", folder);
    enlarge(model.resolveSibling("companies.csv"), ROWS);
    // The search for neighbours would take far longer than all that is measured here.
    Files.writeString(model, Files.readString(model).replace("knn(neighbours: 5)", "median"));
    Book book = Book.at(model);
    View.results();
    beat();

    time(
        "run",
        () -> {
          Runs.start(model);
          book.finish();
        });
    assertThat(Rows.listing().size()).isEqualTo(ROWS);
    time("sort by pd", () -> Rows.sortBy("pd"));
    time("sort by company", () -> Rows.sortBy("company"));
    time(
        "back to the portfolio's order",
        () -> {
          Rows.sortBy("company");
          Rows.sortBy("company");
        });
    time(PAGES + " pages down, each painted", MillionRowsBenchmark::page);
    time("filter pd > 1", () -> Rows.filter("pd", "> 1"));
    time("filter company too", () -> Rows.filter("company", "77"));
    Rows.awaitListing(() -> View.results().follow("Show all"));
    time("select all", () -> Menus.click(Rows.table().getMenu(), "Select All"));
    time(
        "explain a row",
        () -> {
          Rows.select("pd", 3);
          View.of(Ids.EXPLANATION_VIEW).waitFor(Rows.table().getDataValueByPosition(0, 5) + ": ");
        });
    time("charts", () -> View.of(Ids.CHARTS_VIEW).waitFor(", run at "));
    book.type("-> 1.5%", "-> 1.1%");
    time(
        "save, rerun and compare",
        () -> {
          book.save();
          book.finish();
        });
    assertThat(View.results().text()).contains("with a lower PD");
  }

  @Test
  void rerunATenthOfThemWithNeighbours() throws Exception {
    Path model = Examples.copy("utilities", folder);
    enlarge(model.resolveSibling("companies.csv"), ROWS / 10);
    Book book = Book.at(model);
    View.results();
    beat();
    time(
        "run 100,000",
        () -> {
          Runs.start(model);
          book.finish();
        });
    for (int tenths = 5; tenths > 0; tenths--) {
      book.type("-> 1." + tenths + "%", "-> 1." + (tenths - 1) + "%");
      time(
          "rerun 100,000",
          () -> {
            book.save();
            book.finish();
          });
      assertThat(View.results().text()).contains("with a lower PD");
    }
  }

  private static void page() {
    NatTable table = Rows.table();
    for (int page = 0; page < PAGES; page++) {
      table.getVerticalBar().setSelection(table.getVerticalBar().getMaximum() / PAGES * page);
      Event drag = new Event();
      drag.detail = SWT.DRAG;
      table.getVerticalBar().notifyListeners(SWT.Selection, drag);
      CountDownLatch painted = new CountDownLatch(1);
      Listener onPaint = event -> painted.countDown();
      table.addListener(SWT.Paint, onPaint);
      table.redraw();
      Ui.waitUntil("the page is painted", () -> painted.getCount() == 0);
      table.removeListener(SWT.Paint, onPaint);
    }
    assertThat(table.getRowIndexByPosition(2)).isGreaterThan(ROWS * 9 / 10);
  }

  /** Repeats the example's firms under new names, each amount scaled by 0.5 to 1.5. */
  private static void enlarge(Path file, int rows) throws IOException {
    List<String> lines = Files.readAllLines(file);
    SplittableRandom random = new SplittableRandom(1);
    try (BufferedWriter out = Files.newBufferedWriter(file)) {
      out.write(lines.get(0) + "\n");
      for (int row = 0; row < rows; row++) {
        String[] cells = lines.get(1 + row % (lines.size() - 1)).split(",", -1);
        String copy = "-" + row / (lines.size() - 1);
        cells[0] += copy;
        cells[3] += cells[3].isEmpty() ? "" : copy;
        for (int i = 4; i <= 13; i++) {
          if (!cells[i].isEmpty()) {
            cells[i] =
                String.valueOf(
                    Math.round(Double.parseDouble(cells[i]) * random.nextDouble(50, 150)) / 100.0);
          }
        }
        out.write(String.join(",", cells) + "\n");
      }
    }
  }

  private void beat() {
    long now = System.nanoTime();
    longestPause = Math.max(longestPause, now - lastBeat);
    lastBeat = now;
    if (Files.exists(folder)) {
      Display.getCurrent().timerExec(5, this::beat);
    }
  }

  private void time(String what, Runnable work) {
    Ui.settle();
    long start = System.nanoTime();
    long cpu = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    lastBeat = start;
    longestPause = 0;
    work.run();
    long end = System.nanoTime();
    System.out.printf(
        "%-32s %6d ms, longest pause of the window %4d ms, CPU time of its thread %5d ms%n",
        what,
        (end - start) / 1_000_000,
        Math.max(longestPause, end - lastBeat) / 1_000_000,
        (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - cpu) / 1_000_000);
  }
}
