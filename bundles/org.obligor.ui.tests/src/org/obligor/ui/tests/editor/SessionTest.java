package org.obligor.ui.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.obligor.ui.tests.editor.OpenModel.awaitProblems;
import static org.obligor.ui.tests.editor.OpenModel.edit;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.widgets.Composite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.ui.results.Runs;
import org.obligor.ui.tests.harness.Menus;
import org.obligor.ui.tests.harness.Ui;
import org.obligor.ui.tests.harness.Widgets;
import org.obligor.ui.tests.harness.WorkbenchTest;
import org.obligor.ui.tests.results.Rows;
import org.obligor.ui.workbench.Ids;

/** A modeller's session from the example to new PDs, which the real command line then confirms. */
@WorkbenchTest
class SessionTest {
  private static final int PD = 2;

  @TempDir Path folder;

  @Test
  void anEditedModelShowsTheCommandLinesPds() throws IOException, InterruptedException {
    OpenModel model = OpenModel.utilities(folder);
    String original = model.text();
    Path before = commandLine(model.path(), "before");

    model.select("total_debt - cash");
    model.type("totl_debt - cas");
    awaitProblems(model.file(), "'totl_debt'", "'cas'");
    edit("Complete");
    OpenModel.choose("cash ");
    awaitProblems(model.file(), "'totl_debt'");
    edit("Quick Fix");
    OpenModel.choose("Change to 'total_debt'");
    awaitProblems(model.file());
    assertThat(model.text()).isEqualTo(original);

    Menus.click(Menus.bar("View"), "Switch Text and Design");
    DesignTab design = new DesignTab(model);
    design.enter("percentile(ffo_to_net_debt)", 1, "30%");
    awaitProblems(model.file(), "80%");
    design.enter("percentile(interest_cover)", 1, "45%");
    awaitProblems(model.file());
    Menus.click(Menus.bar("Model"), "Run");
    Ui.waitUntil(
        "the grid shows the run", () -> Runs.latest(model.path()).isPresent() && gridShows());

    assertThat(Files.readString(model.path()))
        .isEqualTo(
            original
                .replace("weight 50%", "weight 30%")
                .replace("cover) weight 25%", "cover) weight 45%"));
    Path after = commandLine(model.path(), "after");
    assertThat(column(after, PD)).isNotEqualTo(column(before, PD));
    assertThat(Rows.column("company")).isEqualTo(column(after, 0));
    assertThat(Rows.column("pd")).zipSatisfy(column(after, PD), SessionTest::assertRoundedFrom);
    Path exported = folder.resolve("grid.csv");
    Rows.listing().export(exported, new Monitor() {});
    assertThat(column(exported, PD)).isEqualTo(column(after, PD));
  }

  private static boolean gridShows() {
    Composite view = Ui.page().findView(Ids.GRID_VIEW).getSite().getService(Composite.class);
    return Widgets.all(view, NatTable.class).anyMatch(NatTable::isVisible);
  }

  private static void assertRoundedFrom(String percentage, String fraction) {
    BigDecimal shown = new BigDecimal(percentage.replace("%", ""));
    assertThat(shown)
        .isEqualTo(
            new BigDecimal(fraction)
                .movePointRight(2)
                .setScale(shown.scale(), RoundingMode.HALF_UP));
  }

  /** Runs the jar that the same build has made, and returns its results. */
  private Path commandLine(Path model, String name) throws IOException, InterruptedException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Path jar =
        Path.of(System.getProperty("obligor.root"), "bundles/org.obligor.cli/target/obligor.jar");
    Path out = folder.resolve(name);
    Path log = folder.resolve(name + ".log");
    Process run =
        new ProcessBuilder(
                java.toString(),
                "-jar",
                jar.toString(),
                "run",
                model.toString(),
                "--out",
                out.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      Ui.waitUntil("the command line ends", () -> !run.isAlive());
    } finally {
      run.destroy();
    }
    assertThat(run.waitFor()).as(Files.readString(log)).isZero();
    return out.resolve("results.csv");
  }

  private static List<String> column(Path results, int index) throws IOException {
    return Files.readAllLines(results).stream()
        .skip(1)
        .map(line -> line.split(",", -1)[index])
        .toList();
  }
}
