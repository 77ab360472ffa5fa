package org.obligor.ui.tests.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obligor.ui.tests.harness.Examples;
import org.obligor.ui.tests.harness.Ui;
import org.obligor.ui.tests.harness.WorkbenchTest;
import org.obligor.ui.workbench.Ids;

@WorkbenchTest
class ExampleChartsTest {
  @TempDir Path folder;

  @Test
  void theClimateExampleChartsItsScenarios() throws Exception {
    Book.at(Examples.copy("climate", folder)).run("org.obligor.ui.validate");

    Pages charts = new Pages(View.of(Ids.CHARTS_VIEW).waitFor(", run at "));
    assertThat(charts.open("Scenarios").chart().series()).hasSize(5);
    Pages validation = new Pages(View.of("org.obligor.ui.results.validation").waitFor("0 failed"));
    validation.open("impact (scenario_impact)", "Change in PD across the obligors");
    assertThat(Pages.marks(validation.chart(), "DelayedTransition")).isNotEmpty();
  }

  @Test
  void theChartsOfACounterpartyFollowTheSelection() throws Exception {
    Book.at(Examples.copy("counterparties", folder)).run();
    Rows.select("name", 0);
    View.of(Ids.EXPLANATION_VIEW).waitFor("Alder: PD").follow("Charts and tables");

    Pages charts = new Pages(View.of(Ids.CHARTS_VIEW).waitFor(", run at "));
    assertThat(charts.chart().title()).contains("Alder", "CDS premiums");
    charts.openEach();
    charts.open(
        "Selected obligor", "premiums = clean_quotes in Cds", "Monthly spreads by tenor and time");
    assertThat(charts.chart().surface().orElseThrow().ys()).hasSize(8);
    charts.open("Selected obligor", "premium = nar in Cds");
    assertThat(Pages.marks(charts.chart(), "90% interval")).hasSizeGreaterThanOrEqualTo(24);

    View.results();
    Rows.select("name", 1);
    View.of(Ids.CHARTS_VIEW);
    Ui.waitUntil(
        "the forecast is Birch's", () -> charts.chart().title().startsWith("Birch, premium = nar"));
  }

  @Test
  void everyPageOfTheMarketSignalsExampleOpens() throws Exception {
    Book.at(Examples.copy("market-signals", folder)).run("org.obligor.ui.validate");

    Pages charts = new Pages(View.of(Ids.CHARTS_VIEW).waitFor(", run at "));
    assertThat(charts.open("PD distribution").chart().isEmpty()).isFalse();
    assertThat(charts.entry("Fitted steps").getItems()).isNotEmpty();
    charts.openEach();
    new Pages(View.of("org.obligor.ui.results.validation").waitFor("0 failed")).openEach();
  }
}
