package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The market-signal methods, as a model calls them. */
class MarketSignalsTest extends InProject {
  private static final String HISTORY =
      """
      table history from "history.csv" { rating: text one: number three: number five: number }
      """;
  private static final String RATES =
      """
      rating,one,three,five
      A,0,0.001,0.004
      BBB,0.002,0.009,0.02
      BB,0.009,0.04,0.08
      B,0.05,0.14,0.2
      """;
  private static final String TERM =
      "term_structure(p, history.rating, history.one, three_years: history.three, five_years:"
          + " history.five";

  @Test
  void theExamplePassesItsValidationAndScoresAFirmAloneAsInTheBatch() throws IOException {
    project.example("market-signals");
    assertThat(project.command("check").out()).startsWith("0 errors and 0 warnings");
    assertThat(Validated.of(project).record().get("passed").asBoolean()).isTrue();
    assertThat(project.command("run").out())
        .contains("real-world, 1 year")
        .doesNotContain("risk-neutral");

    Rows all = project.run();
    assertThat(all.texts("status")).containsOnly("ok");
    double[] base = all.where("segment", "Corporates").numbers("pd");
    double[] stressed = all.where("segment", "Corporates").numbers("pd.Recession");
    assertThat(Arrays.stream(stressed).sum()).isGreaterThan(1.5 * Arrays.stream(base).sum());

    assertThat(project.command("fit").exit()).isZero();
    Rows firms = Rows.of(project.folder().resolve("firms.csv"));
    Rows alone = project.write("firms.csv", firms.where("firm", "F007").csv()).run();
    assertThat(alone.cells()).isEqualTo(all.where("firm", "F007").cells());
  }

  @Test
  void onOutcomesTheMapIsALogit() {
    Random random = new Random(2016);
    Rows results =
        project
            .firms(
                Stream.concat(
                        Stream.of("d,bad"),
                        random
                            .doubles(300, 0, 5)
                            .mapToObj(d -> d + "," + (random.nextDouble() < Math.exp(-d))))
                    .toArray(String[]::new))
            .values(
                "d: number outcome bad: flag",
                "let map = distance_to_pd(d) let fit = logit([d]).pd")
            .run();
    results.assertClose("map.pd", results.numbers("fit"), Rows.relative(1e-7));
  }

  @Test
  void eachIndustryGetsItsOwnShiftAndASmallOneNone() {
    Rows results =
        project
            .firms(
                "g,d,r",
                "a,1,0.02",
                "a,2,0.02",
                "a,inf,0.02",
                "b,3,0.1",
                "b,5,0.1",
                "b,4,0.1",
                "c,3,0.1")
            .model(
                "g: text d: number r: number",
                "segment All otherwise { pd = industry_shift(d, g, r, intercept: 0, slope: 1,"
                    + " min_rows: 3) }")
            .run();
    double e = Math.E;
    results
        .where("status", "ok")
        .assertNumbers("pd", e / (49 + e), 0.02, 0, e / (9 + e), 1 / (9 * e + 1), 0.1);
    assertThat(results.texts("message").get(6)).contains("no median for the industry \"c\"");

    project.edit("firms.csv", "b,5,0.1", "b,5,0.2");
    Project.Outcome refused = project.command("run");
    assertThat(refused.out() + refused.err())
        .contains("default_rate differs between the rows of \"b\"");
  }

  @Test
  void thePenaltiesFollowTheirFormulas() {
    Rows results =
        project
            .firms("p", "0.2")
            .values(
                "p: number",
                """
                let country = country_risk(p, country_pd: 50%, threshold: 10%, strength: 0.5)
                let bank = banking_risk(p, 2, 3, scale: [10%, 20%, 50%], cut_off: 1, weight: 2)
                let small = size_scaling(p, size: 0, limit: 400, strength: 0.5, smallest: 100)
                """)
            .run();
    results.assertNumbers("country.pd", 3.0 / 7);
    results.assertNumbers("bank.system_pd", 1.0 / 3);
    results.assertNumbers("bank.pd", 1 - 0.8 * Math.pow(2.0 / 3 / 0.9, 2));
    results.assertNumbers("small.pd", 1.0 / 3);
    results.assertNumbers("small.factor", 5.0 / 3);
  }

