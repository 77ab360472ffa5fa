package org.obligor.ui.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.obligor.ui.tests.editor.OpenModel.awaitProblems;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.obligor.ui.editor.ModelEditor;
import org.obligor.ui.editor.Notes;
import org.obligor.ui.tests.harness.Menus;
import org.obligor.ui.tests.harness.Ui;
import org.obligor.ui.tests.harness.Widgets;
import org.obligor.ui.tests.harness.WorkbenchTest;
import org.obligor.ui.workbench.Ids;
import org.obligor.ui.workbench.Opener;

@WorkbenchTest
class ProblemsTest {
  private static final String TYPO = "totl_debt";
  @TempDir Path folder;
  private OpenModel model;

  @BeforeEach
  void open() throws IOException {
    model = OpenModel.utilities(folder);
  }

  @Test
  void aTypedErrorIsMarkedWhereItIsUntilItIsUndone() {
    model.caretAfter("= total_debt - cash");
    model.type("es");

    IMarker marker = awaitProblems(model.file(), "'cashes'").get(0);
    assertThat(marker.getAttribute(IMarker.SEVERITY, -1)).isEqualTo(IMarker.SEVERITY_ERROR);
    Ui.waitUntil("the name is underlined", () -> model.underlined().equals(List.of("cashes")));

    OpenModel.edit("Undo");
    awaitProblems(model.file());
    Ui.waitUntil("nothing is underlined", () -> model.underlined().isEmpty());
  }

  @Test
  void aWarningIsAWarning() {
    model.replace("let net_debt", "let spare = 1\nlet net_debt");

    assertThat(awaitProblems(model.file(), "spare").get(0).getAttribute(IMarker.SEVERITY, -1))
        .isEqualTo(IMarker.SEVERITY_WARNING);
  }

  @Test
  void closingWithoutSavingLeavesTheProblemsOfTheFile() {
    model.replace("total_debt - cash", TYPO);
    awaitProblems(model.file(), TYPO);
    Ui.page().saveEditor(model.editor(), false);
    model.replace(TYPO, "other_typo");
    awaitProblems(model.file(), "other_typo");

    Ui.page().closeEditor(model.editor(), false);

    awaitProblems(model.file(), TYPO);
  }

  @Test
  void aClosedFileIsCheckedWhenItAppearsAndWhenItChanges() throws IOException, CoreException {
    Path other = model.path().resolveSibling("other.pdm");
    IContainer parent = model.file().getParent();
    writeOutside(other, "\uFEFF" + model.text().replace("total_debt - cash", TYPO));
    IMarker marker = awaitProblems(parent, TYPO).get(0);
    assertThat(marker.getResource().getName()).isEqualTo("other.pdm");
    assertThat(marker.getAttribute(IMarker.CHAR_START, -1))
        .isEqualTo(model.text().indexOf("total_debt - cash"));

    writeOutside(other, model.text());

    awaitProblems(parent);
  }

  @Test
  void anOpenFileFollowsTheDiskWithoutLeavingTheDesignTab() throws IOException, CoreException {
    model.editor().showDesign();

    writeOutside(model.path(), model.text().replace("weight 50%", "weight 60%"));

    awaitProblems(model.file(), "110%");
    assertThat(model.text()).contains("weight 60%");
    assertThat(model.editor().showsText()).isFalse();
  }

  @Test
  void aFileInTwoOpenFoldersHasItsProblemsOnce() throws IOException, CoreException {
    writeOutside(model.path(), model.text().replace("total_debt - cash", TYPO));
    awaitProblems(model.file(), TYPO);
    Files.writeString(folder.resolve("last.pdm"), model.text().replace(TYPO, "other_typo"));

    Opener.open(folder);

    awaitProblems(model.file().getWorkspace().getRoot(), TYPO, "other_typo");
  }

