package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.obligor.cli.internal.Borrowers.group;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.obligor.engine.maths.Normal;

class RegressionTest extends InProject {
  private static final String TWO_BY_TWO =
      group("0,0", 100, 10) + group("1,0", 100, 20) + group("0,1", 100, 50) + group("1,1", 100, 5);

  private Project fit(String columns, String call) {
    return project.model(
        columns + " outcome default: flag",
        "let risk = " + call + "\nsegment All otherwise { pd = risk }");
  }

  private Project onReference(String sample, String link) {
    project.write("firms.csv", Rows.reference("regression_input").where("sample", sample).csv());
    return fit(
        "x1: number x2: number x3: number x4: number x5: number", link + "([x1, x2, x3, x4, x5])");
  }

  @ParameterizedTest
  @CsvSource({"small,probit", "small,logit", "rare,probit", "rare,logit"})
  void agreesWithStatsmodels(String sample, String link) throws IOException {
    Rows expected = Rows.reference("regression_fit").where("sample", sample).where("link", link);
    Rows table = Borrowers.exhibit(onReference(sample, link), "Coefficients");
    table.assertClose("Coefficient", expected.numbers("coefficient"), Rows.relative(1e-7));
    table.assertClose("Standard error", expected.numbers("se_observed"), Rows.relative(1e-7));

    Rows results = project.run();
    double fitted = expected.numbers("log_likelihood")[0];
    double ratio = 2 * (fitted - expected.numbers("null_log_likelihood")[0]);
    assertThat(results.numbers("risk.log_likelihood")[0])
        .isCloseTo(fitted, within(-1e-10 * fitted));
    assertThat(results.numbers("risk.likelihood_ratio")[0]).isCloseTo(ratio, within(1e-7));
    assertThat(results.numbers("risk.p_value")[0])
        .isCloseTo(1 - new ChiSquaredDistribution(5).cumulativeProbability(ratio), within(1e-12));
  }

