package org.obligor.ui.tests.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.ui.tests.harness.Examples;
import org.obligor.ui.tests.harness.Menus;
import org.obligor.ui.tests.harness.Ui;
import org.obligor.ui.tests.harness.WorkbenchTest;

@WorkbenchTest
class GridTest {
  @TempDir Path folder;

  @Test
  void theExampleShowsTheCommandLinesPds() throws IOException, CommandException {
    Path model = Examples.copy("utilities", folder);
    Book.at(model).run();
    List<String[]> expected =
        cells(Path.of(System.getProperty("obligor.root"), "reference", "utilities_expected.csv"));
    CommandLine.on(model, "run", "--out", folder.resolve("out").toString());
    List<String[]> written = cells(folder.resolve("out/results.csv"));

    assertThat(Rows.column("company")).isEqualTo(expected.stream().map(row -> row[0]).toList());
    assertThat(Rows.column("grade")).isEqualTo(expected.stream().map(row -> row[3]).toList());
    double[] pds = Rows.listing().sheet().results().run().column(ResultColumn.Role.PD).numbers();
    for (int row = 0; row < expected.size(); row++) {
      double pd = Double.parseDouble(expected.get(row)[2]);
      double tolerance = Double.parseDouble(expected.get(row)[7]) * pd;
      assertThat(pds[row])
          .isCloseTo(pd, within(tolerance))
          .isEqualTo(Double.parseDouble(written.get(row)[2]));
      assertThat(Double.parseDouble(Rows.column("pd").get(row).replace("%", "")) / 100)
          .isCloseTo(pds[row], within(Math.min(5.1e-7, pd / 199)));
    }
    assertThat(View.results().text())
        .contains("37 rows from companies.csv", "no fit file was used");

    Rows.listing().export(folder.resolve("shown.csv"), Monitor.SILENT);
    assertThat(folder.resolve("shown.csv"))
        .hasSameBinaryContentAs(folder.resolve("out/results.csv"));
    for (String format : List.of("xlsx", "parquet", "json")) {
      CommandLine.on(model, "run", "--format", format, "--out", folder.resolve("out").toString());
      Rows.listing().export(folder.resolve("shown." + format), Monitor.SILENT);
      assertThat(folder.resolve("shown." + format))
          .hasSameBinaryContentAs(folder.resolve("out/results." + format));
    }
  }

  @Test
  void aTinyPdIsNotZeroAndAFailedRowHasItsCause() throws IOException, CommandException {
    Book.open(folder).run();

    assertThat(Rows.column("pd"))
        .containsExactly("2.0000%", "failed", "10.0000%", "0.0000001%", "0.9000%");
    Rows.awaitListing(() -> View.results().follow("1 row failed"));
    assertThat(Rows.column("firm")).containsExactly("Birch");
    assertThat(Rows.column("message")).containsExactly("firms.csv line 3: risk is missing");
  }

  @Test
  void gradesAreDrawnInTheirOwnColours() throws IOException, CommandException {
    Book.open(folder).run();
    NatTable table = Rows.table();
    Image picture = new Image(table.getDisplay(), table.getSize().x, table.getSize().y);
    GC gc = new GC(picture);
    table
        .getLayerPainter()
        .paintLayer(table, gc, 0, 0, table.getClientArea(), table.getConfigRegistry());
    gc.dispose();
    var pixels = picture.getImageData();
    picture.dispose();

    List<RGB> colours =
        IntStream.of(2, 4, 5)
            .mapToObj(row -> table.getBoundsByPosition(3, row))
            .map(cell -> pixels.palette.getRGB(pixels.getPixel(cell.x + 2, cell.y + 2)))
            .toList();
    assertThat(colours).doesNotHaveDuplicates();
    assertThat(colours.get(1).red).as("CCC is red").isGreaterThan(colours.get(1).green);
    assertThat(colours.get(2).green).as("BB is green").isGreaterThan(colours.get(2).red);
  }

