package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The statistics on scenarios and emissions, against figures worked out by hand. */
class ClimateStatisticsTest extends InProject {
  private static final String IMPACT = "scenario_impact(by: industry, exposure: loan, lgd: 50%)";

  private Project judging(String statistic) {
    return project
        .firms(
            "id,year,industry,base,slope,loan,tonnes,worth,sales",
            "a,2024,oil,0.5,0,999,999,999,999",
            "a,2025,oil,0.01,0.04,100,50,1000,2000000",
            "b,2025,oil,0.03,0.02,300,10,600,1000000",
            "c,2025,tech,0.05,-0.03,600,,900,1000000")
        .model(
            "key id: text period year: number industry: text base: number slope: number loan: money"
                + " tonnes: number worth: money sales: money",
            """
            parameter stress = 0
            segment All otherwise { pd = base + slope * stress }
            grades { [0, 4%) -> "good" [4%, 1] -> "bad" }
            scenario Severe { stress = 1 }
            scenario Mild { stress = 0.25 }
            """
                + "validation { let s = "
                + statistic
                + " }");
  }

  @Test
  void theWorstScenarioIsDescribedForTheLatestPeriod() throws IOException {
    Validated found = Validated.of(judging(IMPACT));
    assertThat(found.value("s.scenario").asText()).isEqualTo("Severe");
    found.assertNumber("s.mean_pd", 0.04);
    found.assertNumber("s.mean_change", 0.01);
    found.assertNumber("s.largest_change", 0.04);
    found.assertNumber("s.downgraded", 2.0 / 3);
    found.assertNumber("s.base_weighted_pd", 0.04);
    found.assertNumber("s.weighted_pd", 0.032);
    found.assertNumber("s.base_expected_loss", 20);
    found.assertNumber("s.expected_loss", 16);
    assertThat(found.warnings("s")).contains("only the latest period, 2025");
    assertCells(found, "PD by scenario", 3, 0.02, 0.035, 0.0275);
    assertCells(found, "PD by industry and scenario", 8, 0.03, 0.05, 0.035, 0.05, 0.02, 0.0425);
    assertCells(found, "Change in PD by industry and scenario", 2, 3, 0.75, -3, -0.75);
    assertCells(found, "Change in PD by scenario", 4, 1, 0);
    assertCells(found, "Grade migration in Severe", 1, 0, 1);
    assertCells(found, "Grade migration in Severe", 2, 2, 0);
  }

  private static void assertCells(Validated found, String table, int column, double... expected) {
    assertThat(found.column("s", table, column).stream().mapToDouble(Double::parseDouble).toArray())
        .as(table)
        .containsExactly(expected, within(1e-12));
  }

  @Test
  void aScenarioCanBeNamed() throws IOException {
    Validated.of(judging("scenario_impact(scenario: \"Mild\")"))
        .assertNumber("s.mean_change", 0.0025);
    assertThat(judging("scenario_impact(scenario: \"Wild\")").command("validate").out())
        .contains("no scenario \"Wild\"");
  }

  @Test
  void noRowDropsOutUnnoticed() {
    assertThat(
            judging(IMPACT)
                .edit("model.pdm", "stress = 1 ", "stress = 2 ")
                .command("validate")
                .out())
        .contains("the scenario Severe gives no PD for 1 of 3 rows");
    assertThat(judging(IMPACT).edit("firms.csv", ",300,", ",,").command("validate").out())
        .contains("the exposure is missing");
    judging("scenario_impact(lgd: 45%)")
        .command("validate")
        .refused(Exit.WRONG, "needs the exposure");
  }

  @Test
  void emissionsAreSharedOutByValueAndGapsAreTold() throws IOException {
    Validated found =
        Validated.of(judging("financed_emissions(loan, tonnes, worth, sales, by: industry)"));
    found.assertNumber("s.tonnes", 5 + 5);
    found.assertNumber("s.coverage", 0.4);
    found.assertNumber("s.weighted_intensity", 0.25 * 25 + 0.75 * 10);
    assertThat(found.warnings("s")).contains("1 of 3 rows lack usable emissions");
    assertThat(found.column("s", "Financed emissions", 3).get(1)).isEqualTo("null");
  }
}
