package org.obligor.ui.tests.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obligor.ui.results.Runs;
import org.obligor.ui.results.internal.run.RunRegistry;
import org.obligor.ui.tests.harness.Menus;
import org.obligor.ui.tests.harness.Messages;
import org.obligor.ui.tests.harness.Ui;
import org.obligor.ui.tests.harness.WorkbenchTest;
import org.obligor.ui.workbench.Ids;

@WorkbenchTest
class RunningTest {
  @TempDir Path folder;

  @Test
  void unsavedChangesOutdateTheResultsAndRunSavesThem() throws Exception {
    Book book = Book.open(folder).run();

    book.type("scale = 1", "scale = 2");
    assertThat(View.results().text()).contains("Out of date. model.pdm has unsaved changes");
    Menus.click(Rows.table().getMenu(), "Export Shown Rows…");
    assertThat(Messages.take()).singleElement().asString().contains("out of date");
    View.of(Ids.EXPLANATION_VIEW).waitFor("Out of date");
    View.of(Ids.CHARTS_VIEW).waitFor("Out of date");

    book.run();
    assertThat(book.editor().isDirty()).isFalse();
    assertThat(Rows.column("pd")).startsWith("4.0000%");
    assertThat(View.results().text()).contains("4 changed").doesNotContain("Out of date");
  }

  @Test
  void anErrorIsShownWithItsLineAboveTheOlderResults() throws Exception {
    Book book = Book.open(folder).run();

    book.type("risk * scale", "rsik * scale");
    book.save();

    View results = View.results().waitFor("could not be run");
    assertThat(results.text()).contains("Out of date", "rsik");
    assertThat(Rows.column("pd")).startsWith("2.0000%");
    results.follow("Line 9");
    assertThat(book.selectedText()).isEqualTo("  pd = rsik * scale");
  }

  @Test
  void dataThatChangesOnDiskOutdatesTheResultsUntilItIsRestored() throws Exception {
    Book book = Book.open(folder).run();

    book.rewriteFirms("firm,hazard\nAlder,0.5\n");
    View.results().waitFor("Out of date. firms.csv has changed on disk");
    book.rewriteFirms(Book.FIRMS);
    View.results().waitFor(", run at ");

    book.rewriteFirms("firm,hazard\nAlder,0.5\n");
    Ui.execute(Ids.RUN_COMMAND);
    assertThat(View.results().waitFor("could not be run").text())
        .contains("Out of date", "\nfirms.csv", "risk");
  }

  @Test
  void theViewsFollowTheActiveModel(@TempDir Path elsewhere) throws Exception {
    Book first = Book.open(folder).run();
    Book second = Book.open(elsewhere, Book.MODEL, "firm,risk\nOak,0.5\n");
    assertThat(View.results().waitFor("Run it").text()).doesNotContain("5 rows");
    View.results().follow("Run it");
    second.finish();
    assertThat(Rows.column("firm")).containsExactly("Oak");

    Ui.page().activate(first.editor());
    View.results().waitFor("5 rows");
    assertThat(Rows.column("firm")).startsWith("Alder");

    Ui.page().closeAllEditors(false);
    View.results().waitFor("Open a model");
    assertThat(Runs.latest(first.model())).isEmpty();
  }

  @Test
  void aFitFileIsWrittenUsedRefusedAndIgnored() throws Exception {
    Book book =
        Book.open(
            folder,
            Book.MODEL.replace("risk * scale", "percentile(risk) / 1000 * scale"),
            Book.FIRMS);
    Path fitFile = folder.resolve("model.fit.json");

    book.type("scale = 1", "scale = 2");
    book.run("org.obligor.ui.fit");
    assertThat(View.results().text()).contains("Wrote model.fit.json");
    String fit = Files.readString(fitFile);
    book.run();
    assertThat(View.results().text()).contains("Used the fit file model.fit.json");

    book.type("percentile(risk)", "percentile(-risk)");
    book.save();
    assertThat(View.results().waitFor("This fit does not belong").text())
        .contains("Model > Run with Refit")
        .doesNotContain("--refit");

    book.run("org.obligor.ui.refit");
    assertThat(View.results().text()).contains("no fit file was used");
    Ui.execute("org.obligor.ui.fit");
    assertThat(Messages.take()).singleElement().asString().contains("Replace them");
    book.finish();
    assertThat(fitFile).hasContent(fit);
  }

  @Test
  void lateNewsOfASaveStartsNoSecondRun() throws Exception {
    Book book = Book.open(folder).run();
    book.type("scale = 1", "scale = 2");
    long before = RunRegistry.starts();
    // The workspace holds its news back until the operation ends.
    ResourcesPlugin.getWorkspace()
        .run(
            monitor -> {
              Ui.page().saveEditor(book.editor(), false);
              RunRegistry.start(book.model(), RunRegistry.state(book.model()).task());
            },
            null,
            IWorkspace.AVOID_UPDATE,
            null);
    Ui.settle();
    book.finish();
    assertThat(RunRegistry.starts()).isEqualTo(before + 1);
  }

  @Test
  void aFitFileThatAppearsOutdatesTheResults() throws Exception {
    Book book = Book.open(folder).run();

    Runs.latest(book.model()).orElseThrow().writeFit(folder.resolve("model.fit.json"));

    assertThat(View.results().waitFor("model.fit.json has changed").text()).contains("Out of date");
  }
}
