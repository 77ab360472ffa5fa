package org.obligor.ui.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.obligor.ui.tests.editor.OpenModel.edit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.ui.editor.Palette;
import org.obligor.ui.results.Runs;
import org.obligor.ui.results.chart.ChartCanvas;
import org.obligor.ui.tests.harness.Menus;
import org.obligor.ui.tests.harness.Ui;
import org.obligor.ui.tests.harness.Widgets;
import org.obligor.ui.tests.harness.WorkbenchTest;
import org.obligor.ui.workbench.Ids;
import org.obligor.workflow.internal.Scoring;

@WorkbenchTest
class DesignTabTest {
  private static final String FACTOR = "percentile(ffo_to_net_debt)";
  @TempDir Path folder;
  private OpenModel model;
  private DesignTab design;
  private String original;

  @BeforeEach
  void open() throws IOException {
    model = OpenModel.utilities(folder);
    model.replace("weight 50%", "weight /* agreed */ 50% // in 2022");
    Ui.page().saveEditor(model.editor(), false);
    original = model.text();
    design = new DesignTab(model);
    Menus.click(Menus.bar("View"), "Switch Text and Design");
  }

  @Test
  void showsEveryKindOfTable() {
    assertThat(design.rows().map(DesignTab::cells))
        .contains(
            "Utility | business == \"utility\" | curve.pd",
            FACTOR + " | 50%",
            "Sum | 100%",
            "[60, 80) | 1.5%",
            "ceiling | highest_pd",
            "Whole model | floor | lowest_pd",
            "[4%, 100%] | CCC",
            "risk_free | 3.037%");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aWeightChangesOnlyItsTextAndIsUndoneOnceFromEitherTab(boolean fromText) {
    design.enter(FACTOR, 1, "40%");

    assertThat(model.text()).isEqualTo(original.replace("*/ 50%", "*/ 40%"));
    assertThat(design.row("Sum").getText(1)).isEqualTo("90%");
    assertThat(design.row("Sum").getImage()).isNotNull();
    assertThat(design.labels()).contains("add up to 90%");

    if (fromText) {
      model.editor().showText();
    }
    edit("Undo");
    assertThat(model.text()).isEqualTo(original);
    assertThat(model.editor().isDirty()).isFalse();
    assertThat(model.editor().showsText()).isEqualTo(fromText);
    model.editor().showDesign();
    model.awaitCheck();
    assertThat(design.row(FACTOR).getText(1)).isEqualTo("50%");
    assertThat(design.row("Sum").getImage()).isNull();
  }

  @Test
  void anArgumentOfACurveIsEditedByItself() {
    design.enter("ceiling", 1, "4%");

    assertThat(model.text()).isEqualTo(original.replace("ceiling: highest_pd", "ceiling: 4%"));
  }

  @Test
  void twoEditsAreTwoUndos() {
    design.enter(FACTOR, 1, "45%");
    design.enter(FACTOR, 1, "40%");

    edit("Undo");

    assertThat(model.text()).isEqualTo(original.replace("*/ 50%", "*/ 45%"));
  }

  @Test
  void aFixIsOfferedUnderItsTable() {
    design.enter(FACTOR, 1, "150%");

    Widgets.all(design.page(), Button.class)
        .filter(button -> button.getText().startsWith("Rescale"))
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, new Event());
    model.awaitCheck();

    assertThat(design.row(FACTOR).getText(1)).isEqualTo("75%");
    assertThat(design.row("Sum").getText(1)).isEqualTo("100%");
  }

  @Test
  void inputThatDoesNotParseIsRefusedAndHoldsUpSaving() throws IOException {
    Text field = design.enter(FACTOR, 1, "40,5%");

    assertThat(model.text()).isEqualTo(original);
    assertThat(design.labels()).contains("Not changed.");
    Ui.page().saveEditor(model.editor(), false);
    assertThat(field.getText()).isEqualTo("40,5%");
    assertThat(model.editor().isDirty()).isTrue();
    assertThat(Files.readString(model.path())).isEqualTo(original);

    Event escape = new Event();
    escape.detail = SWT.TRAVERSE_ESCAPE;
    field.notifyListeners(SWT.Traverse, escape);
    assertThat(design.labels()).doesNotContain("Not changed.");
    assertThat(model.editor().isDirty()).isFalse();
  }

  @Test
  void aCellThatIsStillOpenIsSaved() throws IOException {
    design.openCell("risk_free", 1).setText("4%");

    Menus.click(Menus.bar("File"), "Save");

    assertThat(Files.readString(model.path())).isEqualTo(original.replace("3.037%", "4%"));
    assertThat(model.editor().isDirty()).isFalse();
  }

  @Test
  void aSyntaxErrorMakesThePageReadOnly() {
    model.replace("= firm.pd", "= = firm.pd");

    assertThat(design.labels()).contains("syntax error", "read-only");
    assertThat(Widgets.all(design.page(), Table.class)).isNotEmpty().noneMatch(Table::isEnabled);
    assertThat(design.row(FACTOR).getForeground(1)).isEqualTo(Palette.QUIET.colour());

    edit("Undo");
    model.awaitCheck();
    assertThat(design.labels()).doesNotContain("read-only");
    assertThat(Widgets.all(design.page(), Table.class)).allMatch(Table::isEnabled);
    assertThat(design.row(FACTOR).getForeground(1)).isEqualTo(Palette.EDITABLE.colour());
  }

  @Test
  void anEditChangesThePdsOfTheNextRun() throws CommandException {
    Ui.execute(Ids.RUN_COMMAND);
    Ui.waitUntil("the run ends", () -> !pds().isEmpty());
    assertThat(pds()).contains("0.015").doesNotContain("0.0175");

    design.enter("[60, 80)", 1, "1.75%");
    Ui.execute(Ids.RUN_COMMAND);

    Ui.waitUntil("the new PD is in the results", () -> pds().contains("0.0175"));
  }

  @Test
  void theChartFollowsUnsavedEditsAndGoesWithAnError() {
    ChartCanvas canvas = Widgets.in(model.editor(), ChartCanvas.class);
    Ui.waitUntil("there is a chart", () -> !canvas.chart().isEmpty());

    design.enter("[60, 80)", 1, "1.75%");
    Ui.waitUntil(
        "the chart has the new PD",
        () ->
            canvas.chart().series().stream()
                .flatMap(series -> series.marks().stream())
                .anyMatch(mark -> mark.y() == 0.0175));
    assertThat(canvas.chart().title()).endsWith("Trading");
    assertThat(model.editor().isDirty()).isTrue();

    design.enter(FACTOR, 1, "40%");
    assertThat(canvas.chart().isEmpty()).isTrue();
    assertThat(canvas.chart().note()).contains("has errors");
  }

  private List<String> pds() {
    return Runs.latest(model.path()).stream()
        .map(Scoring::run)
        .flatMap(
            run -> IntStream.range(0, run.size()).mapToObj(run.column(ResultColumn.Role.PD)::spell))
        .toList();
  }
}