  @Test
  void aSovereignMayLackItsSpreadButNotItsAssessment() {
    Rows results =
        project
            .firms(
                "r,t,s",
                "0.04,0.02,0.06",
                "0.04,0.02,",
                "0.04,,0.06",
                "0.04,0.02,wide",
                "0.04,0.02,120")
            .model(
                "r: number t: number s: number",
                """
                segment All otherwise {
                  pd = sovereign_blend(1%, weight: 50%, weight_without_cds: 20%, rating_pd: r,
                    transfer_pd: t, transfer_share: 25%, cds_spread: s, cds_share: 30%,
                    recovery: 40%, risk_premium: 2)
                }
                """)
            .run();
    assertThat(results.texts("status")).containsExactly("ok", "ok", "failed", "failed", "warning");
    results
        .where("status", "ok")
        .assertNumbers("pd", 0.005 + 0.5 * (0.7 * 0.035 - 0.3 * Math.expm1(-0.05)), 0.015);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "distance_to_pd(p, slope: 1) | go together",
        "distance_to_pd(p, default_rate: p, intercept: 0, slope: 1) | only one source",
        "sovereign_blend(p, 50%) | no assessment",
        "sovereign_blend(p, 100%, rating_pd: p) | below 1",
        "sovereign_blend(p, 50%, rating_pd: p, transfer_pd: p) | Give all three",
        "sovereign_blend(p, 50%, rating_pd: p, cds_spread: p) | Give all four",
        "sovereign_blend(p, 50%, rating_pd: p, weight_without_cds: 1%) | only one weight"
      })
  void aCallThatLeavesADoubtIsRefused(String call, String words) {
    Project.Outcome checked =
        project.firms("p", "0.1").values("p: number", "let x = " + call).command("check");
    assertThat(checked.out() + checked.err()).contains("error:", words);
  }

  @Test
  void scoresAndTermStructureAgreeWithNumPyAndCarryTheirHorizon() {
    project
        .write("history.csv", RATES)
        .firms("p", "0.01", "0.9999")
        .model(
            "p: number",
            HISTORY
                + "let letter = letter_score(p, history.rating, history.one) let term = "
                + TERM
                + ", horizon: 3) segment All otherwise { pd = term }");
    assertThat(project.command("run").out()).contains("real-world, 3 years");
    Rows results = project.run();
    assertThat(results.texts("letter.score")).containsExactly("bb", "b");
    assertThat(results.texts("message").get(1)).contains("stays level");
    Rows usual = results.where("status", "ok");
    usual.assertNumbers("letter.default_rate", 0.009761384670775449);
    usual.assertNumbers("pd", 0.03607436576227064);
    usual.assertNumbers("term.year_5", 0.06935317342659737);
    assertThat(project.edit("model.pdm", "pd = term", "pd = term.year_4").command("run").out())
        .contains("real-world, 4 years");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.14,0.2 | 0.14, | item 4 of five_years is missing",
        "0.14,0.2 | 0.14,20 | check the column's unit",
        "0.14,0.2 | 0.14,0.05 | give cumulative rates",
        "BBB,0.002 | BBB,0.2 | do not rise steadily"
      })
  void aFaultyHistoryFailsTheFit(String from, String to, String words) {
    Project.Outcome outcome =
        project
            .write("history.csv", RATES.replace(from, to))
            .firms("p", "0.01")
            .model("p: number", HISTORY + "segment All otherwise { pd = " + TERM + ") }")
            .command("run");
    assertThat(outcome.exit()).isNotZero();
    assertThat(outcome.out() + outcome.err()).contains(words);
  }
}
