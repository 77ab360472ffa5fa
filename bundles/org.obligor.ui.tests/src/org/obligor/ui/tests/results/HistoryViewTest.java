package org.obligor.ui.tests.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.obligor.ui.tests.results.Pages.marks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obligor.ui.results.chart.Axis;
import org.obligor.ui.results.chart.Chart;
import org.obligor.ui.results.chart.ChartCanvas;
import org.obligor.ui.results.chart.Series;
import org.obligor.ui.results.internal.study.HistoryView;
import org.obligor.ui.tests.harness.Examples;
import org.obligor.ui.tests.harness.Ui;
import org.obligor.ui.tests.harness.WorkbenchTest;
import org.obligor.ui.tests.review.Form;

@WorkbenchTest
class HistoryViewTest {
  private static final String MODEL =
      """
      language 1
      model Quotes version "1"
      portfolio firms from "firms.csv" {
        key firm: text
      }
      table quotes from "quotes.csv" by firm {
        key firm: text
        key date: date
        risk: number
      }
      let distance = 1 / last(quotes.risk)
      segment All otherwise {
        pd = last(quotes.risk)
      }
      """;

  private static final String QUOTES =
      """
      firm,date,risk
      Alder,2025-01-03,0.01
      Alder,2025-01-10,0.02
      Alder,2025-01-17,0.04
      Birch,2025-01-10,0.125
      Birch,2025-01-17,0.25
      Cedar,2025-01-03,0.5
      Cedar,2025-01-17,0.1
      """;

  @TempDir Path folder;

  @Test
  void theWatchListLeadsToEachObligorsCharts() throws Exception {
    run(MODEL);
    View view = ready();
    assertThat(Form.of(view).field("From", Text.class).getText()).isEqualTo("2025-01-03");
    assertThat(Form.of(view).field("To", Text.class).getText()).isEqualTo("2025-01-17");

    Form.of(view).press("Compute");

    view.waitFor("3 dates from 2025-01-03 to 2025-01-17");
    assertThat(new Pages(view).column("Obligor")).containsExactly("Birch", "Alder");
    assertThat(new Pages(view).column("Rise")).containsExactly("12.5 pp", "3 pp");
    assertThat(pds(view, "Birch").note()).contains("No PD on 1 date", "2025-01-03");

    Table watchList = view.visible(Table.class).findFirst().orElseThrow();
    watchList.select(1);
    watchList.notifyListeners(SWT.Selection, new Event());

    Chart alder = pds(view, "Alder");
    assertThat(alder.y().logarithmic()).isTrue();
    assertThat(alder.x().quantity()).isEqualTo(Axis.Quantity.DATE);
    assertThat(marks(alder, "PD")).extracting(Series.Mark::y).containsExactly(0.01, 0.02, 0.04);
    assertThat(marks(alder, "PD"))
        .extracting(mark -> LocalDate.ofEpochDay((long) mark.x()).toString())
        .containsExactly("2025-01-03", "2025-01-10", "2025-01-17");
    assertThat(marks(view.visible(ChartCanvas.class).toList().get(1).chart(), "distance"))
        .extracting(Series.Mark::y)
        .containsExactly(100.0, 50.0, 25.0);
  }

  @Test
  void badDatesAreRefusedAndAComputationCanBeCancelled() throws Exception {
    try (Gate gate = new Gate()) {
      gate.open();
      run(MODEL.replace("pd = last(quotes.risk)", "pd = gate(last(quotes.risk))"));
      View view = ready();
      Form.of(view).type("From", "2025-02-30").press("Compute");
      view.waitFor("From takes a date such as");
      Form.of(view).type("From", "2025-02-28").press("Compute");
      view.waitFor("From must be an earlier date than To.");

      gate.shut();
      Form.of(view).type("From", "2025-01-10").press("Compute");
      view.waitFor("As of 2025-01-10, date 1 of 2").follow("Cancel");
      gate.open();

      assertThat(view.waitFor("Cancelled.").visible(ChartCanvas.class)).isEmpty();
    }
  }

  @Test
  void aModelWithoutDatedSeriesGetsASentence() throws Exception {
    Book.open(folder).run();

    View view = View.of(HistoryView.ID).waitFor("no table with dated series");

    assertThat(view.visible(Button.class)).isEmpty();
  }

  @Test
  void theExampleStartsAYearBeforeItsValuationDate() throws Exception {
    Book.at(Examples.copy("listed-firms", folder)).run();
    View view = ready();
    assertThat(Form.of(view).field("From", Text.class).getText()).isEqualTo("2024-12-31");

    Form.of(view).type("From", "2025-12-19").press("Compute");

    assertThat(view.waitFor("3 dates from 2025-12-19 to 2025-12-31").text())
        .doesNotContain("no PD");
  }

  private void run(String model) throws Exception {
    Files.writeString(folder.resolve("quotes.csv"), QUOTES);
    Book.open(folder, model, "firm\nAlder\nBirch\nCedar\n").run();
  }

  private static View ready() {
    return View.of(HistoryView.ID).waitFor(", run at ").waitFor("Choose the dates");
  }

  private static Chart pds(View view, String obligor) {
    ChartCanvas canvas = view.visible(ChartCanvas.class).findFirst().orElseThrow();
    Ui.waitUntil(
        "the chart is of " + obligor, () -> canvas.chart().title().equals("PD of " + obligor));
    return new Pages(view).chart();
  }
}
