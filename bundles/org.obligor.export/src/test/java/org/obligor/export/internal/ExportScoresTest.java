package org.obligor.export.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** JPMML and DuckDB give the engine's segments, PDs, grades and failures. */
class ExportScoresTest extends WithExports {
  private static final String GRADES =
      """
      grades {
        [0%, 0.1%) -> "A"
        [0.1%, 1%) -> "B"
        [1%, 3%] -> "C"
        (3%, 100%] -> "D"
      }
      """;

  private static String figure(Random random, double mean, double deviation) {
    return random.nextInt(14) == 0
        ? pick(random, "", "0", "0", "-999999", "n/a", "1_5", "inf", " 2.5e1 ")
        : String.format(Locale.ROOT, "%.1f", mean + deviation * random.nextGaussian());
  }

  private static String accounts(Random random) {
    return String.join(
        ",",
        pick(random, "utility", "utility", "trading", "Trading", "bank", "mining", ""),
        figure(random, 30, 30),
        figure(random, 8, 4),
        figure(random, 200, 90),
        figure(random, 500, 200),
        pick(random, "0.2", "0.5", "1", "1.1", "2%", "4", "", ""));
  }

  @Test
  void aScorecard() throws Exception {
    String header = "Name,Sector,EBIT,Interest Paid,Debt,Total assets,Agency PD";
    write("firms.csv", table(header, 45, 1, ExportScoresTest::accounts));
    write("others.csv", table(header, 400, 2, ExportScoresTest::accounts));
    model(
        """
        key name: text
        sector: category ("utility", "trading", "bank")
        ebit: money in millions
        interest_paid: money in millions missing -999999
        debt: money in millions missing -999999, "tbd"
        assets: money in thousands as "Total assets"
        agency_pd: number in percent
        """,
        """
        parameter margin = 1.1
        impute median over ebit, debt
        ratio cover = ebit / interest_paid
        let altman = altman_z(variant: if sector == "bank" then "emerging" else "private",
          working_capital: 0, retained_earnings: debt, ebit: ebit, equity: debt,
          sales: interest_paid, assets: assets * 1000, liabilities: assets * 1000 - debt)
        scorecard score {
          percentile(cover) weight 50%
          intervals debt / assets / 1000 {
            (-infinity, 0.3) -> 100
            [0.3, 0.6] -> 50
            (0.6, infinity) -> 0
            0 -> 70
            missing -> 10
          } weight 30%
          intervals altman.zone { "distress" -> 0 "grey" -> 40 "safe" -> 100 missing -> 5 } weight 20%
          agency_pd weight 0%
        }
        segment Large when debt > 300_000_000 {
          pd = sigmoid(altman, floor: 0.01%, ceiling: 9%, midpoint: 1, steepness: 2)
        }
        segment Utility when sector == "utility" {
          pd = sigmoid(score, floor: 0.01%, ceiling: 8%, midpoint: 20, steepness: 0.09)
          ceiling 5%
        }
        segment Others otherwise {
          pd = intervals score { (-infinity, 40) -> 5% [40, 60) -> 3% [60, infinity) -> 1% }
          adjust agency = coalesce(max(pd, agency_pd), pd)
        }
        adjust conservatism = pd * margin
        floor 0.05%
        ceiling 20%
        """
            + GRADES);
    parameters = Map.of("margin", "1.25");
    Rows generated = assertExportsAgree("others.csv");

    assertThat(generated.texts("expected_segment")).contains("Large", "Utility", "Others", "");
    assertThat(generated.texts("expected_grade")).contains("A", "B", "C", "D", "");
    assertThat(generated.texts("Debt")).contains("-999999", "tbd", "300", "300.000000001");
    assertThat(generated.texts("Sector")).contains("bank", "BANK", "unlisted");
    for (String edge : List.of("0.3", "0.6", "0.001", "0.01", "0.03", "0.0005", "0.2")) {
      assertThat(sides(generated, edge)).as(edge).containsOnly("below", "at", "above");
    }
    // A score of steps jumps over the segment's ceiling.
    assertThat(sides(generated, "0.05")).containsOnly("below", "above");
    assertThat(generated.where("Interest Paid", "0").texts("EBIT"))
        .contains("0")
        .anyMatch(cell -> cell.startsWith("-"));
  }

  private static Stream<String> sides(Rows generated, String edge) {
    return generated.texts("test_purpose").stream()
        .filter(purpose -> purpose.endsWith(" " + edge))
        .map(purpose -> purpose.replaceFirst(".* (\\w+) \\S+", "$1"))
        .distinct();
  }

