package org.obligor.scorecard.internal.maths;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.obligor.engine.method.MethodException;

class SigmoidFitTest {
  private static final double FLOOR = 1e-6;
  private static final double CEILING = 0.05;

  @ParameterizedTest
  @ValueSource(strings = {"nine_points", "noiseless", "steep", "noisy"})
  void matchesTheReference(String sample) {
    ReferenceTable points = ReferenceTable.read("sigmoid_calibration_input").sample(sample);
    ReferenceTable expected = ReferenceTable.read("sigmoid_calibration").sample(sample);
    SigmoidFit fit =
        SigmoidFit.of(
            points.numbers("score"),
            points.numbers("pd"),
            expected.number("floor", 0),
            expected.number("ceiling", 0));
    expected.assertColumn("k", of(fit.curve().steepness()), 0, 1e-5);
    expected.assertColumn("m", of(fit.curve().midpoint()), 0, 1e-5);
    expected.assertColumn("r_squared", of(fit.rSquared()), 1e-9, 0);
    expected.assertColumn("sse", of(fit.squaredError()), 1e-12, 0);
    assertThat(fit.benchmarks()).isEqualTo(points.rows().size());
  }

  @ParameterizedTest
  @CsvSource({"0, 0.05", "1e9, 1", "0, 1e9", "0, 1e-9", "100, -1"})
  void anyScaleOfScoreGivesTheSameCurve(double origin, double unit) {
    ReferenceTable points = ReferenceTable.read("sigmoid_calibration_input").sample("noisy");
    ReferenceTable expected = ReferenceTable.read("sigmoid_calibration").sample("noisy");
    double[] scores = Arrays.stream(points.numbers("score")).map(s -> origin + unit * s).toArray();
    Sigmoid curve = SigmoidFit.of(scores, points.numbers("pd"), FLOOR, CEILING).curve();
    expected.assertColumn("k", of(curve.steepness() * unit), 0, 1e-5);
    expected.assertColumn("m", of((curve.midpoint() - origin) / unit), 0, 1e-5);
  }

  @Test
  void outlyingScoresDoNotHideTheCurve() {
    double[] scores = of(-1e7, 0.5, 1, 2, 3, 4, 1e12);
    assertCurve(SigmoidFit.of(scores, onCurve(scores, 2, 1.5, CEILING), FLOOR, CEILING), 2, 1.5);
  }

  @Test
  void theMidpointMayLieFarOutsideTheScores() {
    double[] scores = of(10, 30, 50, 70, 90);
    assertCurve(SigmoidFit.of(scores, onCurve(scores, -150, 0.05, 1), FLOOR, 1), -150, 0.05);
  }

  @ParameterizedTest
  @CsvSource({"40, 0.08", "-30, 0.03", "55, -0.6"})
  void aLargeSampleIsFittedOnAllItsPoints(double midpoint, double steepness) {
    Sigmoid truth = new Sigmoid(midpoint, steepness);
    double[] scores = IntStream.range(0, 6000).mapToDouble(i -> Math.floor(i / 2.0) / 30).toArray();
    // Each score has one error of either sign, so only the whole sample gives the true curve.
    double[] pds = new double[scores.length];
    Arrays.setAll(pds, i -> truth.pd(scores[i], 0, 0.05) * (i % 2 == 0 ? 0.8 : 1.2));
    assertCurve(SigmoidFit.of(scores, pds, 0, 0.05), midpoint, steepness);
  }

  @Test
  void eachPointMayHaveItsOwnBounds() {
    // The curve with midpoint 0 and steepness ln 3 stands at 3/4, 1/2, 1/4 and 1/10.
    SigmoidFit fit =
        SigmoidFit.of(
            of(-1, 0, 1, 2),
            of(0.03, 0.15, 0.2, 0.11),
            of(0, 0.1, 0, 0.1),
            of(0.04, 0.2, 0.8, 0.2));
    assertCurve(fit, 0, Math.log(3));
  }

  @Test
  void incompletePointsAreSkipped() {
    SigmoidFit fit =
        SigmoidFit.of(
            of(-1, NaN, 0, 7, 1, Double.POSITIVE_INFINITY),
            of(0.75, 0.9, 0.5, NaN, 0.25, 0.9),
            0,
            1);
    assertCurve(fit, 0, Math.log(3));
    assertThat(fit.benchmarks()).isEqualTo(3);
  }

  @Test
  void refusesPointsThatDetermineNoCurve() {
    assertRefused(of(1, 2, 3), of(0.03, NaN, 0.01), "at least 3");
    assertRefused(of(2, 2, 2), of(0.03, 0.02, 0.01), "same score");
    assertRefused(of(1, 2, 3), of(0.02, 0.02, 0.02), "all benchmarks are the same");
    assertRefused(of(1, 2, 3), of(3, 0.2, 0.1), "in percent");
    assertRefused(of(1, 2, 3), of(0.03, 0.02, -0.01), "from 0 to 1");
    assertRefused(of(1, 2, 3), of(0.02, 0.03, 0.02), "flat line");
    assertRefused(of(1, 2, 3), of(0.3, 0.2, 0.1), "flat line");
    assertRefused(of(1, 2, 3, 4), of(CEILING, CEILING, FLOOR, FLOOR), "sudden jump");
    assertRefused(of(1, 2, 3), of(0, 0.02, 0.06), "sudden jump");
  }

  @Property(seed = "441", tries = 60)
  void theFitBeatsTheTrueCurveAndRowOrderChangesNoBit(@ForAll Random random) {
    double[] scores = random.doubles(15 + random.nextInt(30), 0, 100).toArray();
    double[] exact =
        onCurve(scores, 60 * random.nextDouble(), 0.02 + 0.1 * random.nextDouble(), CEILING);
    double[] pds =
        Arrays.stream(exact).map(pd -> pd * Math.exp(0.2 * random.nextGaussian())).toArray();
    SigmoidFit fit = SigmoidFit.of(scores, pds, FLOOR, CEILING);
    assertThat(fit.squaredError())
        .isLessThan(
            IntStream.range(0, pds.length).mapToDouble(i -> Math.pow(pds[i] - exact[i], 2)).sum());
    Shuffle shuffle = Shuffle.of(scores.length, random);
    assertThat(SigmoidFit.of(shuffle.apply(scores), shuffle.apply(pds), FLOOR, CEILING))
        .isEqualTo(fit);
  }

  private static double[] onCurve(
      double[] scores, double midpoint, double steepness, double ceiling) {
    return Arrays.stream(scores)
        .map(s -> FLOOR + (ceiling - FLOOR) / (1 + Math.exp(steepness * (s - midpoint))))
        .toArray();
  }

  private static void assertCurve(SigmoidFit fit, double midpoint, double steepness) {
    assertThat(fit.curve().midpoint()).isCloseTo(midpoint, within(1e-8));
    assertThat(fit.curve().steepness()).isCloseTo(steepness, within(1e-8));
  }

  private static void assertRefused(double[] scores, double[] pds, String reason) {
    assertThatThrownBy(() -> SigmoidFit.of(scores, pds, FLOOR, CEILING))
        .isInstanceOf(MethodException.class)
        .hasMessageContaining(reason);
  }

  private static double[] of(double... values) {
    return values;
  }
}
