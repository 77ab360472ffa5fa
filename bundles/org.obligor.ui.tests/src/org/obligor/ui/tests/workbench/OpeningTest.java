package org.obligor.ui.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obligor.ui.tests.harness.Examples;
import org.obligor.ui.tests.harness.Menus;
import org.obligor.ui.tests.harness.Messages;
import org.obligor.ui.tests.harness.Ui;
import org.obligor.ui.tests.harness.Widgets;
import org.obligor.ui.tests.harness.WorkbenchTest;
import org.obligor.ui.workbench.Ids;
import org.obligor.ui.workbench.Opener;
import org.obligor.ui.workbench.internal.files.LinkedFolders;
import org.obligor.ui.workbench.internal.menus.NewModel;
import org.obligor.ui.workbench.internal.menus.SaveAs;

@WorkbenchTest
class OpeningTest {
  @TempDir Path parent;

  @Test
  void theTitleNamesTheModelAndThenItsFolder() throws IOException {
    assertThat(Ui.shell().getText()).isEqualTo("Obligor");

    IEditorPart editor = Examples.open("utilities", parent);
    assertThat(Ui.shell().getText()).isEqualTo("model.pdm - utilities - Obligor");

    Ui.page().closeEditor(editor, false);
    Ui.settle();
    assertThat(Ui.shell().getText()).isEqualTo("utilities - Obligor");
  }

  @Test
  void aFolderOpensItsOnlyModel() throws IOException {
    Path folder = Examples.copy("utilities", parent).getParent();
    assertThat(Opener.open(folder)).map(IEditorPart::getTitle).contains("model.pdm");

    Files.writeString(folder.resolve("second.pdm"), "");
    assertThat(Opener.open(folder)).isEmpty();
    assertThat(LinkedFolders.all()).hasSize(1);
  }

  @Test
  void dataOpensAsText() throws IOException {
    Path data = Examples.copy("utilities", parent).resolveSibling("companies.csv");

    IEditorPart editor = Opener.open(data).orElseThrow();

    assertThat(editor.getSite().getId()).isEqualTo("org.eclipse.ui.genericeditor.GenericEditor");
    assertThat(Ui.document(editor).get()).isEqualTo(Files.readString(data));
  }

  @Test
  void foldersOfTheSameNameStayApart() throws IOException {
    IEditorPart first = Examples.open("utilities", Files.createDirectory(parent.resolve("a & ü")));
    IEditorPart second = Examples.open("utilities", Files.createDirectory(parent.resolve("b")));

    assertThat(second).isNotSameAs(first);
    assertThat(LinkedFolders.all())
        .extracting(IFolder::getName)
        .containsExactly("utilities", "utilities");
  }

  @Test
  void nothingIsWrittenToOrDeletedFromTheUsersFolder() throws Exception {
    Path model = Examples.copy("utilities", parent);
    IEditorPart editor = Opener.open(model).orElseThrow();
    Ui.document(editor).set("// Zürich\n");
    Menus.click(Menus.bar("File"), "Save");
    ResourcesPlugin.getWorkspace().save(true, null);

    Menus.click(filesTree().getMenu(), "Open");
    filesTree().setSelection(filesTree().getItem(0));
    Menus.click(filesTree().getMenu(), "Close Folder");

    assertThat(LinkedFolders.all()).isEmpty();
    assertThat(Ui.page().getEditorReferences()).isEmpty();
    assertThat(model.getParent().toFile().list())
        .containsExactlyInAnyOrder("model.pdm", "companies.csv");
    assertThat(Files.readString(model)).isEqualTo("// Zürich\n");
  }

  @Test
  void changesMadeOutsideArePickedUp() throws IOException {
    Path model = Examples.copy("utilities", parent);
    IDocument text = Ui.document(Opener.open(model).orElseThrow());

    Files.writeString(model, "// changed\n");
    Files.writeString(model.resolveSibling("prices.csv"), "date,close\n");

    Ui.waitUntil("the editor has the new text", () -> text.get().equals("// changed\n"));
    Ui.waitUntil(
        "the new file is listed",
        () ->
            Arrays.stream(filesTree().getItem(0).getItems())
                .anyMatch(item -> item.getText().equals("prices.csv")));
  }

  @Test
  void aMissingPathIsNamed() {
    Path missing = parent.resolve("missing.pdm");

    assertThat(Opener.open(missing)).isEmpty();
    assertThat(Messages.take()).containsExactly("There is no model or folder at " + missing);
  }

  @Test
  void theLastModelIsFirstAmongTheRecent() throws IOException {
    Path model = Examples.copy("utilities", parent);
    Ui.page().closeEditor(Opener.open(model).orElseThrow(), false);

    Menu recent = Menus.bar("File", "Open Recent");
    assertThat(Menus.labels(recent)).startsWith(model.toString());
    Menus.click(recent, model.toString());
    assertThat(Ui.page().getActiveEditor().getTitle()).isEqualTo("model.pdm");
  }

  @Test
  void saveAsLeavesTheOldFileAlone() throws IOException {
    Path model = Examples.copy("utilities", parent);
    String original = Files.readString(model);
    IEditorPart editor = Opener.open(model).orElseThrow();
    Ui.document(editor).set("// draft\n");

    SaveAs.save(editor, model.resolveSibling("draft.pdm"));

    assertThat(Files.readString(model)).isEqualTo(original);
    assertThat(model.resolveSibling("draft.pdm")).hasContent("// draft\n");
    assertThat(Ui.page().getEditorReferences())
        .extracting(IEditorReference::getName)
        .containsExactly("draft.pdm");
  }

  @Test
  void aNewModelIsNamedAfterItsFile() {
    NewModel.create(parent.resolve("small banks.pdm"));

    assertThat(Ui.document(Ui.page().getActiveEditor()).get()).contains("model SmallBanks version");
  }

  @Test
  void aDocumentShowsInOneTabAndFollowsItsFile() throws IOException {
    Path document = Files.writeString(parent.resolve("model.html"), "<p>first</p>");
    Opener.showHtml(document);
    Browser browser = Widgets.in(Ui.page().getActiveEditor(), Browser.class);
    Ui.waitUntil("the document has loaded", () -> browser.getText().contains("first"));

    Opener.showHtml(Files.writeString(document, "<p>second</p>"));

    Ui.waitUntil("the document has reloaded", () -> browser.getText().contains("second"));
    assertThat(Ui.page().getEditorReferences()).hasSize(1);
  }

  private static Tree filesTree() {
    return Widgets.in(Ui.page().findView(Ids.FILES_VIEW), Tree.class);
  }
}