  private static final List<String> EXPRESSIONS =
      List.of(
          "a + b - c",
          "a * b / c",
          "a ^ b",
          "-a ^ 2 + abs(b)",
          "ln(a) + log10(b)",
          "exp(a * 100) - sqrt(b)",
          "floor(a * 100) + ceil(b * 100)",
          "round(a) + round(b, 2) + round(c * 1000, -1)",
          "min(a, b, c) + max(a, 0)",
          "coalesce(a / b, c, 7)",
          "if a < b or c >= 1 then a else if not (a == c) and flagged then b else 3",
          "if present(a) != flagged then 1 else 2",
          "intervals a * 3 { (-infinity, 0.3) -> b [0.3, 3] -> 2 (3, infinity) -> c -3 -> 4 missing"
              + " -> c }",
          "intervals word { \"x\" -> a \"y\" -> 2 missing -> 3 }",
          "mean([a, b]) + count([a, c]) + max([b, c])",
          "last([a, b]) - first([c, a])",
          "normal_quantile(a) + normal_quantile(10 ^ (-abs(b) * 30))",
          "(day + b) - 2024-01-01",
          "year(day + 365) - 2020 + (if day > 2024-02-29 then term else 0)",
          "comma + rate",
          "sigmoid(a, floor: b, ceiling: c, midpoint: term, steepness: 0)");

  private static String operands(Random random) {
    String[] numbers = {
      "0",
      "1",
      "-1",
      "2",
      "0.1",
      "0.29",
      "0.5",
      "-2.5",
      "1.005",
      "7.4",
      "-7.5",
      "1e-3",
      "35%",
      "",
      "x",
      "inf",
      "-inf",
      "1e999",
      "\u22123",
      "NA",
      ".75",
      "12345678901.5"
    };
    return String.join(
        ",",
        String.valueOf(random.nextInt(EXPRESSIONS.size())),
        pick(random, numbers),
        pick(random, numbers),
        pick(random, numbers),
        pick(random, "yes", "F", "1.0", "", "maybe"),
        pick(random, "x", "y", "X", " y\u00a0", ""),
        pick(
            random,
            "2024-02-29",
            "31.12.2023",
            "1/3/2024",
            "2023-12-31 10:30",
            "29.2.2023",
            "2024-1/1",
            "-"),
        pick(random, "6M", "2 y", "30d", "1W", "1.5", "M"),
        pick(random, "\"1,5\"", "1.5", "\"-2,5E-1\"", "7"),
        pick(random, "25", "1.1", "5%", "-1"));
  }

  @Test
  void everyKindOfExpressionAndCell() throws Exception {
    String header = "name,which,a,b,c,flagged,word,day,term,comma,rate";
    write("firms.csv", table(header, 100, 3, ExportScoresTest::operands));
    write("others.csv", table(header, 2500, 4, ExportScoresTest::operands));
    model(
        """
        key name: text  which: number  a: number  b: number  c: number  flagged: flag  word: text
        day: date with (date_order: "dmy")  term: tenor
        comma: money in thousands with (decimal_mark: ",")  rate: number in bp missing -1
        """,
        IntStream.range(0, EXPRESSIONS.size())
                .mapToObj(i -> "  " + i + " -> (" + EXPRESSIONS.get(i) + ")\n")
                .collect(
                    Collectors.joining(
                        "", "let x = intervals which {\n", "(-infinity, infinity) -> 0 }\n"))
            + """
            // Each number, each infinity and a missing value has a PD of its own.
            segment Gap when not present(x) { pd = 1 }
            segment Negative when x < 0 { pd = 1 / (2 - x) }
            segment Positive otherwise { pd = 1 / (2 + x) }
            """);
    assertThat(assertExportsAgree("others.csv").texts("expected_segment"))
        .contains("Gap", "Negative", "Positive", "");
  }

  @Test
  void theNormalDistributionIsAccurateInTheTail() throws Exception {
    write(
        "firms.csv",
        table(
            "name,z",
            600,
            5,
            random ->
                random.nextInt(50) == 0
                    ? pick(random, "", "inf", "-inf", "-39")
                    : String.valueOf(9 - 46 * random.nextDouble())));
    model("key name: text z: number", "segment All otherwise { pd = normal_cdf(z) }\n" + GRADES);
    assertExportsAgree("firms.csv");
  }
}
