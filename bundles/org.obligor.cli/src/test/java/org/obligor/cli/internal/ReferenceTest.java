package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models against the values that other programs computed. */
class ReferenceTest extends InProject {
  private Rows run(Rows input, String columns, String body) {
    return project.write("firms.csv", input.csv()).model(columns, body).run();
  }

  private static String numbers(List<String> names) {
    return names.stream().map(name -> name + ": number").collect(Collectors.joining(" "));
  }

  @Test
  void utilitiesExample() {
    Rows expected = Rows.reference("utilities_expected");
    Rows results = project.utilities().run();
    for (String column : List.of("company", "segment", "grade")) {
      assertThat(results.texts(column)).isEqualTo(expected.texts(column));
    }
    for (String column : List.of("pd", "utility_score", "trading_score", "curve.r_squared")) {
      results.assertClose(
          column, expected.numbers(column), Rows.relative(expected.numbers("tolerance")[0]));
    }
    assertThat(project.command("validate").exit()).isZero();
  }

  @Test
  void scorecardsWithCurveAndBands() {
    Rows expected = Rows.reference("scorecard");
    Rows results =
        run(
            expected,
            numbers(expected.header().subList(1, 5)),
            """
            scorecard plain { percentile(ffo_to_net_debt) weight 50% percentile(interest_coverage) weight 25%
              percentile(equity_ratio) weight 25% percentile(current_ratio) weight 0% }
            scorecard trading { percentile(ffo_to_net_debt) weight 15% percentile(interest_coverage) weight 20%
              percentile(equity_ratio) weight 25% percentile(current_ratio) weight 40% }
            let banded = intervals trading { [80, 100] -> 0.5% [60, 80) -> 1.5% [40, 60) -> 3% [20, 40) -> 4.5% [0, 20) -> 5% }
            segment All otherwise { pd = sigmoid(plain, floor: 0.0001%, ceiling: 5%, midpoint: 10.72, steepness: 0.064) }
            """);
    Map.of(
            "plain",
            "score_non_trading",
            "pd",
            "pd_non_trading",
            "trading",
            "score_trading",
            "banded",
            "pd_trading")
        .forEach(
            (ours, theirs) ->
                results.assertClose(ours, expected.numbers(theirs), Rows.relative(1e-11)));
  }

  @Test
  void sigmoidAndBandsAtTheirEdges() {
    Rows expected = Rows.reference("sigmoid_mapping");
    Rows results =
        run(
            expected,
            "score: number k: number m: number floor: number ceiling: number",
            """
            let banded = intervals score { [80, infinity) -> 0.5% [60, 80) -> 1.5% [40, 60) -> 3% [20, 40) -> 4.5% (-infinity, 20) -> 5% }
            segment All otherwise { pd = sigmoid(score, floor, ceiling, m, k) }
            """);
    results.assertClose("pd", expected.numbers("pd"), Rows.relative(1e-12));
    results.assertClose("banded", expected.numbers("pd_band"), Rows.relative(1e-12));
  }

  // One segment per sample also shows that a step learns from its own segment only.
  private static String perSample(Rows input, Function<String, String> body) {
    return input.texts("sample").stream()
        .distinct()
        .map(
            name ->
                "segment %s when sample == \"%s\" { %s }\n".formatted(name, name, body.apply(name)))
        .collect(Collectors.joining());
  }

  @Test
  void percentiles() {
    Rows expected = Rows.reference("percentile_rank");
    run(
            expected,
            "sample: text value: number",
            perSample(expected, name -> "let rank = percentile(value) pd = 1%"))
        .assertClose("rank", expected.numbers("percentile"), size -> 1e-11);
  }

