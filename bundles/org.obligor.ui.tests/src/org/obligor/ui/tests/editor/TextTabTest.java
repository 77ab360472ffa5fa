package org.obligor.ui.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.obligor.ui.tests.editor.OpenModel.edit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obligor.ui.editor.Palette;
import org.obligor.ui.editor.text.BracketMatcher;
import org.obligor.ui.results.Runs;
import org.obligor.ui.tests.harness.Messages;
import org.obligor.ui.tests.harness.Ui;
import org.obligor.ui.tests.harness.Widgets;
import org.obligor.ui.tests.harness.WorkbenchTest;
import org.obligor.ui.workbench.Ids;
import org.obligor.ui.workbench.Theme;
import org.obligor.ui.workbench.internal.menus.SaveAs;

@WorkbenchTest
class TextTabTest {
  @TempDir Path folder;
  private OpenModel model;
  private String original;

  @BeforeEach
  void open() throws IOException {
    model = OpenModel.utilities(folder);
    original = model.text();
  }

  @Test
  void keywordsAreColouredForEachTheme() {
    Color light = colourOf("scorecard");
    assertThat(light).isEqualTo(Palette.KEYWORD.colour());
    assertThat(colourOf("50%")).isEqualTo(Palette.NUMBER.colour());

    Theme.DARK.apply();
    try {
      Ui.settle();
      assertThat(colourOf("scorecard")).isEqualTo(Palette.KEYWORD.colour()).isNotEqualTo(light);
    } finally {
      Theme.LIGHT.apply();
    }
  }

  @Test
  void completesAName() {
    model.replace("ebit / interest_expense", "ebit / interest_e");
    model.caretAfter("ebit / interest_e");

    edit("Complete");
    OpenModel.choose("interest_expense");

    assertThat(model.text()).isEqualTo(original);
  }

  @Test
  void completesAHeaderOfTheDataFile() {
    model.replace("\"Market capitalisation\"", "\"Mar\"");
    model.caretAfter("as \"Mar");

    edit("Complete");
    OpenModel.choose("\"Market capitalisation\"");

    assertThat(model.text()).isEqualTo(original);
  }

  @Test
  void aTemplatesPlaceholdersAreFilledInTurn() {
    model.replace("floor lowest_pd\n", "scorec\nfloor lowest_pd\n");
    model.caretAfter("revenue)\n}\n\nscorec");

    edit("Complete");
    OpenModel.choose("scorecard  template");
    model.type("size\trevenue\t70%\tebit\t30%");

    assertThat(model.text())
        .contains(
"""
scorecard size {
  percentile(revenue) weight 70%
  percentile(ebit) weight 30%
}
""");
  }

  @Test
  void describesAValueWithItsCommentItsFormulaAndItsLastRun() throws CommandException {
    model.replace("ranks best if", "ranks <b>best</b> & first if");
    Ui.page().saveEditor(model.editor(), false);
    Ui.execute(Ids.RUN_COMMAND);
    Ui.waitUntil("the run ends", () -> Runs.latest(model.path()).isPresent());
    model.caretAfter("percentile(ffo");

    edit("Describe");

    StyledText description = OpenModel.inPopup(StyledText.class);
    assertThat(description.getText())
        .contains("ranks <b>best</b> & first if", "operating_cash_flow / max(net_debt, 0)")
        .containsIgnoringCase("median");
  }

  @Test
  void describesAProblem() {
    model.replace("total_debt - cash", "totl_debt - cash");
    model.caretAfter("= totl");

    edit("Describe");

    assertThat(OpenModel.inPopup(StyledText.class).getText()).contains("totl_debt", "total_debt");
  }

  @Test
  void goesToADefinitionAndFromThereToAReference() {
    model.caretAfter("max(net_");

    edit("Go to Definition");
    assertThat(model.selection().getOffset()).isEqualTo(original.indexOf("net_debt = total_debt"));

    edit("Find References");
    assertThat(OpenModel.inPopup(Table.class).getItems()).hasSize(2);
    OpenModel.choose(
        "Line " + original.substring(0, original.indexOf("net_debt, 0")).lines().count());
    assertThat(model.selection().getOffset()).isEqualTo(original.indexOf("net_debt, 0"));
  }

