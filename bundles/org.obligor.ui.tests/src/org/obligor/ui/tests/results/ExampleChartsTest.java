package org.obligor.ui.tests.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obligor.ui.tests.harness.Examples;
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
  void everyPageOfTheMarketSignalsExampleOpens() throws Exception {
    Book.at(Examples.copy("market-signals", folder)).run("org.obligor.ui.validate");

    Pages charts = new Pages(View.of(Ids.CHARTS_VIEW).waitFor(", run at "));
    assertThat(charts.open("PD distribution").chart().isEmpty()).isFalse();
    assertThat(charts.entry("Fitted steps").getItems()).isNotEmpty();
    charts.openEach();
    new Pages(View.of("org.obligor.ui.results.validation").waitFor("0 failed")).openEach();
  }
}
