package org.obligor.ui.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obligor.ui.results.Runs;
import org.obligor.ui.tests.harness.Menus;
import org.obligor.ui.tests.harness.Ui;
import org.obligor.ui.tests.harness.Widgets;
import org.obligor.ui.tests.harness.WorkbenchTest;
import org.obligor.ui.workbench.Opener;

@WorkbenchTest
class WizardTest {
  @TempDir Path temporary;
  private Path data;
  private Path model;

  @BeforeEach
  void writeData() throws IOException {
    data =
        Files.writeString(
            temporary.toRealPath().resolve("firms.csv"), "Firm,Total Debt\nAcme,10.5\nBolt,7\n");
    model = data.resolveSibling("firms.pdm");
  }

  @Test
  void writesThePreviewedModelAndOpensAndRunsIt() throws IOException {
    AtomicReference<String> previewed = new AtomicReference<>();

    inWizard(
        wizard -> {
          field(wizard, 0).setText(data.toString());
          Ui.waitUntil("there is a preview", () -> button(wizard, "Finish").isEnabled());
          previewed.set(field(wizard, 3).getText());
          button(wizard, "Finish").notifyListeners(SWT.Selection, new Event());
        });

    assertThat(Files.readString(model))
        .isEqualToNormalizingNewlines(previewed.get())
        .contains("key firm: text", "total_debt: number");
    assertThat(Ui.page().getActiveEditor().getTitle()).isEqualTo("firms.pdm");
    Ui.waitUntil("the model has run", () -> Runs.latest(model).isPresent());
    assertThat(Runs.latest(model).orElseThrow().run().size()).isEqualTo(2);
    assertThat(model.getParent().toFile().list())
        .containsExactlyInAnyOrder("firms.csv", "firms.pdm");
  }

  @Test
  void startsWithTheDataFileThatIsSelected() {
    Opener.open(data);

    inWizard(
        wizard -> {
          assertThat(field(wizard, 0).getText()).isEqualTo(data.toString());
          Ui.waitUntil("there is a preview", () -> button(wizard, "Finish").isEnabled());
        });
  }

  @Test
  void readsTheNamedSheetOfAWorkbookAndParquet() {
    Path samples =
        Path.of(
            System.getProperty("obligor.root"),
            "bundles/org.obligor.cli/src/test/resources/formats");

    inWizard(
        wizard -> {
          field(wizard, 0).setText(samples.resolve("openpyxl.xlsx").toString());
          field(wizard, 2).setText("Cover");
          awaitRefusal(wizard, "no rows");
          field(wizard, 2).setText("Firms");
          Ui.waitUntil("there is a preview", () -> button(wizard, "Finish").isEnabled());
          assertThat(field(wizard, 3).getText()).contains("with (sheet: \"Firms\")", "day: date");
          field(wizard, 2).setText("");
          field(wizard, 0).setText(samples.resolve("arrow-zstd.parquet").toString());
          Ui.waitUntil("there is a preview", () -> button(wizard, "Finish").isEnabled());
          assertThat(field(wizard, 3).getText()).contains("key name: text", "day: date");
        });
  }

  @Test
  void neverOverwrites() throws IOException {
    Files.writeString(model, "mine");

    inWizard(
        wizard -> {
          field(wizard, 0).setText(data.toString());
          assertThat(field(wizard, 1).getText()).endsWith("firms-2.pdm");
          field(wizard, 1).setText(model.toString());
          awaitRefusal(wizard, "exists already");
        });

    assertThat(Files.readString(model)).isEqualTo("mine");
  }

  @Test
  void saysWhatIsWrongWithTheDataFile() throws IOException {
    Files.writeString(data, "Firm,Total Debt\n");

    inWizard(
        wizard -> {
          field(wizard, 0).setText(data + "x");
          awaitRefusal(wizard, "There is no file");
          field(wizard, 0).setText(data.toString());
          awaitRefusal(wizard, "no rows");
        });

    assertThat(model).doesNotExist();
  }

  private static void awaitRefusal(WizardDialog wizard, String words) {
    Ui.waitUntil(
        "the wizard says " + words, () -> String.valueOf(wizard.getErrorMessage()).contains(words));
    assertThat(button(wizard, "Finish").isEnabled()).isFalse();
  }

  /** The menu item returns only when the wizard closes, so the steps run inside its event loop. */
  private static void inWizard(Consumer<WizardDialog> steps) {
    Display display = Display.getCurrent();
    CompletableFuture<Void> outcome = new CompletableFuture<>();
    Listener onShow =
        event -> {
          if (event.widget instanceof Shell shell
              && shell.getData() instanceof WizardDialog wizard) {
            display.asyncExec(
                () -> {
                  try {
                    steps.accept(wizard);
                    outcome.complete(null);
                  } catch (RuntimeException | AssertionError e) {
                    outcome.completeExceptionally(e);
                  } finally {
                    wizard.close();
                  }
                });
          }
        };
    display.addFilter(SWT.Show, onShow);
    try {
      Menus.click(Menus.bar("File"), "New Model from Data File…");
    } finally {
      display.removeFilter(SWT.Show, onShow);
    }
    assertThat(outcome).isDone();
    outcome.join();
  }

  private static Text field(WizardDialog wizard, int index) {
    return Widgets.all(wizard.getCurrentPage().getControl(), Text.class).toList().get(index);
  }

  private static Button button(WizardDialog wizard, String label) {
    return Widgets.all(wizard.getShell(), Button.class)
        .filter(button -> button.getText().replace("&", "").equals(label))
        .findFirst()
        .orElseThrow();
  }
}
