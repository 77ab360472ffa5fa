package org.obligor.ui.tests.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obligor.ui.tests.harness.Menus;
import org.obligor.ui.tests.harness.Ui;
import org.obligor.ui.tests.harness.WorkbenchTest;
import org.obligor.ui.tests.results.Book;
import org.obligor.ui.tests.results.Pages;
import org.obligor.ui.tests.results.View;
import org.obligor.ui.workbench.Ids;

@WorkbenchTest
class ChangesTest {
  private static final String VIEW = "org.obligor.ui.review.changes";
  private static final String MODEL = Book.MODEL + "material when regraded > 30%\n";

  @TempDir Path folder;

  @AfterEach
  void showTheResultsAgain() {
    View.of(Ids.GRID_VIEW);
  }

  @Test
  void aSavedChangeIsComparedWithTheLastCommit() throws Exception {
    Book book = Book.open(folder, MODEL, Book.FIRMS);
    Tools.run(folder, "git", "init", "-q");
    Tools.run(folder, "git", "add", ".");
    commit();
    Menus.click(Menus.bar("Model"), "Compare");
    View view = View.of(VIEW).waitFor("Nothing has changed but layout.");

    Ui.document(book.editor()).set(MODEL.replace("scale = 1", "scale = 3"));
    view.waitFor("Out of date. model.pdm has unsaved changes.");
    assertThat(Form.of(view).button("Copy as Markdown").isEnabled()).isFalse();
    view.follow("Save");

    // Alder goes from 2% to 6% and Elm from 0.9% to 2.7%: two of the four that have a PD.
    view.waitFor("The change is material.");
    TreeItem change = view.line("parameter scale");
    assertThat(view.remark("parameter scale")).isEqualTo("1 → 3 (line 7)");
    View.doubleClick(change);
    assertThat(book.selectedText()).isEqualTo("parameter scale = 3");
    assertThat(new Pages(view).open("Size of the change").column("Value")).contains("50%");
    assertThat(new Pages(view).open("Largest movers").column("Obligor")).contains("Alder", "Cedar");
    new Pages(view).open("Changes");

    Form.of(view).press("Copy as Markdown");
    Clipboard clipboard = new Clipboard(Ui.shell().getDisplay());
    assertThat((String) clipboard.getContents(TextTransfer.getInstance()))
        .startsWith("## Book 1 (HEAD:model.pdm) → 1 (model.pdm)")
        .contains("**The change is material.**", "- parameter scale 1 → 3 (line 7)");
    clipboard.dispose();

    commit();
    view.waitFor("Nothing has changed but layout.");
    Form.of(view).enter("Compare with", "HEAD~1:model.pdm");
    view.waitFor("The change is material.");
    Form.of(view).enter("Compare with", "nowhere");
    view.waitFor("no git revision \"nowhere\"");
  }

  @Test
  void withoutARepositoryAnotherFileWillDo() throws IOException {
    Book book = Book.open(folder, MODEL, Book.FIRMS);
    Path old =
        Files.writeString(folder.resolve("old.pdm"), MODEL.replace("scale = 1", "scale = 1.01"));
    View view = View.of(VIEW).waitFor("in no git repository");

    Form.of(view).enter("Compare with", "old.pdm");
    view.waitFor("The change is not material. Book 1 (old.pdm) → 1 (model.pdm).");
    Files.writeString(old, MODEL.replace("scale = 1", "scale = 3"));
    view.waitFor("The change is material.");

    Ui.document(book.editor()).set(MODEL.replace("risk * scale", "risk * scael"));
    Ui.page().saveEditor(book.editor(), false);
    view.waitFor("Out of date. The versions could not be compared.").waitFor("Line 9: ");
  }

  private void commit() throws Exception {
    Tools.run(
        folder,
        "git",
        "-c",
        "user.name=Test",
        "-c",
        "user.email=test@example.org",
        "-c",
        "commit.gpgsign=false",
        "commit",
        "-qam",
        "A version");
  }
}
