package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** {@code garch}, {@code log_returns}, {@code ljung_box} and {@code debt_scenario} in a model. */
class VolatilityAndDebtTest extends InProject {
  private static final String PRICES =
      "table p from \"p.csv\" by name { key name: text key date: date close: number }\n";

  private void prices(IntFunction<Object> price, int days) {
    project
        .firms("name", "A")
        .write(
            "p.csv",
            IntStream.range(0, days)
                .mapToObj(
                    day ->
                        "A,%s,%s\n"
                            .formatted(LocalDate.of(2020, 1, 1).plusDays(day), price.apply(day)))
                .collect(Collectors.joining("", "name,date,close\n", "")));
  }

  private static double[] reactivePrices() {
    double[] logs = Rows.reference("garch_input").where("series", "reactive").numbers("log_return");
    Arrays.parallelPrefix(logs, Double::sum);
    return DoubleStream.concat(DoubleStream.of(0), Arrays.stream(logs)).map(Math::exp).toArray();
  }

  @Test
  void fromPricesItReportsTheReferenceFitItsStartAndItsCharts() {
    double[] prices = reactivePrices();
    prices(day -> prices[day], prices.length);
    project.values(
        "key name: text",
        PRICES
            + """
            let u = log_returns(p.close)
            let g = garch(u)
            let early = garch(u, start: "presample")
            let squares = ljung_box(u * u)
            """);
    Rows results = project.run();
    Rows fit = Rows.reference("garch_fit").where("series", "reactive");
    for (String result : List.of("omega", "alpha", "beta", "log_likelihood")) {
      results.assertClose("g." + result, fit.numbers(result), Rows.relative(1e-5));
    }
    Rows test = Rows.reference("ljung_box").where("series", "reactive").where("lags", "20");
    double[] p = test.where("applied_to", "squared_returns").numbers("p_value");
    results.assertClose("g.ljung_box_p", p, Rows.relative(1e-7));
    results.assertClose("squares.p_value", p, Rows.relative(1e-7));
    assertThat(results.texts("status")).containsExactly("ok");
    assertThat(results.texts("g.start")).containsExactly("sample");
    assertThat(results.texts("early.start")).containsExactly("presample");
    assertThat(results.texts("early.log_likelihood"))
        .isNotEqualTo(results.texts("g.log_likelihood"));
    assertThat(project.command("explain", "A").out())
        .contains("Volatility and its forecast", "Term structure of volatility");
  }

  @Test
  void aSuspendedShareFailsInPlainWordsAndWarnsIfOnlyReported() {
    prices(day -> 20, 250);
    project.model(
        "key name: text", PRICES + "segment All otherwise { pd = garch(log_returns(p.close)) }");
    Rows results = project.run();
    assertThat(results.texts("status")).containsExactly("failed");
    assertThat(results.texts("message").get(0)).contains("zero variance", "suspended share");

    results =
        project.values("key name: text", PRICES + "let g = garch(log_returns(p.close))").run();
    assertThat(results.texts("status")).containsExactly("warning");
    assertThat(results.texts("message").get(0)).contains("zero variance");
  }

  @Test
  void splitsBlanksAndOldSeriesAreWarnedOf() {
    double[] prices = reactivePrices();
    prices(day -> day == 5 ? "" : prices[day] / (day < 31 ? 1 : 4), 600);
    project.values(
        "key name: text",
        PRICES + "let g = garch(log_returns(p.close), window: 500, days_per_year: 12)");
    assertThat(project.run("--as-of", "2022-01-01").texts("message").get(0))
        .contains(
            "skips 1 blank price",
            "about 365 returns a year, but days_per_year is 12",
            "on 2020-02-01, as an unadjusted split",
            "ends on 2021-08-22");
  }

  @Test
  void debtIsGivenItsParametersOrEstimatesThem() {
    // Logarithmic changes of 0.1, 0.3 and 0.2 in half a year each.
    double[] logs = {0, 0.1, 0.4, 0.6};
    prices(day -> Math.exp(logs[day]), 4);
    project.values(
        "key name: text",
        PRICES
            + """
            let paper = debt_scenario(31704, 99%, drift: 3.4976%, volatility: 10.1848%)
            let past = debt_scenario(p.close, 50%, horizon: 2, balances_per_year: 2)
            let daily = debt_scenario(p.close, 50%, horizon: 1 / 365.25)
            let alone = debt_scenario(31704, 99%)
            """);
    Rows results = project.run();
    results.assertClose("paper.debt", new double[] {41_395}, size -> 1);
    results.assertClose("paper.median", new double[] {32_663}, size -> 1);
    results.assertNumbers("past.volatility", Math.sqrt(0.02));
    results.assertNumbers("past.drift", 0.41);
    results.assertNumbers("past.debt", Math.exp(1.4));
    results.assertClose("daily.debt", new double[] {Math.exp(0.8)}, Rows.relative(1e-9));
    assertThat(results.texts("message").get(0)).contains("it needs drift and volatility");
  }
}
