package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The statistics of a finished run, as a model calls them. */
class StatisticsTest extends InProject {
  private static final String PANEL =
      "key name: text period year: number outcome bad: flag x: number";
  private static final String GRADED =
      """
      segment All otherwise { pd = x }
      grades { [0%, 15%) -> "A" [15%, 25%) -> "B" [25%, 100%] -> "C" }
      """;

  @Test
  void referenceFiguresComeThroughTheLanguage() throws IOException {
    project
        .write("firms.csv", Rows.reference("validation_input").where("sample", "continuous").csv())
        .model(
            "outcome default: flag pd_a: number pd_b: number",
            "segment All otherwise { pd = pd_a } validation { let d = discrimination(challenger:"
                + " pd_b) }");
    Validated found = Validated.of(project);
    for (String result : List.of("auc", "accuracy_ratio", "ks", "brier")) {
      found.assertNumber("d." + result, first("discrimination", result));
      found.assertNumber("standard.discrimination." + result, first("discrimination", result));
    }
    found.assertNumber(
        "d.auc_low",
        first("discrimination", "auc")
            - 1.959963984540054 * Math.sqrt(first("discrimination", "delong_variance")));
    for (String result : List.of("auc_difference", "z", "p_value")) {
      found.assertNumber("d." + result, first("delong_paired", result));
    }
    for (String result : List.of("statistic", "p_value_fitted", "p_value_backtest")) {
      found.assertNumber("standard.hosmer_lemeshow." + result, first("hosmer_lemeshow", result));
    }
  }

  @Test
  void theRatiosAreComparedUnlessOthersAreListed() throws IOException {
    project
        .write("firms.csv", Rows.reference("regression_input").where("sample", "small").csv())
        .values(
            "x1: number x2: number x3: number x4: number x5: number",
            """
            ratio a = x1 ratio b = x2 ratio c = x3 ratio d = x4 ratio e = x5
            validation { let s = spearman([x1, x3]) let v = vif([x1, 2 * x1, x2 / x5]) }
            """);
    Validated found = Validated.of(project, "--tables");
    found.assertNumber("standard.vif.largest", first("vif", "vif"));
    found.assertNumber("standard.spearman.largest", first("spearman", "spearman"));
    found.assertNumber("s.largest", -Rows.reference("spearman").numbers("spearman")[1]);
    assertThat(found.value("standard.spearman.pair").asText()).isEqualTo("a and b");
    assertThat(found.value("v.largest").asText()).containsIgnoringCase("infinity");
    assertThat(found.warnings("v")).contains("missing or infinite");
  }

  @Test
  void aScoreThatRunsTheWrongWayIsPointedOut() throws IOException {
    project
        .firms("name,year,bad,x", "a,1,1,0.1", "b,1,1,0.2", "c,1,0,0.3", "d,1,0,0.4")
        .model(PANEL, GRADED + "validation { let d = discrimination(-x) }");
    Validated found = Validated.of(project);
    found.assertNumber("standard.discrimination.auc", 0);
    found.assertNumber("standard.discrimination.ks", 1);
    assertThat(found.warnings("discrimination")).contains("wrong way");
    assertThat(found.warnings("d")).doesNotContain("wrong way");
    assertThat(found.value("d.brier").isNumber()).isFalse();
  }

