package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Faults that users of other scorecard and Merton tools have reported. */
class PitfallsTest extends InProject {
  @Test
  void mertonIgnoresTheMoneyUnit() {
    Rows results =
        project
            .firms("equity,debt", "45.63363371,100", "45633633.71,100000000")
            .model(
                "equity: money debt: money",
                "segment All otherwise { let firm = merton(equity, 0.73064501, debt, 5%) pd ="
                    + " firm.pd }")
            .run();
    results.assertClose("pd", new double[] {0.0776745, 0.0776745}, size -> 5e-8);
    results.assertClose("firm.asset_value", new double[] {140, 140e6}, Rows.relative(1e-8));
    results.assertClose("firm.asset_volatility", new double[] {0.25, 0.25}, Rows.relative(1e-7));
  }

  @Test
  void aFirmWithoutDebtCannotDefault() {
    Rows results =
        project
            .firms("debt", "0")
            .model(
                "debt: money",
                "segment All otherwise { let firm = merton(50, 30%, debt, 2%) pd = firm }")
            .run();
    results.assertNumbers("pd", 0);
    results.assertNumbers("firm.distance_to_default", Double.POSITIVE_INFINITY);
  }

  @Test
  void kindsOfPdAreLabelledAndTheirMixtureIsNoted() {
    assertThat(project.utilities().command("run").out())
        .containsPattern("Listed .* risk-neutral, 1 year")
        .containsPattern("Trading .* real-world, 1 year")
        .contains("mixes kinds of PD");
  }

  @Test
  void everyBinGivesItsOwnPointsAndTheTraceAgrees() {
    project
        .firms("id,age", "young,20", "edge,30", "middle,35", "old,50", "blank,", "coded,-999")
        .model(
            "key id: text age: number",
            """
            scorecard points { intervals age { (-infinity, 30) -> 10 [30, 50) -> 20 [50, infinity) -> 30 missing -> 7 -999 -> 5 } weight 100% }
            segment All otherwise { pd = points / 1000 }
            """)
        .run()
        .assertNumbers("points", 10, 20, 20, 30, 7, 5);
    Map.of("middle", "35 in [30, 50) -> 20", "blank", "missing -> 7", "coded", "-999 -> 5")
        .forEach((key, band) -> assertThat(project.command("explain", key).out()).contains(band));
  }

  @Test
  void aMissingCodeIsTreatedAlikeInFittingAndScoring() {
    project
        .firms("id,x", "a,1", "b,-999", "c,2", "d,")
        .values("key id: text x: number missing -999", "let rank = percentile(x)");
    project.run().assertNumbers("rank", 50, GAP, 100, GAP);
    project.command("fit");
    project.firms("id,x", "e,-999.0").run().assertNumbers("rank", GAP);
  }

  @Test
  void infiniteRatiosRankAtTheirEnds() {
    Rows results =
        project
            .firms("ebit,interest", "50,0", "-50,0", "0,0", "10,5", "20,5")
            .model(
                "ebit: money interest: money",
                "ratio cover = ebit / interest segment All otherwise { let rank = percentile(cover)"
                    + " pd = 1 / rank }")
            .run();
    results.assertNumbers("rank", 100, 25, GAP, 50, 75);
    assertThat(results.texts("message").get(2))
        .isEqualTo("firms.csv line 4: ebit / interest is undefined for 0 and 0");
  }

  @Test
  void edgesAreShownExactly() {
    project
        .firms("x", "0.011")
        .model(
            "x: number",
            "segment All otherwise { pd = intervals x { (-infinity, 0.0100905) -> 1% [0.0100905,"
                + " 0.0129155) -> 2% [0.0129155, infinity) -> 3% } }");
    assertThat(project.command("explain", "1").out()).contains("[0.0100905, 0.0129155) -> 2%");
  }

  @Test
  void binaryRoundingMovesNoValueAcrossAnEdge() {
    project
        .firms("a,b", "0.3,1", "3,10", "0.29999999999999993,1", "0.2999999999,1")
        .values(
            "a: number b: number",
            "let bin = intervals a / b { (-infinity, (0.1 + 0.2)) -> 1 [(0.1 + 0.2), infinity) -> 2"
                + " }")
        .run()
        .assertNumbers("bin", 2, 2, 2, 1);
  }

  @Test
  void aLastBinThatIsNotOpenEndedIsAGap() {
    project
        .firms("x", "7")
        .values("x: number", "let points = intervals x { [0, 1) -> 1 [1, 5) -> 2 }")
        .command("run")
        .refused(1, "[5, infinity)", "[gap]");
  }

  @Test
  void anUnseenCategoryFailsItsRow() {
    Rows results =
        project
            .firms("sector", "C", "a", "A ", "B")
            .model(
                "sector: category (\"A\", \"B\")",
                "segment All otherwise { pd = intervals sector { \"A\" -> 1% \"B\" -> 2% } }")
            .run();
    results.assertNumbers("pd", GAP, 0.01, 0.01, 0.02);
    assertThat(results.texts("message").get(0))
        .isEqualTo("firms.csv line 2: sector is \"C\", not \"A\" or \"B\"");
  }

  @Test
  void aPercentageGivenAsAFractionGetsAWarning() {
    Rows results =
        project.firms("share", "0.35", "35").values("share: number with (range: [0, 1])", "").run();
    assertThat(results.texts("status")).containsExactly("ok", "warning");
    assertThat(results.texts("message").get(1))
        .contains("share is 35, outside its plausible range of 0 to 1");
  }

  @Test
  void penceAndDollarsDoNotMix() {
    String columns = "cap: money with (currency: \"GBp\") debt: money with (currency: \"USD\")";
    project
        .firms("cap,debt", "100,1")
        .model(columns, "segment All otherwise { pd = merton(cap, 30%, debt, 1%) }")
        .command("run")
        .refused(1, "in USD", "in GBp", "[currency-mismatch]");
    project
        .values(columns, "let total = convert(cap, rate: 0.0125, to: \"USD\") + debt")
        .run()
        .assertNumbers("total", 2.25);
  }

  @Test
  void aSuspendedShareHasNoVolatility() {
    project.write(
        "prices.csv",
        "day,close\n"
            + IntStream.range(0, 250).mapToObj(day -> day + ",10\n").collect(Collectors.joining()));
    Rows results =
        project
            .firms("debt", "5")
            .model(
                "debt: money",
                """
                table prices from "prices.csv" { key day: number close: number }
                segment All otherwise { pd = merton(last(prices.close), volatility(prices.close), debt, 1%) }
                """)
            .run();
    assertThat(results.texts("status")).containsExactly("failed");
    assertThat(results.texts("message").get(0)).contains("volatility: ");
  }
}