  @Test
  void aFileThatIsNotUtf8IsAProblemClosedAndOpen() throws IOException, CoreException {
    Path other = model.path().resolveSibling("other.pdm");
    Files.writeString(other, "// Société\n" + model.text(), StandardCharsets.ISO_8859_1);
    model.file().getParent().refreshLocal(IResource.DEPTH_ONE, null);
    awaitProblems(model.file().getParent(), "not UTF-8");

    OpenModel opened = OpenModel.at(other);
    opened.replace("total_debt - cash", TYPO);

    awaitProblems(opened.file(), "not UTF-8", TYPO);
  }

  @Test
  void goingToAProblemShowsTheText() throws PartInitException {
    model.replace("total_debt - cash", TYPO);
    IMarker marker = awaitProblems(model.file(), TYPO).get(0);
    model.editor().showDesign();

    IDE.openEditor(Ui.page(), marker);

    assertThat(model.editor().showsText()).isTrue();
    assertThat(model.selection().getText()).isEqualTo(TYPO);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "weight 50%        | weight 150%      | Rescale | weight 75%",
        "[60, 80)          | [65, 80)         | ''      | 65) -> 3%",
        "total_debt - cash | totl_debt - cash | ''      | = total_debt - cash"
      })
  void aQuickFixMendsTheModelAndIsUndoneAtOnce(
      String right, String wrong, String fix, String mended) {
    model.replace(right, wrong);
    String broken = model.text();
    model.caretAfter(wrong);

    OpenModel.edit("Quick Fix");
    OpenModel.choose(fix);

    assertThat(model.text()).contains(mended);
    assertThat(model.editor().model().services().diagnostics()).isEmpty();
    OpenModel.edit("Undo");
    assertThat(model.text()).isEqualTo(broken);
  }

  @Test
  void theViewListsTheProblemOfAClosedFileAndLeadsToIt() throws PartInitException {
    Table list = problemOfClosedFile();

    assertThat(list.getItem(0).getText(1)).isEqualTo("utilities/model.pdm");
    assertThat(list.getItem(0).getText(2)).isEqualTo("32");
    Menus.click(list.getMenu(), "Go to Line");
    assertThat(new OpenModel((ModelEditor) Ui.page().getActiveEditor()).selection().getText())
        .isEqualTo(TYPO);
  }

  @Test
  void theViewsMenuMendsAClosedFile() throws PartInitException {
    String right = model.text();
    Table list = problemOfClosedFile();
    List<String> items = Menus.labels(list.getMenu());
    assertThat(items).hasSize(3).endsWith("Go to Line", "Copy");

    Menus.click(list.getMenu(), items.get(0));

    assertThat(Ui.document(Ui.page().getActiveEditor()).get()).isEqualTo(right);
    Ui.waitUntil("the list is empty", () -> list.getItemCount() == 0);
  }

  @Test
  void theSelectedProblemShowsInFullWithItsFix() throws PartInitException {
    String right = model.text();
    Table list = problemOfClosedFile();
    list.notifyListeners(SWT.Selection, new Event());

    Notes detail = Widgets.in(Ui.page().findView(Ids.PROBLEMS_VIEW), Notes.class);
    assertThat(Widgets.all(detail, Label.class).map(Label::getText))
        .contains(list.getItem(0).getText());
    Widgets.all(detail, Button.class)
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, new Event());

    assertThat(Ui.document(Ui.page().getActiveEditor()).get()).isEqualTo(right);
    Ui.waitUntil("the problem has gone", () -> !detail.getVisible());
  }

  private Table problemOfClosedFile() throws PartInitException {
    model.replace("total_debt - cash", TYPO + " - cash");
    Ui.page().saveEditor(model.editor(), false);
    Ui.page().closeEditor(model.editor(), false);
    Table list = Widgets.in(Ui.page().showView(Ids.PROBLEMS_VIEW), Table.class);
    Ui.waitUntil("the problem is listed", () -> list.getItemCount() == 1);
    list.setSelection(0);
    return list;
  }

  private void writeOutside(Path file, String text) throws IOException, CoreException {
    Files.writeString(file, text);
    model.file().getParent().refreshLocal(IResource.DEPTH_ONE, null);
  }
}
