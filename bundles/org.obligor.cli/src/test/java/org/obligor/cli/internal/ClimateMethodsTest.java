package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;

/** The climate methods, as models call them. */
class ClimateMethodsTest extends InProject {
  private static final String STYLISED = "assets: 100, volatility: 20%, debt: 80, rate: 5%";
  private static final String PATHS =
      """
      parameter pathway = "slow"
      table paths from "paths.csv" by scenario = pathway, region {
        key scenario: text  key region: text  key year: number  price: money
      }
      """;

  @Test
  void jumpsComeInEachFormAndWeighting() {
    String call = "jump_diffusion(" + STYLISED + ", intensity: 8, mean: -5%, deviation: 1.5%";
    Rows results =
        project
            .firms("id", "a")
            .values(
                "key id: text",
                "let plain = %s)\nlet thesis = %s, weighting: \"thesis\")\nlet loss = %s, form: \"uncompensated\")"
                    .formatted(call, call, call))
            .run();
    // By simulation and by the thesis's own sum.
    results.assertClose("plain.pd", new double[] {0.1643}, size -> 5e-5);
    results.assertClose("thesis.pd", new double[] {0.1441}, size -> 5e-5);
    results.assertClose("plain.pd_without_jumps", new double[] {0.1028}, size -> 5e-5);
    results.assertNumbers("plain.expected_asset_change", 0);
    results.assertNumbers(
        "loss.expected_asset_change", Math.exp(8 * (Math.exp(-0.05 + 0.015 * 0.015 / 2) - 1)) - 1);
    // The same series, summed in Python.
    results.assertClose("loss.pd", new double[] {0.7198880631914959}, Rows.relative(1e-12));

    project.edit("model.pdm", "\"uncompensated\"", "\"uncompensated\", weighting: \"thesis\"");
    project.command("run").refused(Exit.WRONG, "belongs to the compensated form");
  }

  @Test
  void deviationDividesByNAndKnowsOnlyTheFittedGroups() {
    project
        .firms("id,industry,x", "a,oil,1", "b,oil,5", "c,oil,", "d,tech,7")
        .model(
            "key id: text industry: text x: number",
"""
let all = deviation(x)
let spread = deviation(x, by: industry)
segment All otherwise { pd = spread / 100 }
""");
    Rows results = project.run();
    results.assertNumbers("spread.deviation", 2, 2, 2, 0);
    assertThat(results.numbers("all.deviation")[0]).isCloseTo(Math.sqrt(56.0 / 9), within(1e-14));
    assertThat(project.command("fit").exit()).isZero();
    results = project.firms("id,industry,x", "a,oil,100", "e,steel,1").run();
    results.assertNumbers("pd", 0.02, GAP);
    assertThat(results.texts("message").get(1)).contains("no value in the group \"steel\"");
  }

  @Test
  void eachChannelMovesTheDistanceAsItsEquationSays() {
    Rows results =
        project
            .firms(
                "id,cost,ebitda,nature,drag,extra",
                "shock,2,20,0,0,0",
                "nature,0,20,0.1,0,0",
                "drift,0,20,0,0.02,0",
                "volatility,0,20,0,0,0.15",
                "ruin,30,20,0,0,0",
                "loss,2,-20,0,0,0",
                "gap,0,20,,0,0")
            .model(
                "key id: text cost: money ebitda: money nature: number drag: number extra: number",
                "let firm = climate_merton("
                    + STYLISED
                    + ", shock: carbon_shock(cost, base: ebitda), dependency: nature, carbon_drift:"
                    +
"""
 drag, added_volatility: extra)
segment All otherwise { pd = firm }
""")
            .run();
    double cover = Math.log(100.0 / 80);
    double[] distances = {
      (Math.log(90.0 / 80) + 0.03) / 0.2,
      (cover + 0.03) / 0.2 - 0.5,
      (cover + 0.01) / 0.2,
      (cover + 0.05 - 0.03125) / 0.25
    };
    List<String> found = results.texts("firm.distance_to_default");
    for (int row = 0; row < distances.length; row++) {
      assertThat(Double.parseDouble(found.get(row))).isCloseTo(distances[row], within(1e-13));
    }
    assertThat(results.texts("status"))
        .containsExactly("ok", "ok", "ok", "ok", "warning", "failed", "failed");
    assertThat(results.numbers("pd")[4]).isEqualTo(1);
    assertThat(results.texts("message").get(5)).contains("ebitda", "above 0");
    assertThat(project.command("explain", "shock").out())
        .contains(
            "sensitivity_to_assets",
            "sensitivity_to_drift",
            "sensitivity_to_volatility",
            "sensitivity_to_debt",
            "sensitivity_to_horizon");
  }

