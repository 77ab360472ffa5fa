package org.obligor.ui.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obligor.ui.tests.harness.Examples;
import org.obligor.ui.tests.harness.Menus;
import org.obligor.ui.tests.harness.Ui;
import org.obligor.ui.tests.harness.Widgets;
import org.obligor.ui.tests.harness.WorkbenchTest;
import org.obligor.ui.workbench.Ids;
import org.obligor.ui.workbench.internal.welcome.Example;
import org.obligor.ui.workbench.internal.welcome.WelcomeEditor;

@WorkbenchTest
class WelcomeTest {
  @Test
  void listsEveryExampleOfTheProject() throws IOException {
    String[] folders =
        Path.of(System.getProperty("obligor.root"), "examples")
            .toFile()
            .list((parent, name) -> new File(parent, name + "/model.pdm").exists());

    assertThat(Example.bundled()).extracting(Example::folder).containsExactlyInAnyOrder(folders);
    assertThat(Example.bundled()).extracting(Example::description).doesNotContain("");
  }

  @Test
  void describesAnExampleByItsNameAndFirstParagraph() {
    String model =
        """
        /** Not this one. */
        language 1
        /**
         * Banks that take `deposits`,
         * by country.
         *
         * More detail.
         */
        model RetailBanks version "1"
        """;

    assertThat(Example.of("banks", model))
        .isEqualTo(new Example("banks", "Retail Banks", "Banks that take deposits, by country."));
  }

  @Test
  void aClickOpensACopyRunsItAndKeepsTheUsersEdits() throws IOException {
    var ran = new ArrayList<String>();
    IHandlerService handlers = Ui.window().getService(IHandlerService.class);
    var activation =
        handlers.activateHandler(
            Ids.RUN_COMMAND,
            new AbstractHandler() {
              @Override
              public Object execute(ExecutionEvent event) {
                return ran.add(Ui.page().getActiveEditor().getTitle());
              }
            });
    Path copy = Example.userFolder().resolve("utilities/model.pdm");
    try {
      clickUtilities();
      assertThat(ran).containsExactly("model.pdm");
      assertThat(copy.resolveSibling("companies.csv")).exists();

      Ui.page().closeAllEditors(false);
      Files.writeString(copy, "// mine\n", StandardOpenOption.APPEND);
      clickUtilities();
      assertThat(Ui.document(Ui.page().getActiveEditor()).get()).endsWith("// mine\n");
    } finally {
      handlers.deactivateHandler(activation);
    }
  }

  @Test
  void aClickShowsTheExamplesResults() {
    clickUtilities();

    Ui.waitUntil(
        "the grid is on screen",
        () -> Widgets.all(Ui.shell(), NatTable.class).anyMatch(NatTable::isVisible));
    NatTable grid = Widgets.all(Ui.shell(), NatTable.class).findFirst().orElseThrow();
    assertThat(grid.getDataValueByPosition(0, 2)).isEqualTo("Listed 01");
  }

  @Test
  void thePageHasTheWindowUntilSomethingIsOpenedOrItIsClosed(@TempDir Path folder)
      throws IOException {
    Tree files = Widgets.in(Ui.page().findView(Ids.FILES_VIEW), Tree.class);

    WelcomeEditor.showAlone(Ui.page());
    Ui.waitUntil("the views are out of the way", () -> !files.isVisible());
    Ui.page().closeAllEditors(false);
    Ui.waitUntil("the views are back", files::isVisible);

    WelcomeEditor.showAlone(Ui.page());
    Ui.waitUntil("the views are out of the way", () -> !files.isVisible());
    Examples.open("utilities", folder);
    Ui.waitUntil("the views are back", files::isVisible);
  }

  private static void clickUtilities() {
    Menus.click(Menus.bar("Help"), "Welcome");
    var click = new Event();
    click.button = 1;
    Widgets.all(Ui.shell(), Hyperlink.class)
        .filter(link -> link.getText().equals("Utilities"))
        .findFirst()
        .orElseThrow()
        .getParent()
        .notifyListeners(SWT.MouseUp, click);
    Ui.settle();
  }
}