  @Test
  void gapsAreCountedAndTablesSplitTheRest() throws IOException {
    project
        .write(
            "firms.csv",
            """
            name,day,bad,x,trade
            a,2020-06-30,1,3,shop
            b,2020-12-31,0,2,shop
            c,2021-06-30,1,1,farm
            d,2021-06-30,0,4,farm
            e,2021-12-31,0,0,
            f,2021-06-30,1,,farm
            g,2021-06-30,,9,farm
            h,2021-06-30,1,-9,farm
            """)
        .values(
            "key name: text period day: date outcome bad: flag x: number trade: text",
            """
            exclude odd when x < 0
            validation { let d = discrimination(x, by: trade, size: x) let p = psi(x) }
            """);
    Validated found = Validated.of(project);
    found.assertNumber("d.auc", 0.5);
    found.assertNumber("d.rows", 5);
    assertThat(found.warnings("d"))
        .contains("no outcome: 1 row of 7", "no score: 1 row of 6, with 1 known default");
    assertThat(found.column("d", "Accuracy ratio by trade", 0))
        .containsExactly("farm", "shop", "(missing)");
    assertThat(found.column("d", "Accuracy ratio by trade", 3)).containsExactly("-1", "1", "null");
    assertThat(found.column("d", "Accuracy ratio by year", 3)).containsExactly("1", "0");
    assertThat(found.column("d", "Accuracy ratio by x", 1)).hasSize(5).containsOnly("1");
    assertThat(found.obstacle("p")).contains("do not vary");
  }

