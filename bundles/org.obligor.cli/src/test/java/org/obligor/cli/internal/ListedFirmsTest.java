package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ListedFirmsTest extends InProject {
  private static final LocalDate START = LocalDate.of(2025, 1, 1);
  private static final int DAYS = 101;
  private static final String TABLES =
      """
      table prices from "{name}.csv" { key date: date close: number }
      table sheets from "sheets.csv" { key date: date owed: money }
      segment All otherwise { pd = firm.pd }
      """;

  /** A price for each calendar day, up and down by 2%, times a factor. */
  private void prices(String firm, IntToDoubleFunction factor) {
    project.write(
        firm + ".csv",
        IntStream.range(0, DAYS)
            .mapToObj(
                day ->
                    START.plusDays(day)
                        + ","
                        + (Double.isNaN(factor.applyAsDouble(day))
                            ? ""
                            : (50 + day % 2) * factor.applyAsDouble(day)))
            .collect(Collectors.joining("\n", "date,close\n", "\n")));
  }

  private Project model(String call, String more) {
    return project
        .write("sheets.csv", "date,owed\n2024-04-11,100\n2025-01-01,100\n2025-04-11,200\n")
        .model("key name: text debt: money", TABLES + "let firm = " + call + "\n" + more);
  }

  @ParameterizedTest
  @ValueSource(strings = {"merton_iterative", "merton_duan"})
  void faultsOfPriceFilesAreNamed(String method) {
    project.firms(
        "name,debt",
        "sound,100",
        "split,100",
        "pence,100",
        "stale,100",
        "old,100",
        "short,100",
        "frozen,100",
        "halted,100",
        "free,0");
    prices("sound", day -> 1);
    prices("free", day -> 1);
    prices("split", day -> day < 60 ? 2 : 1);
    prices("pence", day -> day < 60 ? 1 : 100);
    prices("stale", day -> day < 94 ? 1 : 50.0 / (50 + day % 2));
    prices("old", day -> day < 90 ? 1 : GAP);
    prices("short", day -> day < 80 ? GAP : 1);
    prices("frozen", day -> 0.5 * 2550 / (50 + day % 2));
    prices("halted", day -> day < 70 ? 1 : 0.5 * 2550 / (50 + day % 2));
    Rows rows = model(method + "(prices.close, debt, rate: 2%)", "valuation 2025-04-11").run();
    assertThat(rows.texts("status"))
        .containsExactly(
            "ok", "warning", "warning", "warning", "warning", "failed", "failed", "failed", "ok");
    List<String> messages = rows.texts("message");
    assertThat(messages.get(1))
        .contains("falls by a factor of 2.04 on 2025-03-02", "unadjusted split");
    assertThat(messages.get(2)).contains("pence and pounds");
    assertThat(messages.get(3)).contains("the last 7 prices are the same", "stale");
    assertThat(messages.get(4)).contains("it is from 2025-03-31, 11 days before 2025-04-11");
    assertThat(messages.get(5)).contains("30 returns take 31, but the series has 21");
    assertThat(messages.subList(6, 8)).allMatch(message -> message.contains("suspended"));
    assertThat(rows.numbers("pd")[8]).isZero();
  }

  @Test
  void inAPanelAPriceIsStaleAgainstItsOwnPeriod() {
    prices("a", day -> 1);
    model("merton_iterative(prices.close, debt, rate: 2%)", "valuation 2026-01-01")
        .edit("model.pdm", "debt: money }", "debt: money period day: date }")
        .firms("name,debt,day", "a,100,2025-03-01", "a,100,2025-06-01");
    assertThat(project.run().texts("status")).containsExactly("ok", "warning");
  }

  @Test
  void debtIsInterpolatedBetweenBalanceSheetsAndCanBeProjected() {
    prices("a", day -> 1);
    project.firms("name,debt", "a,1");
    Rows dated = model("merton_iterative(prices.close, sheets.owed, rate: 2%)", "").run();
    String daily =
        IntStream.range(0, DAYS)
            .mapToObj(day -> String.valueOf(100 + day))
            .collect(Collectors.joining(", ", "[", "]"));
    Rows listed = model("merton_iterative(prices.close, " + daily + ", rate: 2%)", "").run();
    assertThat(dated.numbers("pd")[0] / listed.numbers("pd")[0]).isCloseTo(1, within(1e-8));

    Rows projected =
        model("merton_iterative(prices.close, sheets.owed, rate: 2%, project_debt: true)", "")
            .run();
    assertThat(projected.numbers("firm.asset_volatility"))
        .isEqualTo(dated.numbers("firm.asset_volatility"));
    // It doubled in 365 days.
    assertThat(projected.numbers("firm.default_point")[0])
        .isCloseTo(200 * Math.pow(2, 365.25 / 365), within(1e-9));
    assertThat(
            model("merton_iterative(prices.close, debt, rate: 2%, project_debt: true)", "")
                .run()
                .texts("message")
                .get(0))
        .contains("takes a dated series");
    assertThat(
            model("merton_iterative(prices.close, [1, 2], rate: 2%)", "")
                .run()
                .texts("message")
                .get(0))
        .contains("101 values of equity and 2 of debt");
  }

  @Test
  void aHistoryIsARunAsOfEachDate() {
    prices("sinking", day -> Math.pow(0.99, Math.max(0, day - 50)));
    prices("rising", day -> Math.pow(1.002, day));
    project.firms("name,debt", "rising,100", "sinking,100");
    model("merton_iterative(prices.close, debt, rate: 2%, window: 40)", "");
    Project.Outcome outcome =
        project.command("run", "--history", "2025-01-15..2025-04-11", "--every", "month");
    assertThat(outcome.out().substring(outcome.out().indexOf("Watch list")))
        .contains("sinking  2025-02-28", "5 dates, and 4 rows without a PD")
        .doesNotContain("rising");
    Rows history = Rows.of(project.folder().resolve("out/history.csv"));
    assertThat(history.texts("as_of"))
        .startsWith("2025-01-15", "2025-01-31", "2025-02-28", "2025-03-31", "2025-04-11")
        .hasSize(10);
    Rows march = project.run("--as-of", "2025-03-31");
    for (String column : List.of("pd", "firm.distance_to_default")) {
      assertThat(List.of(history.texts(column).get(3), history.texts(column).get(8)))
          .isEqualTo(march.texts(column));
    }
  }

  @Test
  void aHistoryNeedsDatesAndSeries() {
    project.utilities();
    project
        .command("run", "--history", "2025-01-01..2025-02-01")
        .refused(Exit.USAGE, "no table with dated series");
    for (String span : List.of("2025-02-01..2025-01-01", "2025-01-01..2025-02-30", "2025")) {
      project.command("run", "--history", span).refused(Exit.USAGE, "two dates in order");
    }
    assertThat(project.folder().resolve("out")).doesNotExist();
  }
}