  @Test
  void renamesEverywhereButNotToANameThatIsTaken() {
    model.caretAfter("ratio interest_c");
    edit("Rename…");
    Text field = OpenModel.inPopup(Text.class);

    field.setText("equity_ratio");
    field.notifyListeners(SWT.DefaultSelection, new Event());
    assertThat(model.text()).isEqualTo(original);
    assertThat(Widgets.all(field.getShell(), Label.class).map(Label::getText))
        .anyMatch(text -> text.contains("equity_ratio"));

    field.setText("cover");
    field.notifyListeners(SWT.DefaultSelection, new Event());
    assertThat(model.text()).isEqualTo(original.replace("interest_cover", "cover"));

    edit("Undo");
    assertThat(model.text()).isEqualTo(original);
  }

  @Test
  void formatsUnlessThereIsASyntaxError() {
    model.replace("  pd = firm.pd", "pd=firm.pd");
    model.replace("let net_debt = ", "let   net_debt =");
    edit("Format");
    assertThat(model.text()).isEqualTo(original);

    model.replace("= firm.pd", "=  = firm.pd");
    edit("Format");
    assertThat(Messages.take()).singleElement().asString().contains("syntax error");
    assertThat(model.text()).contains("=  = firm.pd");
  }

  @Test
  void togglesAComment() {
    model.select("floor lowest_pd\nceiling highest_pd");

    edit("Toggle Comment");
    assertThat(model.text()).contains("// floor lowest_pd\n// ceiling highest_pd");

    edit("Toggle Comment");
    assertThat(model.text()).isEqualTo(original);
  }

  @Test
  void foldedTextIsStillThereAndIsShownWhenRevealed() {
    edit("Fold All");
    assertThat(model.widget().getText())
        .contains("scorecard utility_score")
        .doesNotContain("weight 50%");
    assertThat(model.text()).isEqualTo(original);

    model.select("weight 50%");
    assertThat(model.widget().getSelectionText()).isEqualTo("weight 50%");

    edit("Unfold All");
    assertThat(model.widget().getText()).isEqualTo(original);
  }

  @Test
  void theOutlineFollowsTheTextAndLeadsIntoIt() throws PartInitException {
    Tree outline =
        Widgets.in(
            Ui.page().showView(IPageLayout.ID_OUTLINE, null, IWorkbenchPage.VIEW_VISIBLE),
            Tree.class);
    model.replace("segment Utility", "segment Regulated");
    model.editor().showDesign();
    TreeItem item =
        Arrays.stream(outline.getItems())
            .filter(each -> each.getText().startsWith("Regulated"))
            .findFirst()
            .orElseThrow();

    outline.setSelection(item);
    Event click = new Event();
    click.item = item;
    outline.notifyListeners(SWT.Selection, click);

    assertThat(model.editor().showsText()).isTrue();
    assertThat(model.selection().getText()).isEqualTo("Regulated");
  }

  @Test
  void indentsABlockAsItIsTyped() {
    model.caretAfter("ceiling highest_pd");

    model.type("\rvalidation {\rrequire true\r}");

    assertThat(model.text()).contains("highest_pd\nvalidation {\n  require true\n}\n");
  }

  @Test
  void pairsTheBracketsOfAHalfOpenInterval() {
    IRegion pair =
        new BracketMatcher().match(Ui.document(model.editor()), original.indexOf("[60, 80)"));

    assertThat(pair).isEqualTo(new Region(original.indexOf("[60, 80)"), "[60, 80)".length()));
  }

  @Test
  void keepsTheByteOrderMarkAndTheLineEnds() throws IOException {
    Path file = model.path().resolveSibling("windows.pdm");
    String windows = "\uFEFF// Société\r\n" + original.replace("\n", "\r\n");
    Files.writeString(file, windows);
    OpenModel other = OpenModel.at(file);
    other.caretAfter("\nfloor lowest_pd");

    other.type("\r// größer");
    edit("Format");
    Ui.page().saveEditor(other.editor(), false);

    assertThat(Files.readString(file))
        .isEqualTo(windows.replace("floor lowest_pd", "floor lowest_pd\r\n// größer"));
    Path copy = file.resolveSibling("copy.pdm");
    SaveAs.save(other.editor(), copy);
    assertThat(copy).hasSameBinaryContentAs(file);
  }

  private Color colourOf(String words) {
    return model.widget().getStyleRangeAtOffset(original.indexOf(words)).foreground;
  }
}
