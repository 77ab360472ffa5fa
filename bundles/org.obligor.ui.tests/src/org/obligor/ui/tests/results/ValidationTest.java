package org.obligor.ui.tests.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.obligor.ui.tests.results.Pages.marks;

import java.nio.file.Path;
import org.eclipse.core.commands.common.CommandException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obligor.ui.results.chart.Series;
import org.obligor.ui.tests.harness.Ui;
import org.obligor.ui.tests.harness.WorkbenchTest;

@WorkbenchTest
class ValidationTest {
  private static final String VIEW = "org.obligor.ui.results.validation";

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
    assertThat(view.line("wrong").getText(2)).contains("pd is 1%, not 2%");
    View.doubleClick(view.line("wrong"));
    assertThat(book.selectedText()).startsWith("example \"wrong\"");

    book.run();
    assertThat(View.of(VIEW).text()).contains("Validate it").doesNotContain("passed");
  }

  @Test
  void aStatisticThatTheDataDoNotAllowSaysWhy() throws Exception {
    Book.open(folder);

    Pages pages = validate("not evaluated").open("Verdicts");

    assertThat(pages.view().line("discrimination").getParentItem().getText())
        .isEqualTo("Not evaluated");
    assertThat(pages.view().line("discrimination").getText(2)).contains("outcome");
    assertThat(pages.open("Not evaluated", "discrimination").chart().note())
        .startsWith("Not evaluated: ")
        .contains("outcome");
  }

  @Test
  void aStatisticShowsItsFiguresWarningsAndCurves() throws Exception {
    Book book = Book.open(folder, JUDGED, OUTCOMES);

    Pages pages = validate("1 passed, 1 failed");

    assertThat(pages.open("Verdicts").view().line("power.auc >= 80%").getText(2))
        .isEqualTo("power.auc is 0.75");
    assertThat(pages.open("power").view().line("accuracy_ratio").getText(1)).isEqualTo("0.5");
    assertThat(pages.view().text()).contains("Warning: with only 2 defaults");
    assertThat(pages.open("power", "ROC curve").chart().series().get(0).marks())
        .extracting(Series.Mark::x, Series.Mark::y)
        .containsExactly(
            tuple(0.0, 0.0), tuple(0.0, 0.5), tuple(0.5, 0.5), tuple(0.5, 1.0), tuple(1.0, 1.0));
    assertThat(marks(pages.open("power", "CAP curve").chart(), "Perfect"))
        .contains(new Series.Mark(0.5, 1, ""));
    View.doubleClick(pages.entry("power"));
    assertThat(book.selectedText()).contains("let power");
  }

  @Test
  void whatCastsDoubtOnAllFiguresStandsWithTheVerdicts() throws Exception {
    Book.open(folder, JUDGED, OUTCOMES + "Fir,,1\n");

    View view = validate("1 passed, 1 failed").open("Verdicts").view();

    assertThat(view.line("caveat").getText(2)).contains("1 row without a PD");
  }

  @Test
  void savingValidatesAgainAndStaysOnThePage() throws Exception {
    Book book = Book.open(folder, JUDGED, OUTCOMES);
    Pages pages = validate("1 passed, 1 failed").open("power");

    book.type("risk * scale", "1 - risk");
    assertThat(pages.view().text()).contains("Out of date");
    book.save();

    assertThat(pages.view().waitFor("0 passed, 2 failed").line("auc").getText(1)).isEqualTo("0.25");
  }

  private static Pages validate(String outcome) throws CommandException {
    Ui.execute("org.obligor.ui.validate");
    return new Pages(View.of(VIEW).waitFor(outcome));
  }
}
