package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The credit cycle. Expected PDs and estimates come from Python's statistics.NormalDist. */
class CreditCycleTest extends InProject {
  private static final String COLUMNS = "key name: text period year: number industry: text";
  private static final String TABLES =
      """
      table dd from "dd.csv" by industry {
        key industry: text key year: number home: number abroad: number
      }
      table market from "market.csv" { key year: number all: number }
      """;
  private static final String ESTIMATED =
      """
      let moved = credit_cycle(1%, gap)
      segment All otherwise { pd = moved }
      """;

  private Rows gaps(String arguments, String... firms) {
    return project
        .write(
            "dd.csv",
            """
            industry,year,home,abroad
            mills,2020,5,4
            mills,2021,4,4
            mills,2022,3,1
            mills,2023,4,3
            """)
        .write("market.csv", "year,all\n2020,3\n2021,3\n2022,6\n")
        .firms("name,year,industry", String.join("\n", firms))
        .model(
            COLUMNS,
            TABLES
                + "let cycle = cycle_gap("
                + arguments
                + ", min_history: 3)\n"
                + "parameter shock = 0 scenario Slump { shock = 2 }\n"
                + "segment All otherwise { pd = 2% }\n"
                + "adjust times = credit_cycle(pd, cycle - shock, sensitivity: 0.1)")
        .run();
  }

  @Test
  void blendsTwoIndicesUpToTheRowsOwnPeriod() {
    Rows results = gaps("dd.home, dd.abroad, weight: 25%", "A,2022,mills", "A,2023,mills");
    results.assertNumbers("cycle.level", 1.5, 3.25);
    results.assertNumbers("cycle.long_run_mean", 3.25, 3.25);
    results.assertNumbers("cycle.gap", -1.75, 0);
    assertThat(results.numbers("pd")[1]).isEqualTo(0.02);
  }

  @Test
  void aScenarioStressesTheGap() {
    gaps("dd.home", "A,2023,mills").assertNumbers("pd.Slump", 0.03188754535128974);
  }

  @Test
  void anObligorWithoutAnIndustryTakesTheFallback() {
    Rows results =
        gaps(
            "dd.home, dd.abroad, weight: 100%, fallback: market.all",
            "A,2022,mills", "B,2022,mines", "C,2022,");
    results.assertNumbers("cycle.gap", -1, 2, 2);
    assertThat(results.texts("cycle.uses_fallback")).containsExactly("false", "true", "true");
  }

  @Test
  void noIndexOrAShortHistoryIsNotTakenForNeutral() {
    Rows results = gaps("dd.home", "A,2021,mills", "B,2022,mines");
    assertThat(results.texts("status")).containsOnly("failed");
    assertThat(results.texts("message").get(0)).contains("needs 3 values, but index has 2");
  }

  @Test
  void aBlendNeedsItsWeight() {
    project.values(COLUMNS, "let cycle = cycle_gap([1, 2], [3, 4])");
    Project.Outcome outcome = project.command("check");
    assertThat(outcome.out() + outcome.err()).contains("both a second index and a weight");
  }

  private Project history(int defaultsInBadTimes, int defaultsInGoodTimes) {
    List<String> rows = new ArrayList<>(List.of("gap,defaulted"));
    for (int i = 0; i < 100; i++) {
      rows.add("-1," + (i < defaultsInBadTimes));
      rows.add("1," + (i < defaultsInGoodTimes));
    }
    return project
        .firms(rows.toArray(String[]::new))
        .model("gap: number outcome defaulted: flag", ESTIMATED);
  }

  // With two gaps the fit meets both default rates, whatever the level of the PD.
  @Test
  void estimatesTheSensitivityAndScoresWithoutOutcomes() {
    assertThat(history(20, 5).command("fit").exit()).isZero();
    Rows results = project.firms("gap", "0").run();
    results.assertClose(
        "moved.sensitivity", new double[] {0.4016161966892792}, Rows.relative(1e-10));
    results.assertClose(
        "moved.standard_error", new double[] {0.12754345330515154}, Rows.relative(1e-9));
    assertThat(results.numbers("pd")).containsExactly(0.01);
  }

  @Test
  void aGivenSensitivityNeedsNoOutcomes() {
    project
        .firms("gap", "1")
        .model("gap: number", "segment All otherwise { pd = credit_cycle(2%, gap, 0.1) }")
        .run()
        .assertNumbers("pd", 0.015629934100786835);
  }

  @ParameterizedTest
  @CsvSource({
    "5, 20, wrong way round",
    "0, 0, both defaults and survivors",
    "20, 0, parts defaults from survivors"
  })
  void refusesASampleThatGivesNoSensitivity(int bad, int good, String words) {
    history(bad, good).command("fit").refused(1, "credit_cycle", words);
  }

  @Test
  void estimatingNeedsOutcomes() {
    project
        .firms("gap", "1")
        .model("gap: number", ESTIMATED)
        .command("fit")
        .refused(1, "takes outcomes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sensitivity", "standard_error"})
  void refusesADamagedFit(String parameter) {
    assertThat(history(20, 5).command("fit").exit()).isZero();
    project
        .write(
            "model.fit.json",
            project
                .read("model.fit.json")
                .replaceFirst("(\"" + parameter + "\"[^:]*:[^:]*: )", "$1-"))
        .command("run")
        .refused(1, parameter + " must be");
  }
}