  @Test
  void pdsWeightsAndReasonsFollowFromTheReferenceCoefficients() throws IOException {
    Rows input = Rows.reference("regression_input").where("sample", "small");
    double[] beta =
        Rows.reference("regression_fit")
            .where("sample", "small")
            .where("link", "probit")
            .numbers("coefficient");
    double[][] x = new double[5][];
    Arrays.setAll(x, j -> input.numbers("x" + (j + 1)));
    double[] indices = new double[x[0].length];
    String[] reasons = new String[indices.length];
    for (int row = 0; row < indices.length; row++) {
      indices[row] = beta[0];
      reasons[row] = "";
      double most = 0;
      for (int j = 0; j < x.length; j++) {
        indices[row] += beta[j + 1] * x[j][row];
        double harm = beta[j + 1] * (x[j][row] - StatUtils.mean(x[j]));
        reasons[row] = harm > most ? "x" + (j + 1) : reasons[row];
        most = Math.max(most, harm);
      }
    }
    Rows results = onReference("small", "probit").run();
    results.assertClose(
        "pd", Arrays.stream(indices).map(Normal::cdf).toArray(), Rows.relative(1e-6));
    assertThat(results.texts("risk.reason_1")).containsExactly(reasons);

    double average = StatUtils.mean(indices);
    double[] changes = new double[x.length];
    Arrays.setAll(
        changes,
        j ->
            Math.abs(
                Normal.cdf(average + beta[j + 1] * Math.sqrt(StatUtils.populationVariance(x[j])))
                    - Normal.cdf(average)));
    Borrowers.exhibit(project, "Factor weights")
        .assertClose(
            "Weight",
            Arrays.stream(changes).map(change -> change / StatUtils.sum(changes)).toArray(),
            Rows.relative(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"probit", "logit"})
  void anInteractionLetsFourCellsMeetTheirDefaultRates(String link) {
    project.write("firms.csv", "a,b,default\n" + TWO_BY_TWO);
    double[] pds =
        fit("a: number b: number", link + "([a, b], interactions: true)").run().numbers("pd");
    assertThat(new double[] {pds[0], pds[100], pds[200], pds[300]})
        .containsExactly(new double[] {0.1, 0.2, 0.5, 0.05}, within(1e-10));
  }

  @Test
  void bendsLetThreeValuesMeetTheirDefaultRates() {
    project.write(
        "firms.csv",
        "x,default\n" + group("1", 100, 20) + group("2", 100, 5) + group("7", 100, 30));
    double[] pds = fit("x: number", "probit([x], bends: true)").run().numbers("pd");
    assertThat(new double[] {pds[0], pds[100], pds[200]})
        .containsExactly(new double[] {0.2, 0.05, 0.3}, within(1e-10));
  }

  @Test
  void theChartOfEffectsShowsWhatEntersTheIndex() throws IOException {
    project
        .write("firms.csv", Borrowers.simulate(2000, 6).csv())
        .model(
            Borrowers.COLUMNS,
            """
            let t = transform(leverage, shape: "rising")
            let risk = probit([t], bends: true, ridge: 1)
            segment All otherwise { pd = risk }
            """)
        .command("validate");
    JsonNode curve = project.json("out/validation.json").at("/steps/1/exhibits/3/curves/0");
    Rows results = project.run();
    double[] indices = results.numbers("risk.index");
    List<Double> percentiles = Arrays.stream(results.numbers("t.percentile")).boxed().toList();
    assertThat(curve.get("x")).hasSize(26);
    for (int point = 0; point < 26; point++) {
      double index = indices[percentiles.indexOf(curve.get("x").get(point).asDouble())];
      assertThat(curve.get("y").get(point).asDouble())
          .isCloseTo(index - StatUtils.mean(indices), within(1e-10));
    }
  }

  @Test
  void aLevelsCoefficientIsItsLogOddsRatioToTheCommonest() throws IOException {
    project.write(
        "firms.csv",
        "x,sector,default\n"
            + (group("0,trade", 200, 20) + group("1,trade", 200, 20))
            + (group("0,building", 100, 20) + group("1,building", 100, 20)));
    Rows table =
        Borrowers.exhibit(
            fit("x: number sector: text", "logit([x], categories: [sector])"), "Coefficients");
    assertThat(table.texts("Term"))
        .containsExactly("Intercept", "x", "sector = \"building\"", "sector = \"trade\"");
    table.assertClose(
        "Coefficient",
        new double[] {Math.log(1.0 / 9), 0, Math.log(9.0 / 4), 0},
        Rows.mixed(1e-10));

    project.command("fit");
    Rows scored = project.firms("x,sector", "0,building", "0,mining", "0,Trade", "0,").run();
    assertThat(scored.texts("status")).containsExactly("ok", "failed", "failed", "failed");
    assertThat(scored.texts("risk.reason_1").get(0)).isEqualTo("sector");
    assertThat(scored.texts("message").get(1)).contains("sector is \"mining\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ", interactions: true, ridge: 1", ", bends: true, ridge: 1"})
  void sensitivitiesAreTheChangesOfThePdForASmallRiseInEachPercentile(String options) {
    project
        .write("firms.csv", Borrowers.simulate(3000, 1).csv())
        .model(
            Borrowers.COLUMNS,
            """
            let a = transform(leverage)
            let b = transform(cover)
            let risk = probit([a, b]%s)
            let of_cover = last(risk.sensitivities)
            let of_both = sum(risk.sensitivities)
            segment All otherwise { pd = risk }
            """
                .formatted(options))
        .command("fit");
    Rows moved =
        project
            .firms(
                "name,sector,leverage,cover,growth,noise,truth",
                "base,,0.71,1.3,,,",
                "a,,0.7100001,1.3,,,",
                "b,,0.71,1.3000001,,,")
            .run();
    double[] pds = moved.numbers("pd");
    double[] a = moved.numbers("a.percentile");
    double[] b = moved.numbers("b.percentile");
    double byLeverage = (pds[1] - pds[0]) / (a[1] - a[0]);
    double byCover = (pds[2] - pds[0]) / (b[2] - b[0]);
    double mean = (Math.abs(byLeverage) + Math.abs(byCover)) / 2;
    assertThat(byCover).isNegative();
    assertThat(moved.numbers("of_cover")[0]).isCloseTo(byCover / mean, within(1e-4));
    assertThat(moved.numbers("of_both")[0]).isCloseTo((byLeverage + byCover) / mean, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          probit([leverage, cover, twice])     | twice is collinear with leverage,
          logit([leverage, noise, growth, both]) | both is collinear with leverage and noise,
          probit([leverage, constant])         | constant is the same in every row
          probit([leverage, leak])             | separation of defaults from survivors by leak
          logit([leverage, leak])              | separation of defaults from survivors by leak
          logit([growth, noise, hidden])       | survivors by noise and hidden,
          probit([growth, noise, hidden])      | survivors by noise and hidden,
          probit([leverage, rare])             | survivors by rare
          probit([leverage], categories: [tiny]) | tiny = "few" has no default
          probit([leverage], outcome: noise > 9) | at least 5 defaults
          """)
  void refusalsNameTheFactor(String call, String message) {
    project
        .write("firms.csv", Borrowers.simulate(600, 2).csv())
        .model(
            Borrowers.COLUMNS,
            """
            let twice = 2 * leverage + 1
            let both = leverage - noise
            let constant = leverage * 0
            let leak = if defaulted then 2 + leverage else leverage
            let hidden = noise + (if defaulted then 0.1 else 0) + leverage / 20
            let rare = if not defaulted and noise > 2 then 1 else 0
            let tiny = if rare == 1 then "few" else "many"
            segment All otherwise { pd = %s }
            """
                .formatted(call))
        .command("fit")
        .refused(Exit.WRONG, "model.pdm:10:", message);
  }

  @Test
  void aRidgeGivesAFiniteFitUnderSeparation() {
    project.write("firms.csv", "x,default\n" + group("0", 50, 0) + group("1", 50, 50));
    List<Double> pds =
        Arrays.stream(fit("x: number", "logit([x], ridge: 10)").run().numbers("pd"))
            .distinct()
            .boxed()
            .toList();
    // Standardised, x is ±1, and the optimum has 100 × (1 − pd) = ridge × the coefficient.
    double high = pds.get(1);
    assertThat(pds.get(0)).isCloseTo(1 - high, within(1e-12));
    assertThat(100 * (1 - high)).isCloseTo(10 * Math.log(high / (1 - high)), within(1e-8));
  }
}
