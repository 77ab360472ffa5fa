package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a PD implies: a rating, and the value of the assets. */
class ImpliedValuesTest extends InProject {
  private Rows rated(String scale, boolean smooth, String... pds) {
    return project
        .write("scale.csv", "rating,rate\n" + scale.replace(' ', '\n'))
        .firms("p", String.join("\n", pds))
        .model(
            "p: number",
            """
            table scale from "scale.csv" { rating: text rate: number }
            let implied = implied_rating(p, scale.rating, scale.rate, smooth: %s)
            segment All otherwise { pd = implied.default_rate }
            """
                .formatted(smooth))
        .run();
  }

  @Test
  void edgesAreGeometricMeansAndBelongToTheWorseRating() {
    Rows results =
        rated("AA,0.001 A,0.009 B,0.1", false, "0", "0.00299", "0.003", "0.0299", "0.03", "1");
    assertThat(results.texts("implied.rating")).containsExactly("AA", "AA", "A", "A", "B", "B");
    results.assertNumbers("implied.notch", 1, 1, 2, 2, 3, 3);
    results.assertNumbers("pd", 0.001, 0.001, 0.009, 0.009, 0.1, 0.1);
  }

  // The odds are 1/64, 1/16 and 1/4, so the line gives AAA the odds 1/256.
  @Test
  void smoothingGivesARateToARatingWithoutDefaults() {
    rated("AAA,0 AA," + 1.0 / 65 + " A," + 1.0 / 17 + " B,0.2", true, "0", "0.5")
        .assertNumbers("pd", 1.0 / 257, 0.2);
  }

  @Test
  void smoothingMendsNeighboursThatSwappedPlaces() {
    Rows results =
        rated(
            "A,0.001 B,0.004 C,0.003 D,0.03 E,0.1", true, "0.001", "0.003", "0.008", "0.03", "0.1");
    assertThat(results.texts("implied.rating")).containsExactly("A", "B", "C", "D", "E");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          AAA,0 AA,0.001 | false | default rate of AAA is 0
          A,0.002 B,0.002 | false | B is not above that of A
          A,0.001 A,0.01 | false | A is listed twice
          A,0.001 | false | at least 2
          A,0.001 D,1 | false | below 1
          A,0 B,0.1 | true | at least 2 default rates above 0
          A,0.1 B,0.01 | true | best to worst
          A,0.0005 AA,0.0002 AAA,0.0001 B,0.03 BB,0.006 BBB,0.0015 CCC,0.26 | true | best to worst
          """)
  void refusesAScaleThatCannotRate(String scale, boolean smooth, String words) {
    Rows results = rated(scale, smooth, "0.01");
    assertThat(results.texts("status")).containsExactly("failed");
    assertThat(results.texts("message").get(0)).contains(words);
  }

  @Test
  void findsTheAssetValuesOfTheMertonReferenceFromItsPds() {
    Rows firms = Rows.reference("merton_two_equation").where("group", "typical");
    project
        .write("firms.csv", firms.csv())
        .values(
            "p: number as \"pd\" debt: money asset_vol: number rate: number horizon: number",
            "let firm = implied_assets(p, debt, asset_vol, rate, horizon)")
        .run()
        .assertClose("firm.asset_value", firms.numbers("asset_value"), Rows.relative(1e-8));
  }

  @Test
  void noAssetValueGivesAPdOf0Or1AndAWrongUnitGetsAWarning() {
    Rows results =
        project
            .firms("p,v", "0,0.2", "1,0.2", "0.01,20", "0.01,0.2")
            .model(
                "p: number v: number",
                "segment All otherwise { pd = 1 / implied_assets(p, 100, v, 0) }")
            .run();
    assertThat(results.texts("status")).containsExactly("failed", "failed", "warning", "ok");
  }

  // Among the mills, volatility halves as size grows a hundredfold.
  @Test
  void volatilityFollowsTheSizeOfTheIndustrysPeers() {
    Rows results =
        project
            .write(
                "peers.csv",
                """
                industry,assets,vol
                mills,100,0.2
                mills,1,0.4
                mills,10000,0.1
                mines,5,0.5
                mines,6,0.5
                shops,7,0.1
                shops,7,0.2
                shops,7,0.3
                """)
            .firms("industry,size", "mills,10", "mills,0.01", "mines,5", "shops,7")
            .model(
                "industry: text size: money",
                """
                table peers from "peers.csv" by industry { industry: text assets: money vol: number }
                let risk = peer_volatility(size, peers.assets, peers.vol)
                segment All otherwise { pd = risk }
                """)
            .run();
    Rows mills = results.where("status", "ok");
    mills.assertNumbers("pd", 0.4 / Math.sqrt(2), 0.8);
    assertThat(mills.texts("risk.extrapolated")).containsExactly("false", "true");
    assertThat(results.texts("message").get(2)).contains("at least 3");
    assertThat(results.texts("message").get(3)).contains("same size");
  }
}
