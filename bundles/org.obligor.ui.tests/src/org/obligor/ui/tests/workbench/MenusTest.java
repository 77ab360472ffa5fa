package org.obligor.ui.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.eclipse.jface.preference.IPreferenceNode;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.activities.WorkbenchActivityHelper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obligor.ui.tests.harness.Examples;
import org.obligor.ui.tests.harness.Menus;
import org.obligor.ui.tests.harness.Messages;
import org.obligor.ui.tests.harness.Ui;
import org.obligor.ui.tests.harness.Widgets;
import org.obligor.ui.tests.harness.WorkbenchTest;
import org.obligor.ui.workbench.Ids;
import org.obligor.ui.workbench.Theme;

/** Lists every item on purpose: a new platform release must not slip one in. */
@WorkbenchTest
class MenusTest {
  @TempDir Path folder;
  private IEditorPart model;

  @BeforeEach
  void openAModel() throws IOException {
    model = Examples.open("utilities", folder);
  }

  @Test
  void theMenuBarHoldsOnlyOurItems() {
    assertThat(Menus.labels(Menus.bar())).containsExactly("File", "Edit", "Model", "View", "Help");
    assertThat(Menus.labels(Menus.bar("File")))
        .containsExactly(
            "New Model…",
            "New Model from Data File…",
            "Open Model…",
            "Open Folder…",
            "Open Recent",
            "Save",
            "Save As…",
            "Close",
            "Exit");
    assertThat(Menus.labels(Menus.bar("Edit")))
        .containsExactly(
            "Undo",
            "Redo",
            "Cut",
            "Copy",
            "Paste",
            "Select All",
            "Find and Replace…",
            "Complete",
            "Quick Fix",
            "Rename…",
            "Toggle Comment",
            "Format",
            "Describe",
            "Go to Definition",
            "Find References",
            "Go to Line…",
            "Fold All",
            "Unfold All");
    assertThat(Menus.labels(Menus.bar("Model")))
        .containsExactly(
            "Run",
            "Run with Refit",
            "Fit",
            "Validate",
            "Cancel Run",
            "Compare",
            "Sign…",
            "Save Document As",
            "Export As");
    assertThat(Menus.labels(Menus.bar("View")))
        .containsExactly(
            "Approval",
            "Changes",
            "Charts",
            "Document",
            "Explanation",
            "Files",
            "History",
            "Outline",
            "Problems",
            "Results",
            "Sweep",
            "Validation",
            "Switch Text and Design",
            "Reset Layout",
            "Light Theme",
            "Dark Theme");
    assertThat(Menus.labels(Menus.bar("Help"))).containsExactly("Welcome", "About Obligor");
  }

  @Test
  void theToolbarHoldsOnlyOurItems() {
    Control topTrim =
        Arrays.stream(Ui.shell().getChildren())
            .filter(
                child ->
                    "org-eclipse-ui-main-toolbar".equals(child.getData("org.eclipse.e4.ui.css.id")))
            .findFirst()
            .orElseThrow();

    assertThat(
            Widgets.all(topTrim, ToolBar.class)
                .filter(ToolBar::isVisible)
                .flatMap(bar -> Arrays.stream(bar.getItems()))
                .map(ToolItem::getToolTipText)
                .filter(Objects::nonNull)
                // From a bundle that only Tycho's test harness installs.
                .filter(tip -> !tip.startsWith("Access commands"))
                .map(tip -> tip.replaceFirst(" \\(.*", "")))
        .containsExactly("New Model", "Open Model", "Save", "Run", "Validate");
  }

  @Test
  void theEditorsContextMenuStaysWithTheText() {
    assertThat(Menus.labels(Widgets.in(model, StyledText.class).getMenu()))
        .containsExactly(
            "Cut",
            "Copy",
            "Paste",
            "Go to Definition",
            "Find References",
            "Quick Fix",
            "Rename…",
            "Toggle Comment",
            "Format");
  }

  @Test
  void thePlatformsPreferencePagesAndWizardsAreHidden() {
    IWorkbench workbench = PlatformUI.getWorkbench();

    assertThat(workbench.getPreferenceManager().getRootSubNodes())
        .filteredOn(page -> !WorkbenchActivityHelper.filterItem(page))
        .extracting(IPreferenceNode::getId)
        .isEmpty();
    assertThat(
            workbench
                .getNewWizardRegistry()
                .findWizard("org.eclipse.ui.editors.wizards.UntitledTextFileWizard"))
        .matches(WorkbenchActivityHelper::filterItem);
  }

  @Test
  void aClosedViewComesBackFromTheMenuOrWithTheLayout() {
    Ui.page().hideView(Ui.page().findView(Ids.FILES_VIEW));
    Ui.page().hideView(Ui.page().findViewReference(Ids.PROBLEMS_VIEW));

    Menus.click(Menus.bar("View"), "Files");
    assertThat(Ui.page().findView(Ids.FILES_VIEW)).isNotNull();
    assertThat(Ui.page().findViewReference(Ids.PROBLEMS_VIEW)).isNull();

    Menus.click(Menus.bar("View"), "Reset Layout");
    assertThat(Ui.page().findViewReference(Ids.PROBLEMS_VIEW)).isNotNull();
  }

  @Test
  void theThemesTurnTheEditorDarkAndLightAgain() {
    StyledText text = Widgets.in(model, StyledText.class);

    Menus.click(Menus.bar("View"), "Dark Theme");
    assertThat(Theme.current()).isEqualTo(Theme.DARK);
    assertThat(brightness(text.getForeground()) - brightness(text.getBackground()))
        .isGreaterThan(0.5f);

    Menus.click(Menus.bar("View"), "Light Theme");
    assertThat(Theme.current()).isEqualTo(Theme.LIGHT);
    assertThat(brightness(text.getBackground()) - brightness(text.getForeground()))
        .isGreaterThan(0.5f);
  }

  @Test
  void aboutNamesTheProductAndItsVersion() {
    Menus.click(Menus.bar("Help"), "About Obligor");

    assertThat(Messages.take())
        .singleElement()
        .asString()
        .containsPattern("^Obligor \\d+\\.\\d+\\.\\d+\n");
  }

  private static float brightness(Color colour) {
    return colour.getRGB().getHSB()[2];
  }
}
