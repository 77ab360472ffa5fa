package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverrideTest extends InProject {
  private static final String MODEL =
      """
      table overrides from "overrides.csv" by name {
        key name: text  to: number in percent  reason: text  author: text  expires: date
      }
      segment All otherwise { pd = own }
      adjust analyst = override(pd, overrides.to, overrides.reason, overrides.author, overrides.expires)
      floor 0.5%
      """;

  private void overrides(String... rows) {
    project
        .firms("name,own", "Alder,0.01", "Birch,0.02", "Cedar,")
        .write("overrides.csv", "name,to,reason,author,expires\n" + String.join("\n", rows))
        .model("key name: text own: number", MODEL + "valuation 2025-06-30");
  }

  @Test
  void itHoldsUpToItsLastDay() {
    overrides(
        "Alder,4,Covenant breach,desk 1,2025-06-30",
        "Cedar,0.1,No statements yet,desk 2,2026-01-01");
    Rows rows = project.run();
    assertThat(rows.numbers("pd")).containsExactly(0.04, 0.02, 0.005);
    assertThat(rows.texts("analyst.state")).containsExactly("applied", "none", "applied");
    assertThat(project.command("explain", "Alder").out())
        .contains("by desk 1 until 2025-06-30: Covenant breach");

    rows = project.run("--as-of", "2025-07-01");
    assertThat(rows.numbers("pd")).containsExactly(0.01, 0.02, 0.005);
    assertThat(rows.texts("message").get(0)).contains("expired on 2025-06-30");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Alder,4,,desk 1,2026-01-01     | reason
          Alder,4,Why,,2026-01-01        | author
          Alder,4,Why,desk 1,            | expires
          Alder,,Why,desk 1,2026-01-01   | to
          Alder,400,Why,desk 1,2026-01-01 | to
          Alder,four,Why,desk 1,2026-01-01 | four
          """)
  void anIncompleteOneFailsItsRow(String row, String cause) {
    overrides(row);
    Rows rows = project.run();
    assertThat(rows.texts("status")).startsWith("failed", "ok");
    assertThat(rows.texts("message").get(0)).contains(cause);
  }

  @Test
  void twoForOneObligorFailItAndAreNotCalledIdle() {
    overrides("Alder,4,Why,desk 1,2026-01-01", "Alder,5,Why,desk 2,2026-01-01");
    assertThat(project.command("run").out())
        .contains("repeats the key of line 2")
        .doesNotContain("reached no obligor");
  }

  @Test
  void expiryNeverGoesByToday() {
    overrides("Alder,4,Why,desk 1,2999-01-01");
    project.edit("model.pdm", "valuation 2025-06-30", "");
    assertThat(project.run().texts("message").get(0)).contains("no valuation date", "--as-of");
  }

  @Test
  void theSummaryCountsThemAndNamesOneThatReachesNobody() {
    overrides(
        "Alder,4,Why,desk 1,2026-01-01",
        "Birch,4,Why,desk 1,2020-01-01",
        "Cedra,4,Why,desk 1,2026-01-01");
    assertThat(project.command("run").out())
        .contains(
            "Overrides: 1 applied, 1 expired.",
            "1 override reached no obligor; the first is overrides.csv line 4.");
  }
}
