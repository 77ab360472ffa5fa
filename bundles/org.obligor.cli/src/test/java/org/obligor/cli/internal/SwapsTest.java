package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** PDs from credit default swaps, and the curves that go with them, as a model calls them. */
class SwapsTest extends InProject {
  private static final String QUOTES =
      "table quotes from \"quotes.csv\" { tenor: tenor spread: number in bp }\n";
  private static final String HISTORY =
      "valuation 2021-06-30 table quotes from \"quotes.csv\" { key date: date key tenor: tenor"
          + " spread: number in bp }\n";

  private Rows quoted(String table, String quotes, String body) {
    return project
        .firms("name", "Alder")
        .write(
            "quotes.csv",
            (table.equals(HISTORY) ? "date," : "") + "tenor,spread\n" + quotes.replace(' ', '\n'))
        .model("key name: text", table + body)
        .run();
  }

  private Rows bootstrap(String quotes, String arguments) {
    return quoted(
        QUOTES,
        quotes,
        "valuation 2024-03-20 let curve = cds_bootstrap(quotes.tenor, quotes.spread, "
            + arguments
            + ") let top = max(curve.hazards) let back = last(curve.repriced)"
            + " segment All otherwise { pd = curve.pd }");
  }

  private static String message(Rows rows, String status) {
    assertThat(rows.texts("status")).containsExactly(status);
    return rows.texts("message").get(0);
  }

