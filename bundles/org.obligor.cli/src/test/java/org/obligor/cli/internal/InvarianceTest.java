package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What must not change a PD, on simulated portfolios for the utilities model. */
class InvarianceTest extends InProject {
  private static final int FIRMS = 300;
  private static final List<String> HEADER =
      List.of(
          "company",
          "listed",
          "business",
          "parent",
          "revenue",
          "ebit",
          "operating_cash_flow",
          "interest_expense",
          "cash",
          "total_debt",
          "total_equity",
          "current_assets",
          "current_liabilities",
          "Market capitalisation",
          "equity_volatility",
          "benchmark_pd");

  /** With gaps, ties, zeros, and chains of parents. Money is times ten to the exponent. */
  private static Rows portfolio(long seed, int exponent) {
    Random random = new Random(seed);
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < FIRMS; i++) {
      int size = 1 + random.nextInt(50);
      List<String> row =
          new ArrayList<>(
              List.of(
                  "F" + i,
                  random.nextInt(5) == 0 ? "yes" : "no",
                  random.nextBoolean() ? "utility" : "trading",
                  i > 0 && random.nextBoolean() ? "F" + random.nextInt(i) : ""));
      for (int column = 0; column < 9; column++) {
        int figure =
            column == 0
                ? size * 40 + random.nextInt(40)
                : column == 3 || column == 4
                    ? size * random.nextInt(8)
                    : size * (1 + random.nextInt(30));
        row.add(random.nextInt(25) == 0 ? "" : figure + "e" + exponent);
      }
      double strength =
          row.get(6).isEmpty() ? 15 : Double.parseDouble(row.get(6).replaceAll("e.*", "")) / size;
      Collections.addAll(
          row,
          size * (5 + random.nextInt(40)) + "e" + (exponent + 6),
          String.valueOf(0.15 + 0.5 * random.nextDouble()),
          String.valueOf(3 * Math.exp(-strength / 10) * (0.7 + 0.6 * random.nextDouble())));
      rows.add(row);
    }
    return new Rows(HEADER, rows);
  }

  private Rows run(Rows portfolio, String... options) {
    return project.utilities().write("companies.csv", portfolio.csv()).run(options);
  }

  /** Every cell but the message, which names a line. */
  private static Map<String, List<String>> byKey(Rows results) {
    assertThat(results.where("status", "ok").cells()).isNotEmpty();
    int message = results.header().indexOf("message");
    return results.cells().stream()
        .collect(
            Collectors.toMap(
                row -> row.get(0),
                row ->
                    IntStream.range(0, row.size())
                        .filter(i -> i != message)
                        .mapToObj(row::get)
                        .toList()));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void rowOrder(long seed) {
    Rows portfolio = portfolio(seed, 0);
    List<List<String>> shuffled = new ArrayList<>(portfolio.cells());
    Collections.shuffle(shuffled, new Random(seed));
    assertThat(byKey(run(new Rows(HEADER, shuffled)))).isEqualTo(byKey(run(portfolio)));
  }

  @ParameterizedTest
  @CsvSource({"1,-6", "2,-1", "3,3", "4,9", "5,12"})
  void moneyScale(long seed, int exponent) {
    Rows plain = run(portfolio(seed, 0));
    Rows scaled = run(portfolio(seed, exponent));
    assertThat(plain.where("status", "ok").cells()).hasSizeGreaterThan(FIRMS * 9 / 10);
    assertThat(scaled.texts("grade")).isEqualTo(plain.texts("grade"));
    scaled.assertClose("pd", plain.numbers("pd"), Rows.relative(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"1,2", "2,3", "3,16"})
  void threadCount(long seed, String threads) {
    run(portfolio(seed, 0), "--threads", "1");
    String alone = project.read("out/results.csv") + project.read("out/run.json");
    run(portfolio(seed, 0), "--threads", threads);
    assertThat(project.read("out/results.csv") + project.read("out/run.json")).isEqualTo(alone);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aFittedModelScoresAFirmWithItsParentsAsInTheBatch(long seed) {
    Rows portfolio = portfolio(seed, 0);
    Map<String, List<String>> batch = byKey(run(portfolio));
    project.command("fit");
    new Random(seed)
        .ints(15, 0, FIRMS)
        .forEach(
            firm -> {
              List<List<String>> family = new ArrayList<>();
              for (String key = "F" + firm;
                  !key.isEmpty();
                  key = family.get(family.size() - 1).get(3)) {
                family.add(portfolio.where("company", key).cells().get(0));
              }
              Rows alone = run(new Rows(HEADER, family));
              assertThat(alone.texts("pd").get(0)).isEqualTo(batch.get("F" + firm).get(2));
            });
  }
}