  @Test
  void atTheMarginThePdIsTheLimit() {
    String firm = STYLISED + ", horizon: 2, dependency: 2%, carbon_drift: 1%, added_volatility: 5%";
    Rows results =
        project
            .firms("id,tonnes,most", "room,3,0.4", "over,3,0.01", "clean,0,0.4")
            .values(
                "key id: text tonnes: number most: number",
                "let margin = carbon_price_margin("
                    + firm
                    + ", emissions: tonnes, base: 12, limit: most)\nlet back = climate_merton("
                    + firm
                    + ", shock: carbon_shock(tonnes * margin, 12))")
            .run();
    assertThat(results.numbers("back.pd")[0]).isCloseTo(0.4, within(1e-13));
    assertThat(results.texts("margin.price")).endsWith("0", "Infinity");
    assertThat(results.texts("margin.breached")).containsExactly("false", "true", "false");
  }

  @Test
  void aMovingCarbonRateGivesThePdOfASimulation() {
    Rows results =
        project
            .firms("id", "a")
            .values(
                "key id: text",
                "let drag = carbon_rate(1%, rise: 0.8%, volatility: 6%, horizon: 5)\n"
                    + "let firm = climate_merton("
                    + STYLISED
                    + ", horizon: 5, carbon_drift: drag.carbon_drift, added_volatility:"
                    + " drag.added_volatility)")
            .run();
    Random random = new Random(1);
    NormalDistribution ownRisk = new NormalDistribution((0.05 - 0.02) * 5, 0.2 * Math.sqrt(5));
    SummaryStatistics pds = new SummaryStatistics();
    double step = 0.1;
    for (int path = 0; path < 40_000; path++) {
      double rate = 0.01;
      double lost = 0;
      for (int i = 0; i < 50; i++) {
        double next = rate + 0.008 * step + 0.06 * Math.sqrt(step) * random.nextGaussian();
        lost += (rate + next) / 2 * step;
        rate = next;
      }
      pds.addValue(ownRisk.cumulativeProbability(Math.log(0.8) + lost));
    }
    double error = pds.getStandardDeviation() / Math.sqrt((double) pds.getN());
    results.assertClose("firm.pd", new double[] {pds.getMean()}, size -> 3 * error);
  }

  private Project onPaths(String body) {
    return project
        .write(
            "paths.csv",
"""
scenario,region,year,price
slow,EU,2030,60
slow,EU,2025,10
slow,US,2025,0
slow,US,2026,1
fast,EU,2025,10
fast,EU,2026,90
""")
        .firms("id,region", "a,EU", "b,US", "c,Asia")
        .model("key id: text region: text", PATHS + body);
  }

  @Test
  void aRegionOrYearOutsideThePathIsNamedAndNeverNoStress() {
    Rows results =
        onPaths(
"""
segment All otherwise { pd = carbon_path(paths.year, paths.price, 2027) / 1000 }
scenario Fast { pathway = "fast" }
""")
            .run();
    results.assertNumbers("pd", 0.03, GAP, GAP);
    results.assertNumbers("pd.Fast", GAP, GAP, GAP);
    assertThat(results.texts("message").get(0)).contains("scenario Fast", "no price for 2027");
    assertThat(results.texts("message").get(1))
        .contains("no price for 2027: it runs from 2025 to 2026");
    assertThat(results.texts("message").get(2)).contains("has no row for", "Asia");
  }

  @Test
  void thePresentValueDiscountsFallingEmissions() {
    onPaths(
            "segment All otherwise { pd = carbon_present_value(2, paths.year, paths.price, year:"
                + " 2025, until: 2027, discount: 25%, reduction: 50%, priced_in: 10) / 1000 }")
        .run()
        .assertNumbers("pd", 2 * (10 * 0.4 + 20 * 0.16) / 1000, GAP, GAP);
  }

  @Test
  void aPathWithTwoPricesForAYearIsRefused() {
    Rows results =
        project
            .firms("id", "a")
            .model(
                "key id: text",
                "segment All otherwise { pd = carbon_path([2025, 2025], [0, 1], 2025) }")
            .run();
    assertThat(results.texts("message").get(0)).contains("two prices for 2025");
  }
}