  @Test
  void theTriangleMatchesTheReference() {
    Rows expected = Rows.reference("cds_triangle");
    Rows results =
        project
            .write("firms.csv", expected.csv())
            .values(
                "spread: number recovery: number horizon: number",
                "let it = credit_triangle(spread, recovery, horizon)")
            .run();
    results.assertClose("it.pd", expected.numbers("pd"), Rows.relative(1e-12));
    results.assertClose("it.hazard", expected.numbers("hazard"), Rows.relative(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dated", "quarters"})
  void theBootstrapMatchesTheReference(String schedule) {
    Rows expected = Rows.reference("cds_bootstrap_" + schedule);
    boolean dated = schedule.equals("dated");
    Rows results =
        project
            .write("firms.csv", expected.csv())
            .values(
                "curve: text recovery: number rate: number tenor: number"
                    + (dated ? " time: number valuation_date: date" : ""),
                """
                table quotes from "firms.csv" by curve { key curve: text key tenor: number spread: number }
                let it = cds_bootstrap(quotes.tenor, quotes.spread, recovery, curve_rate: rate, %s)
                let piece = last(where(it.hazards, quotes.tenor == tenor))
                let dead = 1 - last(where(it.survival, quotes.tenor == tenor))
                """
                    .formatted(
                        dated
                            ? "horizon: time, as_of: valuation_date"
                            : "horizon: tenor, schedule: \"quarters\""))
            .run();
    results.assertClose("piece", expected.numbers("hazard"), size -> 1e-9);
    results.assertClose("it.pd", expected.numbers("pd"), size -> 1e-9);
    results.assertClose("dead", expected.numbers("pd"), size -> 1e-9);
  }

  @Test
  void aDistressedCurveHasNoCapOnItsHazardOrNamesItsTenor() {
    Rows fitted = bootstrap("6M,1214 1Y,1769 2Y,2471 3Y,2816", "recovery: 60%, curve_rate: 1%");
    assertThat(fitted.numbers("top")[0]).isGreaterThan(1);
    fitted.assertClose("back", new double[] {0.2816}, size -> 1e-13);
    assertThat(
            message(
                bootstrap("6M,1214 1Y,1769 2Y,2471 3Y,4000", "recovery: 60%, curve_rate: 1%"),
                "failed"))
        .contains("the 3Y quote of 4000 bp cannot be fitted", "even certain default", "60%");
    assertThat(message(bootstrap("1Y,500 2Y,100", "curve_rate: 1%"), "failed"))
        .contains("the 2Y quote of 100 bp cannot be fitted", "negative");
  }

  @Test
  void theOrderOfTenorsDoesNotMatter() {
    Rows sorted = bootstrap("1Y,50 2Y,70 5Y,110 10Y,140", "horizon: 7, curve_rate: 2%");
    assertThat(sorted.texts("status")).containsExactly("ok");
    assertThat(bootstrap("10Y,140 1Y,50 2Y,70 5Y,110", "horizon: 7, curve_rate: 2%"))
        .isEqualTo(sorted);
    assertThat(message(bootstrap("1Y,50 12M,60", "curve_rate: 2%"), "failed"))
        .contains("the tenor 1Y is quoted twice");
  }

  @Test
  void negativeRatesGiveAnOrdinaryPd() {
    bootstrap("5Y,100", "curve_rate: -0.5%")
        .assertClose(
            "pd", new double[] {1 - Math.exp(-0.01 / 0.6 * 365 / 360)}, Rows.relative(1e-3));
  }

  @Test
  void aSpreadsPdIsRiskNeutralAndItsMixtureWithOthersIsNoted() {
    project
        .firms("listed", "yes", "no")
        .model(
            "listed: flag",
            """
            segment Quoted when listed { pd = credit_triangle(200bp) }
            segment Rest otherwise { pd = merton_naive(100, 30%, 80, 6%) }
            """);
    assertThat(project.run().numbers("pd")[0]).isCloseTo(0.0328, within(5e-5));
    assertThat(project.command("run").out()).contains("risk-neutral, 1 year", "mixes kinds of PD");
  }

  @Test
  void interpolationIsLinearInsideAndFlatOutside() {
    project
        .firms("at", "0", "1", "2", "4.5", "99")
        .values("at: number", "let y = interpolate([5, 1, 3], [10, 2, 8], at)")
        .run()
        .assertNumbers("y", 2, 2, 5, 9.5, 10);
  }

  @Test
  void blankAndDoublePointsAreNeverPassedOverInSilence() {
    String body = "segment All otherwise { pd = interpolate(quotes.tenor, quotes.spread, at: 2) }";
    Rows blank = quoted(QUOTES, "1Y,100 2Y, 3Y,300", body);
    blank.assertNumbers("pd", 0.02);
    assertThat(message(blank, "warning")).contains("left out 1 of the 3 points of quotes.spread");
    Rows twice = quoted(QUOTES, "2Y,100 2Y,200", body);
    twice.assertNumbers("pd", 0.015);
    assertThat(message(twice, "warning")).contains("their mean is used");
    assertThat(message(quoted(QUOTES, "1Y, 2Y,", body), "failed"))
        .contains("quotes.csv line 3", "spread");
  }

  @Test
  void ofAHistoryTheLastDateUpToTheValuationCounts() {
    String body = "segment All otherwise { pd = interpolate(quotes.tenor, quotes.spread, at: 2) }";
    String early = "2021-05-03,1Y,10 2021-05-03,3Y,30 ";
    quoted(HISTORY, early + "2021-06-30,1Y,100 2021-06-30,3Y,300 2021-07-01,2Y,999", body)
        .assertNumbers("pd", 0.02);
    assertThat(message(quoted(HISTORY, early + "2021-06-30,1Y,100", body), "warning"))
        .contains("fewer points on 2021-06-30");
    assertThat(
            message(
                quoted(
                    HISTORY,
                    early,
                    "segment All otherwise { pd = cds_bootstrap(quotes.tenor, quotes.spread,"
                        + " curve_rate: 0) }"),
                "warning"))
        .contains("stale", "58 days");
  }

  @Test
  void theForwardRateIsThatOfThePaper() {
    Rows results =
        project
            .firms("name", "Alder")
            .values(
                "name: text",
                """
                let paper = forward_rate([1, 2], [-0.533%, -0.524%], curve_compounding: "annual")
                let later = forward_rate([1, 5], [1%, 3%], start: 2, horizon: 3)
                let money = forward_rate(curve_rate: 3.6%, curve_day_count: "ACT/360")
                """)
            .run();
    results.assertClose("paper.annual", new double[] {-0.005149991856595704}, size -> 1e-15);
    results.assertNumbers("later.rate", (0.03 * 5 - 0.015 * 2) / 3);
    results.assertNumbers("money.rate", 0.0365);
  }

  @Test
  void cleaningListsEachChangeAndWarnsOfTheDoubtfulOnes() {
    StringBuilder quotes = new StringBuilder();
    for (int month = 0; month < 24; month++) {
      LocalDate day = LocalDate.of(2019, 7, 28).plusMonths(month);
      quotes.append(
          "%s,1Y,%s %s,3Y,%s "
              .formatted(
                  day, month == 4 ? "" : "100", day, month < 3 ? "" : month == 23 ? "900" : "200"));
    }
    Rows results =
        quoted(
            HISTORY,
            quotes.toString(),
            "let clean = clean_quotes(quotes.tenor, quotes.spread, at: 2) segment All otherwise {"
                + " pd = last(clean.history) }");

    results.assertNumbers("pd", 0.015);
    results.assertNumbers("clean.gaps", 4);
    results.assertNumbers("clean.outliers", 1);
    assertThat(message(results, "warning"))
        .contains(
            "3Y has no quotes from 2019-07-28 to 2019-09-28", "the last month of 3Y was replaced");
    assertThat(project.command("explain", "Alder").out().replaceAll(" +", " "))
        .contains(
            "2019-08-28 3Y nearest quote repeated 2%",
            "2019-11-28 1Y gap interpolated 1%",
            "2021-06-28 3Y monthly mean replaced as an outlier 9% 2%",
            "Monthly spreads by tenor and time",
            "\n2021-06-28 1% 2%\n");
    assertThat(
            message(
                quoted(
                    QUOTES,
                    "1Y,1",
                    "segment All otherwise { pd = last(clean_quotes(quotes.tenor, quotes.spread))"
                        + " }"),
                "failed"))
        .contains("quotes.spread has no dates");
  }
}