  @Test
  void fittedCurves() {
    Rows input = Rows.reference("sigmoid_calibration_input");
    Rows curves = Rows.reference("sigmoid_calibration");
    Rows results =
        run(
            input,
            "sample: text score: number benchmark: number as \"pd\"",
            perSample(
                input,
                name ->
                    "let curve = sigmoid(score, %s, %s, fit_to: benchmark) pd = curve"
                        .formatted(
                            curves.where("sample", name).texts("floor").get(0),
                            curves.where("sample", name).texts("ceiling").get(0))));
    for (String name : curves.texts("sample")) {
      Rows expected = curves.where("sample", name);
      Rows first = new Rows(results.header(), results.where("segment", name).cells().subList(0, 1));
      first.assertClose("curve.steepness", expected.numbers("k"), Rows.relative(1e-5));
      first.assertClose("curve.midpoint", expected.numbers("m"), Rows.relative(1e-5));
      first.assertClose("curve.r_squared", expected.numbers("r_squared"), size -> 1e-9);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"knn_37", "knn_300"})
  void imputation(String file) {
    Rows expected = Rows.reference(file);
    List<String> columns = expected.header().subList(1, 9);
    String lets =
        columns.stream()
            .map(name -> "let " + name + "_filled = " + name + "\n")
            .collect(Collectors.joining());
    Rows results =
        run(
            expected,
            numbers(columns),
            "impute knn over "
                + String.join(", ", columns)
                + "\n"
                + lets
                + "segment All otherwise { pd = 1% }");
    columns.forEach(
        name ->
            results.assertClose(
                name + "_filled", expected.numbers(name + "_filled"), Rows.mixed(1e-10)));
  }

  @ParameterizedTest
  @CsvSource({
    "listed,market_equity,z,z",
    "private,book_equity,z_prime,z_prime",
    "non-manufacturing,book_equity,z_double_prime,z_double_prime",
    "emerging,book_equity,z_emerging,z_double_prime"
  })
  void altman(String variant, String equity, String score, String zone) {
    Rows expected = Rows.reference("altman");
    Rows results =
        run(
            expected,
            numbers(expected.header().subList(1, 9)),
            "let z = altman_z(\""
                + variant
                + "\", working_capital, retained_earnings, ebit, "
                + equity
                + ", sales, total_assets, total_liabilities) segment All otherwise { pd = 1% }");
    results.assertClose("z.score", expected.numbers(score), Rows.mixed(1e-12));
    assertThat(results.texts("z.zone")).isEqualTo(expected.texts(zone + "_zone"));
  }

  @Test
  void merton() {
    Rows expected = Rows.reference("merton_two_equation");
    Rows results =
        run(
            expected,
            numbers(expected.header().subList(2, 7)),
            "segment All otherwise { let firm = merton(equity, equity_vol, debt, rate, horizon) pd"
                + " = firm }");
    results.assertClose("firm.asset_value", expected.numbers("asset_value"), Rows.relative(1e-8));
    results.assertClose(
        "firm.asset_volatility", expected.numbers("asset_vol"), Rows.relative(1e-8));
    results.assertClose("firm.distance_to_default", expected.numbers("dd"), Rows.mixed(1e-8));
    results.assertClose("pd", expected.numbers("pd"), Rows.relative(1e-8));
  }

  @Test
  void volatilityOfPriceSeries() {
    Rows expected = Rows.reference("merton_iterative");
    project.write("prices.csv", Rows.reference("merton_series_input").csv());
    run(
            expected,
            "firm: text returns: text ddof: number",
            """
            table prices from "prices.csv" by firm { key firm: text key day: number equity: money }
            let sigma = volatility(prices.equity, window: 252, returns: returns, divisor: if ddof == 0 then "n" else "n-1")
            segment All otherwise { pd = 1% }
            """)
        .assertClose("sigma", expected.numbers("equity_vol"), Rows.relative(1e-8));
  }

  // The thesis prints scores of 37 firms. Each is rebuilt from three ranks whose weighted mean is
  // the recovered one.
  @Test
  void printedScores() {
    List<String> rows =
        Stream.concat(
                Stream.of("a,b"), IntStream.rangeClosed(1, 37).mapToObj(rank -> rank + "," + rank))
            .toList();
    project
        .firms(rows.toArray(String[]::new))
        .values(
            "a: number b: number",
            "scorecard score { percentile(a) weight 50% percentile(a) weight 25% percentile(b)"
                + " weight 25% }");
    assertThat(project.command("fit").exit()).isZero();
    Rows printed = Rows.reference("published").where("model", "percentile_score");
    Stream<String> firms =
        printed.texts("inputs").stream()
            .map(inputs -> Double.parseDouble(inputs.replaceAll("weighted_rank=|;.*", "")))
            .map(rank -> Math.floor(rank) + "," + (4 * rank - 3 * Math.floor(rank)));
    project
        .firms(Stream.concat(Stream.of("a,b"), firms).toArray(String[]::new))
        .run()
        .assertClose("score", printed.numbers("printed"), size -> printed.numbers("tolerance")[0]);
  }
}