  @Test
  void gradesAreFollowedThroughTime() throws IOException {
    panel(
        """
        let late = calibration(last: 1)
        let fallen = auc_test(initial: 0.9, last: 1)
        let spread = concentration(initial: 0.6, exposure: x)
        let given = psi(expected: [25%, 25%, 50%])
        let cut = psi(x, edges: [0.15])
        let moved = psi()
        let recent = discrimination(last: 1)
        """);
    Validated found = Validated.of(project, "--tables");
    // In the second year the grades hold 2, 1 and 2 rows, and in the first 3, 2 and 1.
    found.assertNumber("late.mean_pd", 0.2);
    assertThat(found.column("late", "Calibration by grade, 2", 1)).containsExactly("2", "1", "2");
    found.assertNumber("late.binomial_p", 1 - Math.pow(0.8, 5) - Math.pow(0.8, 4));
    found.assertNumber("late.lowest_binomial_p", 0.2);
    // The defaults' placements are 2/3 and 5/6, and the others' 1, 1 and 1/4.
    found.assertNumber("fallen.auc", 0.75);
    found.assertNumber("recent.auc", 0.75);
    found.assertNumber("fallen.statistic", 0.15 / Math.sqrt(1.0 / 72 / 2 + 3.0 / 16 / 3));
    assertThat(found.number("fallen.p_value")).isBetween(0.28, 0.29);
    found.assertNumber("spread.cv", Math.sqrt(3 * 0.36 - 1));
    found.assertNumber("spread.exposure_index", 1 + Math.log(0.44) / Math.log(3));
    assertThat(found.warnings("spread")).contains("no portfolio could");
    found.assertNumber("given.index", psi(0.25, 0.4) + psi(0.25, 0.2) + psi(0.5, 0.4));
    found.assertNumber("cut.index", psi(0.5, 0.4) + psi(0.5, 0.6));
    found.assertNumber("moved.index", psi(0.5, 0.4) + psi(1 / 3.0, 0.2) + psi(1 / 6.0, 0.4));
    found.assertNumber("standard.migration.unchanged", 0.25);
    found.assertNumber("standard.migration.upper_bandwidth", 0.75);
    String moves = "Moves from one period to the next, 1 to 2";
    assertThat(found.column("migration", moves, 1)).containsExactly("3", "1", "0");
    assertThat(found.column("migration", moves, 5)).containsExactly("0", "0", "1");
    assertThat(found.column("migration", moves, 6)).containsExactly("0", "1", "0");
    assertThat(found.warnings("migration")).contains("every pair from B ends in A");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          psi(expected: [50%, 50%]) | needs 3 expected shares
          psi(expected: [50%, 40%, 5%]) | do not add up
          psi(x, edges: [2, 1]) | each above the one before
          migration(last: 2) | at most 1
          calibration(last: 3) | only 2
          concentration(exposure: x - 0.15) | negative or infinite in 2 rows
          benchmark_fit(10 * x) | check the column's unit
          benchmark_fit() | no step is fitted
          vif() | the model has 0
          vif([x, 1 / (0 * x)]) | no row has a finite value of 1 / (0 * x)
          candidates([x], groups: ["a", "b"]) | a group for each
          discrimination(outcome: x > 1) | include no default
          """)
  void saysWhyThereIsNoFigure(String call, String reason) throws IOException {
    panel("let v = " + call);
    assertThat(Validated.of(project).obstacle("v")).contains(reason);
  }

  @Test
  void aRequirementOnNoFigureFails() {
    panel("require k_fold().accuracy_ratio >= -1");
    Project.Outcome outcome = project.command("validate");
    assertThat(outcome.exit()).isEqualTo(1);
    assertThat(outcome.out()).contains("FAILED", "learns nothing");
  }

  @Test
  void eachFigureIsPrintedUnderTheCallThatMadeIt() {
    panel("let mine = discrimination(-x) require calibration().rows > 0");
    assertThat(project.command("validate").out())
        .containsPattern("mine +discrimination\\(-x\\)\\R +accuracy_ratio -")
        .containsPattern("line 5 +calibration\\(\\)\\R +jeffreys_p");
    assertThat(project.read("out/junit.xml")).contains("<system-out>calibration().rows is 11<");
  }

  @Test
  void rowsWithoutAPdAreACaveat() throws IOException {
    project.firms("name,year,bad,x", "a,1,0,0.1", "b,1,1,0.2", "c,1,1,").model(PANEL, GRADED);
    Project.Outcome outcome = project.command("validate");
    assertThat(outcome.exit()).isEqualTo(Exit.ROWS_FAILED);
    assertThat(outcome.out()).contains("No figure counts the 1 row without a PD");
    assertThat(project.json("out/validation.json").get("caveats")).hasSize(1);
  }

  @Test
  void outcomesThatWouldBendTheDefaultRateArePointedOut() throws IOException {
    project
        .firms("name,year,bad,x", "a,1,0,0.1", "b,1,1,0.2", "c,1,D,0.3", "a,2,1,0.1", "d,2,,0.2")
        .model(PANEL, GRADED);
    assertThat(Validated.of(project).warnings("calibration"))
        .contains("1 row is not blank but invalid", "in 2 only defaults have an outcome");
    project.firms("name,year,bad,x", "a,1,,0.1", "b,1,1,0.2");
    assertThat(Validated.of(project).warnings("calibration")).contains("blank means unknown");
  }

  @Test
  void theLatestPeriodMayBeTheOnlyOne() throws IOException {
    project
        .firms("name,year,bad,x", "a,1,0,0.1", "b,1,1,0.2")
        .model(PANEL, GRADED + "validation { let c = calibration(last: 1) }");
    Validated.of(project).assertNumber("c.default_rate", 0.5);
  }

  @Test
  void aTableGoesByTheNameOfWhatSplitsIt() throws IOException {
    panel("let d = discrimination(by: grade, size: x) } impute median over x validation {");
    Validated found = Validated.of(project);
    assertThat(found.column("d", "Accuracy ratio by grade", 0)).containsExactly("A", "B", "C");
    assertThat(found.column("d", "Accuracy ratio by x", 1)).containsExactly("5", "3", "3");
  }

  @Test
  void aRankingTooGoodToBeTrueIsPointedOut() throws IOException {
    project
        .write("firms.csv", "bad\n" + "1\n0\n".repeat(30))
        .model("outcome bad: flag", "segment All otherwise { pd = if bad then 90% else 1% }");
    assertThat(Validated.of(project).warnings("discrimination")).contains("gives the outcome away");
  }

  @Test
  void inflationFactorsDoNotDependOnTheUnits() throws IOException {
    panel("let plain = vif([x, year]) let far = vif([x * 1e300, year * 1e-300])");
    Validated found = Validated.of(project);
    found.assertNumber("far.largest", found.number("plain.largest"));
  }

  @Test
  void riskNeutralPdsAreACaveat() throws IOException {
    project
        .firms("name,year,bad,x", "a,1,0,0.3", "b,1,1,0.6")
        .model(
            PANEL,
            "segment All otherwise { pd = merton(equity: 1, volatility: x, debt: 2, rate: 1%) }");
    assertThat(Validated.of(project).record().get("caveats").toString()).contains("risk premium");
  }

  @Test
  void periodsThatAreNoSnapshotsOrHaveNoOrderArePointedOut() throws IOException {
    project
        .firms("name,year,bad,x", "a,2020-03-31,0,0.1", "b,2020-03-31,1,0.2", "c,2020-12-31,0,0.3")
        .model(PANEL.replace("year: number", "year: date"), GRADED);
    assertThat(Validated.of(project).warnings("concentration")).contains("only 1 of its year's 3");
    project
        .firms("name,year,bad,x", "a,Q4 2020,0,0.1", "a,Q1 2021,1,0.2")
        .model(PANEL.replace("year: number", "year: text"), GRADED);
    Validated found = Validated.of(project);
    assertThat(found.obstacle("migration")).contains("cannot be put in order");
    found.assertNumber("standard.discrimination.auc", 1);
  }

  @Test
  void benchmarksAreComparedOnTheirLevel() throws IOException {
    project
        .firms("x,agency", "0.1,0.2", "0.2,0.1", "0.3,0.6", "0.4,")
        .model("x: number agency: number", GRADED + "validation { let b = benchmark_fit(agency) }");
    Validated found = Validated.of(project);
    found.assertNumber("b.r_squared", 1 - 0.11 / 0.14);
    found.assertNumber("b.rank_correlation", 0.5);
    found.assertNumber("b.rows", 3);
  }

  @Test
  void theBenchmarksOfAFittedStepAreFound() throws IOException {
    Rows points = Rows.reference("sigmoid_calibration_input");
    Rows curves = Rows.reference("sigmoid_calibration");
    project
        .write(
            "firms.csv",
            points
                .where("sample", curves.texts("sample").get(1))
                .csv()
                .replace(",pd\n", ",agency\n"))
        .model(
            "score: number agency: number",
            "segment All otherwise { pd = sigmoid(score, floor: %s, ceiling: %s, fit_to: agency) }"
                .formatted(curves.texts("floor").get(1), curves.texts("ceiling").get(1)));
    assertThat(Validated.of(project).number("standard.benchmark_fit.r_squared"))
        .isCloseTo(curves.numbers("r_squared")[1], within(1e-9));
  }

  @Test
  void candidatesAreSuggestedByPowerGroupAndCorrelation() throws IOException {
    // The two lowest and the highest of ten rows default.
    project
        .firms("x,bad", "1,1", "2,1", "3,0", "4,0", "5,0", "6,0", "7,0", "8,0", "9,0", "10,1")
        .values(
            "x: number outcome bad: flag",
            """
            ratio low = min(x, 3)
            ratio u = x
            ratio high = max(x, 9)
            ratio flat = 0 * x
            validation { let c = candidates(groups: ["a", "b", "b", "c"], correlation: 0.9) }
            validation { let strict = candidates([low, u], correlation: 0.5) }
            """);
    Validated found = Validated.of(project);
    found.assertNumber("c.power", 1);
    assertThat(found.warnings("c"))
        .contains("with 3 defaults, noise could show as much power as u");
    assertThat(found.value("c.suggested").asText()).isEqualTo("u, low");
    assertThat(found.column("c", "Candidate factors", 7))
        .containsExactly("yes", "no: group has u", "yes", "no power");
    assertThat(found.column("strict", "Candidate factors", 6)).containsExactly("yes", "no: like u");
  }

  private void panel(String statistics) {
    project
        .write(
            "firms.csv",
            """
            name,year,bad,x
            a,1,0,0.1
            b,1,0,0.1
            c,1,0,0.1
            d,1,0,0.2
            e,1,0,0.2
            f,1,1,0.3
            a,2,0,0.1
            b,2,1,0.2
            c,2,1,0.3
            d,2,0,0.1
            f,2,0,0.3
            """)
        .model(PANEL, GRADED + "validation { " + statistics + " }");
  }

  private static double psi(double expected, double actual) {
    return (actual - expected) * Math.log(actual / expected);
  }

  private static double first(String file, String column) {
    return Rows.reference(file).numbers(column)[0];
  }
}
