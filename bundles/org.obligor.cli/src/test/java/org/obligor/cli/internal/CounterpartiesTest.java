package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** The example of PDs from markets, and with it the exhibits of single obligors. */
class CounterpartiesTest extends InProject {
  @Test
  void everyRouteGivesBothPdsAndIsDrawnInEveryFormat() throws IOException {
    project.example("counterparties");
    assertThat(project.command("check").out()).startsWith("0 errors and 0 warnings");
    assertThat(project.command("fit").exit()).isZero();
    Rows results = project.run();
    assertThat(results.texts("segment")).containsOnly("Cds", "Bonds", "Equity");
    assertThat(Arrays.stream(results.numbers("next_year.pd"))).allMatch(pd -> pd > 0 && pd < 0.1);
    // The simulation spoils one month of each name.
    results.where("segment", "Cds").assertNumbers("premiums.outliers", 1, 1);

    Documents documents = Documents.of(project, "--obligor", "Birch");
    assertThat(documents.texts())
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains(
                        "Charts and tables of Birch, segment Cds",
                        "Charts and tables of Cedar, segment Bonds",
                        "Charts and tables of Fir, segment Equity",
                        "Survival curve (Birch;",
                        "Monthly spreads by tenor and time (Cedar;",
                        "monthly mean replaced as an outlier",
                        "90% interval",
                        "2022-01-01",
                        "4 rows got a PD with a warning; see the results")
                    .doesNotContain("Charts and tables of Alder", "gave no cautions"));
    assertThat(Documents.all(documents.page(), "polygon")).hasSizeGreaterThanOrEqualTo(3);
    assertThat(Documents.all(documents.wordParts().get("word/document.xml"), "a:close"))
        .hasSameSizeAs(Documents.all(documents.page(), "polygon"));
  }
}
