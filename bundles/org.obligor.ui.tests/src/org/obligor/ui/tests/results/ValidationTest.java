package org.obligor.ui.tests.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.obligor.ui.tests.results.Pages.marks;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.commands.common.CommandException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obligor.ui.results.chart.Chart;
import org.obligor.ui.results.chart.Series;
import org.obligor.ui.tests.harness.Examples;
import org.obligor.ui.tests.harness.Ui;
import org.obligor.ui.tests.harness.WorkbenchTest;
import org.obligor.ui.workbench.Ids;

@WorkbenchTest
class ValidationTest {
  private static final String VIEW = "org.obligor.ui.results.validation";
  private static final String POWER = "power (discrimination)";

  private static final String JUDGED =
      Book.MODEL.replace("risk: number", "risk: number outcome failed: flag")
          + """
          validation {
            let power = discrimination()
            require power.auc >= 70%
            require power.auc >= 80%
          }
          """;

  /** Of the four pairs of a default and a survivor, three are in the right order. */
  private static final String OUTCOMES =
      """
      firm,risk,failed
      Alder,0.4,1
      Birch,0.3,0
      Cedar,0.2,1
      Elm,0.02,0
      """;

  @TempDir Path folder;

  @Test
  void verdictsLeadToTheirLinesAndDoNotOutliveTheirRun() throws Exception {
    String examples =
        """
        example "right" { given risk = 1% expect pd = 1% }
        example "wrong" { given risk = 1% expect pd = 2% }
        """;
    Book book = Book.open(folder, Book.MODEL + examples, Book.FIRMS);

    View view = validate("1 passed, 1 failed").open("Verdicts").view();
    assertThat(view.line("right").getText(1)).isEqualTo("passed");
    assertThat(view.line("wrong").getText(1)).isEqualTo("FAILED");
    assertThat(view.remark("wrong")).contains("pd is 1%, not 2%");
    View.doubleClick(view.line("wrong"));
    assertThat(book.selectedText()).startsWith("example \"wrong\"");

    book.run();
    assertThat(View.of(VIEW).text()).contains("Validate it").doesNotContain("passed");
  }

  @Test
  void aStatisticThatTheDataDoNotAllowSaysWhy() throws Exception {
    Book.open(folder);

    Pages pages = validate("not evaluated").open("Verdicts");

    assertThat(pages.view().line("discrimination").getParentItem())
        .isEqualTo(pages.view().line("Not evaluated"));
    assertThat(pages.view().remark("discrimination")).contains("outcome");
    assertThat(pages.open("Not evaluated", "discrimination").chart().note())
        .startsWith("Not evaluated: ")
        .contains("outcome");
  }

  @Test
  void aStatisticShowsItsFiguresWarningsAndCurves() throws Exception {
    Book book = Book.open(folder, JUDGED, OUTCOMES);

    Pages pages = validate("1 passed, 1 failed");

    assertThat(pages.open("Verdicts").view().remark("power.auc >= 80%"))
        .isEqualTo("power.auc is 0.75");
    assertThat(pages.open(POWER).view().line("accuracy_ratio").getText(1)).isEqualTo("0.5");
    assertThat(pages.view().text()).contains("Warning: with only 2 defaults");
    assertThat(pages.open(POWER, "ROC curve").chart().series().get(0).marks())
        .extracting(Series.Mark::x, Series.Mark::y)
        .containsExactly(
            tuple(0.0, 0.0), tuple(0.0, 0.5), tuple(0.5, 0.5), tuple(0.5, 1.0), tuple(1.0, 1.0));
    assertThat(marks(pages.open(POWER, "CAP curve").chart(), "Perfect"))
        .contains(new Series.Mark(0.5, 1, ""));
    View.doubleClick(pages.entry(POWER));
    assertThat(book.selectedText()).contains("let power");
  }

  @Test
  void whatCastsDoubtOnAllFiguresStandsWithTheVerdicts() throws Exception {
    Book.open(folder, JUDGED, OUTCOMES + "Fir,,1\n");

    View view = validate("1 passed, 1 failed").open("Verdicts").view();

    assertThat(view.remark("caveat")).contains("1 row without a PD");
  }

  @Test
  void savingValidatesAgainAndStaysOnThePage() throws Exception {
    Book book = Book.open(folder, JUDGED, OUTCOMES);
    Pages pages = validate("1 passed, 1 failed").open(POWER);

    book.type("risk * scale", "1 - risk");
    assertThat(pages.view().text()).contains("Out of date");
    book.save();

    assertThat(pages.view().waitFor("0 passed, 2 failed").line("auc").getText(1)).isEqualTo("0.25");
  }

  @Test
  void gradesAreNamedOnLogarithmicAxesThatKeepTheDiagonal() throws Exception {
    Book.open(folder, JUDGED, OUTCOMES + "Fir,0.001,0\n");

    Pages pages = validate("passed");

    Chart chart = pages.open("calibration", "Calibration by grade").chart();
    assertThat(chart.x().logarithmic() && chart.y().logarithmic()).isTrue();
    assertThat(chart.note()).contains("0% is drawn on the lower edge");
    assertThat(marks(chart, "Default rate"))
        .extracting(Series.Mark::label, Series.Mark::y)
        .containsExactly(tuple("BB", 0.0), tuple("B", 0.0), tuple("CCC", 2 / 3.0));
    assertThat(marks(chart, "Equal").get(0).x()).isEqualTo(0.001);
    assertThat(marks(chart, "Equal"))
        .allSatisfy(mark -> assertThat(mark.y()).isCloseTo(mark.x(), within(1e-12)));
    assertThat(pages.open("calibration", "Calibration by grade (table)").column("Mean PD"))
        .containsExactly("0.1%", "2%", "30%");
  }

  @Test
  void thePrivateFirmsShowTheCommandLinesFiguresAndTheShapesOfTheirTransforms() throws Exception {
    Path model = Examples.copy("private-firms", folder);
    Book.at(model);

    Pages pages = validate(" passed, 0 failed").open("Verdicts");

    assertThat(CommandLine.on(model, "validate"))
        .contains(pages.view().remark("folds.accuracy_ratio >= 60%"))
        .contains(pages.view().remark("forward.accuracy_ratio >= 60%"));
    assertThat(fitted(pages, "leverage")).isSorted();
    assertThat(fitted(pages, "liquidity")).isSortedAccordingTo(Comparator.reverseOrder());
    List<Double> growth = fitted(pages, "growth");
    assertThat(Collections.min(growth))
        .isLessThan(growth.get(0))
        .isLessThan(growth.get(growth.size() - 1));
    assertThat(pages.open("folds (k_fold)", "Out of sample, by fold").column("Fold"))
        .containsExactly("1", "2", "3", "4", "5");
    // A fault in drawing any page goes to the error log.
    pages.openEach();
    new Pages(View.of(Ids.CHARTS_VIEW).waitFor(", run at ")).openEach();
  }

  private static List<Double> fitted(Pages pages, String ratio) {
    Chart chart = pages.open("Fitted steps", "transform(" + ratio + ")").chart();
    List<Double> rates = marks(chart, "Fitted").stream().map(Series.Mark::y).toList();
    assertThat(Collections.max(rates)).isGreaterThan(Collections.min(rates));
    return rates;
  }

  private static Pages validate(String outcome) throws CommandException {
    Ui.execute("org.obligor.ui.validate");
    return new Pages(View.of(VIEW).waitFor(outcome));
  }
}
