package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CalibrateTest extends InProject {
  private static final Rows FIRMS = Borrowers.simulate(4000, 3);

  @BeforeEach
  void writePortfolio() {
    project.write("firms.csv", FIRMS.csv());
  }

  private Project model(String pd, String more) {
    return project.model(Borrowers.COLUMNS, "segment All otherwise { pd = " + pd + " }\n" + more);
  }

  private static void assertMean(double[] pds, double expected) {
    assertThat(StatUtils.mean(pds)).isCloseTo(expected, within(1e-9 * expected));
  }

  @ParameterizedTest
  @ValueSource(strings = {"truth", "truth ^ 3", "1 - truth", "1 / (1 + exp(noise))"})
  void keepsTheRankingEvenOfAUselessPdAndMeetsTheTendency(String incoming) {
    Rows results = model("calibrate(raw, central_tendency: 2.1%)", "let raw = " + incoming).run();
    double[] raw = results.numbers("raw");
    double[] pds = results.numbers("pd");
    assertMean(pds, 0.021);
    assertThat(
            IntStream.range(0, pds.length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> raw[row]))
                .map(row -> pds[row])
                .toList())
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void undoesADistortion() {
    double[] pds = model("calibrate(truth ^ 3)", "").run().numbers("pd");
    double[] truth = FIRMS.numbers("truth");
    assertMean(pds, StatUtils.mean(FIRMS.numbers("defaulted")));
    assertThat(IntStream.range(0, pds.length).mapToDouble(i -> Math.abs(pds[i] - truth[i])).sum())
        .isLessThan(0.1 * StatUtils.sum(truth));
  }

  @Test
  void isSolvedAgainAfterFloorsAndCeilings() {
    double[] pds =
        model("calibrate(truth, central_tendency: 2%)", "floor 1% ceiling 10%").run().numbers("pd");
    assertMean(pds, 0.02);
    assertThat(pds).contains(0.01, 0.1);
  }

  @Test
  void aTendencyBelowTheFloorIsRefused() {
    model("calibrate(truth, central_tendency: 2%)", "floor 3%")
        .command("fit")
        .refused(Exit.WRONG, "central tendency of 2% is out of reach", "3% or more");
  }

  @Test
  void aMarginIsKeptOnRequestAndNeverCancelledInSilence() {
    String margin = "adjust margin = pd * 1.1";
    Rows kept = model("calibrate(truth, 2%, mean_of: \"result\")", margin).run();
    assertMean(kept.numbers("pd"), 0.022);
    assertThat(kept.texts("status")).containsOnly("ok");
    Rows cancelled = model("calibrate(truth, 2%)", margin).run();
    assertMean(cancelled.numbers("pd"), 0.02);
    assertThat(cancelled.texts("message")).allMatch(text -> text.contains("mean_of"));
  }

  @Test
  void aFiveYearModelMeetsAMultipleOfTheOneYearTendency() {
    Rows results =
        model(
                "calibrate(probit([transform(leverage)]), central_tendency: tendency)",
                """
                parameter tendency = 2.1%
                let pd_5y = calibrate(
                  probit([transform(leverage, outcome: within_five)], horizon: 5, outcome: within_five),
                  central_tendency: 4 * tendency, horizon: 5, outcome: within_five)
                floor 1%
                """)
            .run();
    assertMean(results.numbers("pd"), 0.021);
    assertMean(results.numbers("pd_5y.pd"), 0.084);
    assertThat(results.texts("status")).containsOnly("ok");
  }

  @Test
  void twoCalibrationsBehindOnePdMustEachMeetTheirOwnTendency() {
    String both =
        """
        let one = calibrate(truth, 0.02%1$s)
        let five = calibrate(truth, 0.08, horizon: 5, outcome: within_five%1$s)
        """;
    model("(one + five) / 2", both.formatted(""))
        .command("fit")
        .refused(Exit.WRONG, "second calibration without mean_of");
    Rows results = model("(one + five) / 2", both.formatted(", mean_of: \"result\"")).run();
    assertMean(results.numbers("one.pd"), 0.02);
    assertMean(results.numbers("five.pd"), 0.08);
  }

  @Test
  void eachSegmentMeetsItsOwnTendency() {
    Rows results =
        project
            .model(
                Borrowers.COLUMNS,
                """
                segment Building when sector == "building" { pd = calibrate(truth, 5%) floor 2% }
                segment Rest otherwise { pd = calibrate(truth, 1%) }
                floor 0.3%
                """)
            .run();
    assertMean(results.where("segment", "Building").numbers("pd"), 0.05);
    assertMean(results.where("segment", "Rest").numbers("pd"), 0.01);
  }

  @Test
  void aFrozenFitRefusesAnotherTendency() {
    model("calibrate(truth, tendency)", "parameter tendency = 2%").command("fit");
    Rows results = project.run("--set", "tendency=3%");
    assertThat(Arrays.stream(results.numbers("pd"))).allMatch(pd -> pd.isNaN());
    assertThat(results.texts("message").get(0)).contains("central_tendency 0.02, not 0.03");
  }
}
