package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The Weibull term structure. */
class TermStructureTest extends InProject {
  private static final String COLUMNS = "pd_1y: number pd_5y: number horizon: number";
  private static final String CURVE = "let curve = weibull(pd_1y, pd_5y, horizon)\n";

  private Rows curves(String... rows) {
    return project
        .firms("pd_1y,pd_5y,horizon", String.join("\n", rows))
        .model(COLUMNS, CURVE + "segment All otherwise { pd = curve }")
        .run();
  }

  @Test
  void matchesTheReference() {
    Rows expected = Rows.reference("weibull");
    Rows results = project.write("firms.csv", expected.csv()).values(COLUMNS, CURVE).run();
    for (String result : List.of("shape", "scale", "cumulative", "forward", "annualised")) {
      results.assertClose("curve." + result, expected.numbers(result), Rows.relative(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"cumulative", "forward", "annualised"})
  void reproducesTable17(String result) {
    Rows table = Rows.reference("published").where("model", "weibull").where("quantity", result);
    String[] inputs =
        table.texts("inputs").stream()
            .map(pairs -> pairs.replaceAll("\\w+=", "").replace(';', ','))
            .toArray(String[]::new);
    double[] computed = curves(inputs).numbers("curve." + result);
    assertThat(computed).hasSize(5);
    for (int year = 0; year < computed.length; year++) {
      assertThat(computed[year])
          .isCloseTo(table.numbers("printed")[year], within(table.numbers("tolerance")[year]));
    }
    // The table rounds its inputs too. With two more places, every cell comes out as printed.
    curves(
            IntStream.rangeClosed(1, 5)
                .mapToObj(year -> "0.042273,0.134363," + year)
                .toArray(String[]::new))
        .assertClose("curve." + result, table.numbers("printed"), size -> 0.00005);
  }

  @Test
  void givesBackTheTwoPdsToTheLastBit() {
    assertThat(curves("0.003,0.0125,1", "0.003,0.0125,5").numbers("pd"))
        .containsExactly(0.003, 0.0125);
  }

  @Test
  void certaintyStaysCertain() {
    Rows results = curves("0,0,0.5", "0,0,3", "1,1,0.5", "1,1,3");
    for (String result : List.of("cumulative", "forward", "annualised")) {
      results.assertNumbers("curve." + result, 0, 0, 1, 1);
    }
    assertThat(results.texts("curve.scale")).containsOnly("");
    assertThat(results.texts("status")).containsOnly("ok");
  }

  @Test
  void equalPdsGiveAFlatCurveAndAWarning() {
    Rows results = curves("0.19,0.19,2");
    results.assertNumbers("pd", 0.19);
    results.assertNumbers("curve.forward", 0);
    results.assertNumbers("curve.annualised", 0.1);
    assertThat(results.texts("message").get(0)).contains("no risk after the first year");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.02,0.019,3 | five-year PD is below the one-year PD
          1,0.5,3 | five-year PD is below the one-year PD
          0,0.1,3 | give that PD a floor
          0.1,1,3 | give that PD a ceiling
          0.1,0.2,0 | horizon
          """)
  void aRowWithoutACurveFailsAlone(String row, String words) {
    Rows results = curves(row, "0.01,0.04,2");
    assertThat(results.texts("status")).containsExactly("failed", "ok");
    assertThat(results.texts("message").get(0)).contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          weibull(p, 50%, 3) | real-world, 3 years
          weibull(p, 50%, 3).forward | real-world, 1 year
          weibull(p, 50%, 3).annualised | real-world, 1 year
          weibull(merton(1, 40% + p, 1, 0), 50%, 3) | risk-neutral, 3 years
          weibull(merton(1, 40% + p, 1, 0), 50%, 3).annualised | risk-neutral, 1 year
          """)
  void theRunStatesTheHorizonAndKeepsTheMeasure(String pd, String kind) {
    project.firms("p", "0.01").model("p: number", "segment All otherwise { pd = " + pd + " }");
    assertThat(project.command("run").out()).contains(kind).containsOnlyOnce(kind.substring(0, 10));
  }
}