  @Test
  void sortsByValueWithGapsLastAndThenReturnsToThePortfoliosOrder()
      throws IOException, CommandException {
    Book.open(folder).run();

    Rows.sortBy("pd");
    assertThat(Rows.column("firm")).containsExactly("=Damson", "Elm", "Alder", "Cedar", "Birch");
    Rows.sortBy("pd");
    assertThat(Rows.column("firm")).containsExactly("Cedar", "Alder", "Elm", "=Damson", "Birch");
    Rows.sortBy("pd");
    assertThat(Rows.column("firm")).containsExactly("Alder", "Birch", "Cedar", "=Damson", "Elm");
    Rows.sortBy("grade");
    assertThat(Rows.column("grade")).containsExactly("BB", "BB", "B", "CCC", "");
  }

  @Test
  void filtersNumbersInTheUnitShown() throws IOException, CommandException {
    Book.open(folder).run();

    assertThat(firmsWhere("pd", "> 0.9")).containsExactly("Alder", "Cedar");
    assertThat(firmsWhere("pd", ">=0.9% <10")).containsExactly("Alder", "Elm");
    assertThat(firmsWhere("pd", "<100bp")).containsExactly("=Damson", "Elm");
    assertThat(firmsWhere("pd", "2")).containsExactly("Alder");
    assertThat(firmsWhere("pd", "<>2")).containsExactly("Cedar", "=Damson", "Elm");
    assertThat(firmsWhere("pd", "0")).isEmpty();
    assertThat(firmsWhere("pd", "=")).containsExactly("Birch");
    assertThat(firmsWhere("pd", "> 1,5")).isEmpty();
    assertThat(View.results().text()).contains("The filter on pd is not understood");
    assertThat(firmsWhere("pd", "")).hasSize(5);
  }

  @Test
  void filtersTextByPartAndGradesExactly() throws IOException, CommandException {
    Book.open(folder).run();

    assertThat(firmsWhere("firm", "da")).containsExactly("Cedar", "=Damson");
    assertThat(firmsWhere("grade", "bb")).containsExactly("=Damson");
    Rows.awaitListing(() -> View.results().follow("Show all"));
    assertThat(firmsWhere("grade", "B")).containsExactly("Alder");
    assertThat(View.results().text()).contains("1 of 5 rows shown");
  }

  @Test
  void exportsAndCopiesTheShownRowsWithoutFormulas() throws IOException, CommandException {
    Book book = Book.open(folder).run();
    Rows.filter("grade", "BB");
    Rows.sortBy("pd");
    Rows.sortBy("pd");

    Rows.listing().export(folder.resolve("shown.csv"), Monitor.SILENT);
    assertThat(Files.readAllLines(folder.resolve("shown.csv")))
        .containsExactly(
            "firm,segment,pd,grade,status,message",
            "Elm,All,0.009,BB,ok,",
            "'=Damson,All,1.0e-9,BB,ok,");
    assertThatThrownBy(
            () -> Rows.listing().export(book.model().resolveSibling("firms.csv"), Monitor.SILENT))
        .hasMessageContaining("is not overwritten");

    Menus.click(Rows.table().getMenu(), "Select All");
    assertThat(copied().lines())
        .containsExactly(
            "firm\tsegment\tpd\tgrade\tstatus\tmessage",
            "Elm\tAll\t0.009\tBB\tok\t",
            "'=Damson\tAll\t1.0e-9\tBB\tok\t");
    Rows.select("pd", 0);
    assertThat(copied()).isEqualTo("0.009");
  }

  @Test
  void aPortfolioInWhichEveryRowFailsStillShows() throws IOException, CommandException {
    Book.open(folder, Book.MODEL, "firm,risk\nAlder,7\n").run();

    assertThat(Rows.column("pd")).containsExactly("failed");
    assertThat(View.results().text()).contains("1 row failed").doesNotContain("mean PD");
  }

  private static List<String> firmsWhere(String column, String filter) {
    Rows.filter(column, filter);
    return Rows.column("firm");
  }

  private static String copied() {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    Supplier<Object> text = () -> clipboard.getContents(TextTransfer.getInstance());
    try {
      clipboard.setContents(new Object[] {"nothing"}, new Transfer[] {TextTransfer.getInstance()});
      Menus.click(Rows.table().getMenu(), "Copy");
      Ui.waitUntil("the cells are copied", () -> !"nothing".equals(text.get()));
      return (String) text.get();
    } finally {
      clipboard.dispose();
    }
  }

  private static List<String[]> cells(Path file) throws IOException {
    return Files.readAllLines(file).stream().skip(1).map(line -> line.split(",", -1)).toList();
  }
}
