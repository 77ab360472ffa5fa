package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Related tables and their series. */
class TablesTest extends InProject {
  private static final String PRICES =
      "table prices from \"prices.csv\" by id { key id: text key date: date close: number }\n";

  @BeforeEach
  void writePrices() {
    project.write(
        "prices.csv",
        """
        id,date,close
        a,2021-06-30,40
        a,2020-01-02,10
        b,2020-01-02,5
        a,2020-01-06,30
        a,2020-01-03,20
        """);
  }

  @Test
  void aRatePerCurrencyIsOneValue() {
    Rows results =
        project
            .write("fx.csv", "currency,rate\nUSD,0.9\nISK,0.0065\n")
            .firms("currency,debt", "ISK,2000", "USD,10", "CHF,1")
            .model(
                "currency: text debt: money",
                """
                table fx from "fx.csv" by currency { key currency: text rate: number }
                let euros = debt * fx.rate
                segment All otherwise { pd = euros / 100 }
                """)
            .run();
    results.assertNumbers("euros", 13, 9, GAP);
    assertThat(results.texts("message").get(2))
        .isEqualTo("firms.csv line 4: the table fx has no row for currency \"CHF\"");
  }

  @Test
  void seriesAreInKeyOrderAndEndAtTheValuationDate() {
    project
        .firms("id", "a", "b", "c")
        .values(
            "key id: text",
            PRICES
                + "let latest = last(prices.close) let rows = count(prices) let any ="
                + " present(prices)");
    Rows whole = project.run();
    whole.assertNumbers("latest", 40, 5, GAP);
    whole.assertNumbers("rows", 4, 1, 0);
    assertThat(whole.texts("any")).containsExactly("true", "true", "false");
    project
        .write("model.pdm", project.read("model.pdm") + " valuation 2020-01-05")
        .run()
        .assertNumbers("latest", 20, 5, GAP);
    project.run("--as-of", "2020-01-06").assertNumbers("latest", 30, 5, GAP);
  }

  @Test
  void aPanelCannotSeeItsFuture() {
    project
        .firms("id,year", "a,2019", "a,2020", "a,2021")
        .values("key id: text period year: number", PRICES + "let latest = last(prices.close)")
        .run()
        .assertNumbers("latest", GAP, 30, 40);
  }

  @Test
  void datedSeriesAlignOnTheLeftOnesDates() {
    project
        .write("fx.csv", "date,rate\n2020-01-01,2\n2020-01-04,3\n2020-01-05,\n2022-01-01,100\n")
        .firms("id", "a")
        .values(
            "key id: text",
            PRICES
                + "table fx from \"fx.csv\" { key date: date rate: number } let total ="
                + " sum(prices.close * fx.rate)")
        .run()
        .assertNumbers("total", 10 * 2 + 20 * 2 + 30 * 3 + 40 * 3);
  }

  @Test
  void tenorsSortByLength() {
    project
        .write("curve.csv", "tenor,spread\n10Y,300\n1Y,100\n6M,50\n")
        .firms("id", "a")
        .values(
            "key id: text",
            "table curve from \"curve.csv\" { key tenor: tenor spread: number in bp } let short ="
                + " first(curve.tenor) let long = last(curve.spread)");
    Rows results = project.run();
    results.assertNumbers("short", 0.5);
    results.assertNumbers("long", 0.03);
  }

  @Test
  void aJoinOnAParameterFollowsScenarios() {
    Rows results =
        project
            .write("paths.csv", "path,sector,rate\ncalm,oil,1\nhot,oil,4\ncalm,gas,2\n")
            .firms("sector", "oil", "gas")
            .model(
                "sector: text",
                """
                parameter pathway = "calm"
                table paths from "paths.csv" by path = pathway, sector { key path: text key sector: text rate: number in percent }
                segment All otherwise { pd = paths.rate }
                scenario Hot { pathway = "hot" }
                """)
            .run();
    results.assertNumbers("pd", 0.01, 0.02);
    results.assertNumbers("pd.Hot", 0.04, GAP);
    assertThat(results.texts("message").get(1))
        .contains("no PD in the scenario Hot", "path \"hot\" and sector \"gas\"");
  }

  @Test
  void oneObligorsBadFileFailsItAlone() {
    project
        .write("p/good.csv", "date,close\n2020-01-01,3\n")
        .write("p/twice.csv", "date,close\n2020-01-01,3\n2020-01-01,4\n")
        .write("p/other.csv", "date,open\n2020-01-01,3\n")
        .write("p/cell.csv", "date,close\n2020-01-01,3\n2020-01-02,x\n")
        .write("secret.csv", "date,close\n2020-01-01,3\n");
    Rows results =
        project
            .firms("id", "twice", "other", "good", "cell", "absent", "../secret")
            .model(
                "key id: text",
                """
                table prices from "p/{id}.csv" { key date: date close: number }
                segment All otherwise { pd = last(prices.close) / 100 }
                """)
            .run();
    results.assertNumbers("pd", GAP, GAP, 0.03, GAP, GAP, GAP);
    List<String> causes =
        List.of(
            "twice.csv line 3 repeats the key of line 2",
            "other.csv line 1: There is no column \"close\"",
            "",
            "cell.csv line 3, close is \"x\"",
            "there is no file absent.csv",
            "cannot stand in a file's name");
    IntStream.range(0, causes.size())
        .forEach(row -> assertThat(results.texts("message").get(row)).contains(causes.get(row)));
  }

  @Test
  void volatilityTakesTheLastReturnsOfItsWindow() {
    Rows results =
        project
            .firms("id", "a", "b")
            .values(
                "key id: text",
                PRICES
                    + "let sigma = volatility(prices.close, window: 2, returns: \"simple\","
                    + " days_per_year: 1)")
            .run();
    results.assertNumbers("sigma", (1.0 / 2 - 1.0 / 3) / Math.sqrt(2), GAP);
  }
}
