package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.obligor.cli.internal.Borrowers.group;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransformTest extends InProject {
  private static final String RISING = group("1", 100, 2) + group("2", 100, 10);

  private Project transform(String call) {
    return project.model(
        "x: number outcome default: flag",
        "let t = " + call + "\nsegment All otherwise { pd = t.default_rate }");
  }

  /** The fitted rates at 1%, 2%, …, 99% of a uniform ratio, from simulated defaults. */
  private double[] curve(String shape, DoubleUnaryOperator truth) {
    Random random = new Random(1);
    project.write(
        "firms.csv",
        IntStream.range(0, 20_000)
            .mapToDouble(i -> i / 20_000.0)
            .mapToObj(x -> x + (random.nextDouble() < truth.applyAsDouble(x) ? ",1" : ",0"))
            .collect(Collectors.joining("\n", "x,default\n", "\n")));
    transform("transform(x, shape: \"" + shape + "\")").command("fit");
    project.write(
        "firms.csv",
        IntStream.range(1, 100)
            .mapToObj(i -> i + "%")
            .collect(Collectors.joining("\n", "x\n", "")));
    return project.run().numbers("pd");
  }

  private static DoubleUnaryOperator truth(String name) {
    return switch (name) {
      case "rising" -> x -> 0.02 + 0.2 * x * x;
      case "falling" -> x -> 0.25 * Math.exp(-2.5 * x);
      case "valley" -> x -> 0.03 + 0.6 * (x - 0.55) * (x - 0.55);
      default -> x -> 0.12 + 0.08 * Math.sin(9 * x);
    };
  }

  @ParameterizedTest
  @CsvSource({"rising,rising", "falling,falling", "u,valley", "free,wave", "u,rising"})
  void findsTheTrueCurve(String shape, String truth) {
    double[] rates = curve(shape, truth(truth));
    for (int i = 0; i < rates.length; i++) {
      double expected = truth(truth).applyAsDouble((i + 1) / 100.0);
      // Three standard errors of the rate in the nearest twentieth of the sample.
      assertThat(rates[i])
          .as("at %d%%", i + 1)
          .isCloseTo(expected, within(3 * Math.sqrt(expected * (1 - expected) / 1000)));
    }
  }

  @ParameterizedTest
  @CsvSource({"rising,\\++", "falling,-+", "u,-+\\++", "free,\\++-+\\++-+\\++"})
  void keepsItsShapeWhateverTheData(String shape, String moves) {
    double[] rates =
        curve(shape, x -> 0.15 + 0.1 * Math.sin(11.5 * x) + (shape.equals("rising") ? 0.1 * x : 0));
    assertThat(
            IntStream.range(1, rates.length)
                .mapToObj(i -> rates[i] > rates[i - 1] ? "+" : rates[i] < rates[i - 1] ? "-" : "")
                .collect(Collectors.joining()))
        .matches(moves);
  }

  @Test
  void missingHasItsOwnRateWhichAnInvalidCellNeitherTeachesNorGets() {
    project.write("firms.csv", "x,default\n" + group("", 50, 13) + group("oops", 9, 9) + RISING);
    Rows results = transform("transform(x)").run();
    // The sample's rate is 25 / 250, so 10 rows with one default are added.
    assertThat(results.numbers("pd")[0]).isCloseTo(14.0 / 60, within(1e-15));
    assertThat(results.texts("status").subList(49, 51)).containsExactly("ok", "failed");
  }

  @Test
  void infinitiesAndOutliersCountAsTheEndsAndAnUnseenGapIsNeutral() {
    project.write("firms.csv", "x,default\n" + RISING);
    transform("transform(x)").command("fit");
    Rows results = project.firms("x", "1", "-inf", "-9", "2", "1e300", "inf", "NA").run();
    double[] pds = results.numbers("pd");
    assertThat(pds[0]).isEqualTo(pds[1]).isEqualTo(pds[2]).isLessThan(pds[3]);
    assertThat(pds[3]).isEqualTo(pds[4]).isEqualTo(pds[5]);
    assertThat(pds[6]).isEqualTo(0.06);
    assertThat(results.texts("message").get(6)).contains("x is missing, which it never was");
  }

  @Test
  void infinitiesInTheSampleKeepTheirOwnPlace() {
    project.write(
        "firms.csv", "x,default\n" + group("-inf", 100, 1) + RISING + group("inf", 100, 40));
    assertThat(Arrays.stream(transform("transform(x)").run().numbers("t.percentile")).distinct())
        .containsExactly(12.625, 37.625, 62.625, 87.625);
  }

  @Test
  void aShapeThatTheDataContradictIsReported() {
    project.write("firms.csv", "x,default\n" + RISING);
    Rows results =
        project
            .model(
                "x: number outcome default: flag",
                "segment All otherwise { pd = probit([transform(x, shape: \"falling\")]) }")
            .run();
    assertThat(results.numbers("pd")[0]).isCloseTo(0.06, within(1e-12));
    assertThat(results.texts("message")).allMatch(text -> text.contains("x came out flat"));
  }

  @Test
  void theShapeIsShown() throws IOException {
    project.write("firms.csv", "x,default\n" + RISING);
    transform("transform(x)").command("validate");
    assertThat(project.json("out/validation.json").at("/steps/0/exhibits/0").toString())
        .contains(
            "Default rate by percentile",
            "Fitted",
            "Observed",
            "If missing",
            "[25.25,75.25]",
            "[0.02,0.1]");
  }
}
