package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Market data that would give a wrong PD and no other sign. */
class DoubtfulInputsTest extends InProject {
  private static final LocalDate END = LocalDate.of(2025, 12, 31);
  private static final String TABLES =
      """
      valuation 2025-12-31
      table p from "p.csv" { key date: date close: number }
      table q from "q.csv" { key date: date key tenor: tenor spread: number in bp }
      table s from "s.csv" { key date: date debt: money }
      """;

  /** The message on 60 calm prices, each some days older than the next, but for one wider step. */
  private String message(String value, int age, int step, int gap, double split) {
    StringBuilder prices = new StringBuilder("date,close\n");
    for (int i = 0; i < 60; i++) {
      LocalDate day = END.minusDays(age + (long) i * step + (i < 30 ? 0 : gap));
      prices.append(day + "," + (20 + Math.sin(i) / 4) * (i < 30 ? 1 : split) + "\n");
    }
    project
        .firms("name", "A")
        .write("s.csv", "date,debt\n" + END.minusDays(age) + ",30\n")
        .write("p.csv", prices.toString())
        .write("q.csv", "date,tenor,spread\n%1$s,1Y,50\n%1$s,5Y,90\n".formatted(END.minusDays(age)))
        .model("key name: text", TABLES + "segment All otherwise { pd = min(1, " + value + ") }");
    Rows results = project.run();
    assertThat(results.texts("status")).doesNotContain("failed");
    return results.texts("message").get(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"volatility(p.close", "merton_iterative(p.close, 30, rate: 2%"})
  void pricesAreChecked(String call) {
    assertThat(message(call + ")", 0, 1, 9, 1)).isEmpty();
    assertThat(message(call + ", days_per_year: 52)", 6, 7, 7, 1)).isEmpty();
    assertThat(message(call + ")", 0, 7, 0, 1)).contains("7 days apart, but days_per_year is 252");
    assertThat(message(call + ", days_per_year: 12)", 0, 1, 0, 1)).contains("1 day apart");
    assertThat(message(call + ")", 0, 1, 90, 1))
        .contains("no price between 2025-09-02 and 2025-12-02");
    assertThat(message(call + ")", 30, 1, 0, 1)).contains("stale: it is from 2025-12-01");
    assertThat(message(call + ")", 0, 1, 0, 4)).contains("an unadjusted split");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "interpolate(q.tenor, q.spread, at: 2)",
        "last(standard_tenors(q.tenor, q.spread).spread)"
      })
  void aCurveOverAWeekOldIsStale(String value) {
    assertThat(message(value, 7, 1, 0, 1)).isEmpty();
    assertThat(message(value, 8, 1, 0, 1)).contains("stale: they are from 2025-12-23");
  }

  @Test
  void debtOverTwoYearsOldIsStale() {
    String scenario = "debt_scenario(s.debt, confidence: 75%, drift: 3%, volatility: 10%)";
    assertThat(message(scenario, 700, 1, 0, 1)).isEmpty();
    assertThat(message(scenario, 740, 1, 0, 1)).contains("stale: it ends on 2023-12-22");

    assertThat(message("merton_iterative(p.close, s.debt, rate: 2%)", 0, 1, 0, 1)).isEmpty();
    assertThat(project.write("s.csv", "date,debt\n2023-12-30,30\n").run().texts("message").get(0))
        .contains("the last debt is stale");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "merton(20, 0.35%, 50, 2%) | the volatility is below 1%",
        "merton_naive(20, 35%, 50, past_return: 12) | the past_return is beyond 500%",
        "black_cox(100, 20%, 80, 2%, barrier_growth: 3) | the barrier_growth is beyond 100%",
        "credit_triangle(0.012bp) | below 0.1 bp",
        "debt_scenario(50, confidence: 75%, drift: 3, volatility: 10%) | the drift is beyond 100%"
      })
  void aSlipOfTheUnitIsNamed(String value, String words) {
    assertThat(message(value, 0, 1, 0, 1)).contains(words);
  }
}
