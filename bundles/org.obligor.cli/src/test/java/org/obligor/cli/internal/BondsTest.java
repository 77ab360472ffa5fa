package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.obligor.market.internal.maths.Bond;
import org.obligor.market.internal.maths.CashFlows;
import org.obligor.market.internal.maths.Compounding;
import org.obligor.market.internal.maths.DayCount;
import org.obligor.market.internal.maths.LinearCurve;
import org.obligor.market.internal.maths.ZeroCurve;

/** Z-spreads, as a model calls them. */
class BondsTest extends InProject {
  private static final String BONDS =
      """
      valuation 2021-06-30
      table bonds from "bonds.csv" { key id: text maturity: date coupon: number in percent
        frequency: number day_count: text price: number }
      let it = z_spread(bonds.maturity, bonds.coupon, bonds.frequency, bonds.day_count, id: bonds.id,
        clean_price: bonds.price, curve_rate: 0, compounding: "annual")
      segment All otherwise { pd = interpolate(it.years, it.spread, at: 1) }
      """;

  private Rows priced(String... bonds) {
    return project
        .firms("name", "Alder")
        .write(
            "bonds.csv",
            "id,maturity,coupon,frequency,day_count,price\n" + String.join("\n", bonds))
        .model("name: text", BONDS)
        .run();
  }

  private Rows values(String lets) {
    return project.firms("name", "Alder").values("name: text", lets).run();
  }

  @ParameterizedTest
  @CsvSource({"continuous,clean_price", "annual,dirty_price", "semiannual,clean_price"})
  void spreadsMatchTheReference(String compounding, String price) {
    Rows expected = Rows.reference("zspread");
    Rows results =
        project
            .write("firms.csv", expected.csv())
            .write("curves.csv", Rows.reference("zspread_curves").csv())
            .values(
                "curve: text issue: date maturity: date settlement: date coupon: number frequency:"
                    + " number day_count: text clean_price: number dirty_price: number",
                """
                table rates from "curves.csv" by curve { key curve: text key time: number zero_rate: number }
                let it = z_spread(maturity, coupon, frequency, day_count, issue, %s: %s, as_of: settlement,
                  curve_tenor: rates.time, curve_rate: rates.zero_rate, compounding: "%s")
                let z = last(it.spread) let accrued = last(it.accrued) let back = last(it.repriced)
                let free = last(it.risk_free_price) + accrued
                """
                    .formatted(price, price, compounding))
            .run();
    results.assertClose("z", expected.numbers("z_" + compounding), size -> 1e-10);
    results.assertClose("accrued", expected.numbers("accrued"), Rows.mixed(1e-10));
    results.assertClose("back", expected.numbers("clean_price"), Rows.mixed(1e-10));
    results.assertClose("free", expected.numbers("dirty_price_zero_spread"), Rows.mixed(1e-10));
  }

  @Test
  void cashFlowsMatchTheReference() {
    Rows bonds = Rows.reference("zspread");
    Rows all = Rows.reference("zspread_cashflows");
    for (String number : bonds.texts("case")) {
      Rows bond = bonds.where("case", number);
      Function<String, LocalDate> date = column -> LocalDate.parse(bond.texts(column).get(0));
      CashFlows flows =
          new Bond(
                  date.apply("issue"),
                  date.apply("maturity"),
                  bond.numbers("coupon")[0],
                  (int) bond.numbers("frequency")[0],
                  DayCount.named(bond.texts("day_count").get(0)))
              .flows(date.apply("settlement"));
      Rows nodes = Rows.reference("zspread_curves").where("curve", bond.texts("curve").get(0));
      ZeroCurve curve =
          ZeroCurve.continuous(
              LinearCurve.through(nodes.numbers("time"), nodes.numbers("zero_rate")));
      // The reference also lists the coupons of 0.
      Rows listed = all.where("case", number);
      Rows expected =
          new Rows(
              all.header(),
              listed.cells().stream()
                  .filter(flow -> !flow.get(all.header().indexOf("amount")).equals("0"))
                  .toList());
      expected.assertClose("time", flows.years(), Rows.mixed(1e-14));
      expected.assertClose("amount", flows.amounts(), Rows.mixed(1e-10));
      expected.assertClose(
          "discount_factor",
          Arrays.stream(flows.years()).map(curve::discount).toArray(),
          Rows.mixed(1e-10));
    }
  }

  @Test
  void theBondOfAgneseGiriboneAndQuerciHasItsPrintedPricesAndSpread() {
    CashFlows flows =
        new Bond(
                LocalDate.of(2020, 5, 18),
                LocalDate.of(2026, 5, 18),
                0.0125,
                1,
                DayCount.named("ACT/ACT"))
            .flows(LocalDate.of(2021, 2, 26));
    ZeroCurve curve =
        new ZeroCurve(
            LinearCurve.through(
                flows.years(),
                new double[] {-0.00516, -0.0046, -0.00454, -0.00407, -0.00348, -0.00283}),
            Compounding.ANNUAL,
            365);
    double free = flows.dirtyPrice(curve, 0, Compounding.ANNUAL);
    double[] found = {
      flows.accrued(),
      free,
      free - flows.accrued(),
      flows.dirtyPrice(curve, 0.0045852, Compounding.ANNUAL),
      flows.zSpread(curve, 105.595 + flows.accrued(), Compounding.ANNUAL)
    };

    Rows printed = Rows.reference("published").where("model", "bond");
    assertThat(printed.texts("quantity"))
        .containsExactly("accrued", "dirty_price", "clean_price", "dirty_price", "z_spread");
    for (int i = 0; i < found.length; i++) {
      assertThat(found[i])
          .isCloseTo(printed.numbers("printed")[i], within(printed.numbers("tolerance")[i]));
    }
  }

  @Test
  void theKindOfPriceAndTheCompoundingMustBeDeclared() {
    String bond = "z_spread(2022-01-01, 5%, 1, \"30/360\", curve_rate: 3%, as_of: 2021-01-01, ";
    Rows results =
        values(
            "let a = last("
                + bond
                + "dirty_price: 95, compounding: \"continuous\"))\n"
                + "let b = last("
                + bond
                + "dirty_price: 95, compounding: \"annual\"))");
    results.assertClose("a", new double[] {0.070083}, size -> 5e-7);
    results.assertClose("b", new double[] {0.074809}, size -> 5e-7);

    assertThat(
            project
                .values("name: text", "let a = " + bond + "clean_price: 95)")
                .command("check")
                .out())
        .contains("error", "compounding");
    assertThat(
            project
                .values("name: text", "let a = " + bond + "compounding: \"annual\")")
                .command("check")
                .out())
        .contains("either clean_price or dirty_price");
  }

  @Test
  void theBondAndTheCurveEachKeepTheirOwnDayCount() {
    Rows results =
        values(
            """
            let terms = z_spread(2021-12-31, 6%, 1, "30/360", clean_price: 99, curve_rate: 3.6%,
              curve_day_count: "ACT/360", compounding: "continuous", as_of: 2021-03-31)
            let z = last(terms.spread) let back = last(terms.repriced)
            let actual = last(z_spread(2021-12-31, 6%, 1, "Actual/360", clean_price: 99, curve_rate: 0,
              compounding: "continuous", as_of: 2021-03-31))
            """);
    // 90 days have passed on either count, and 275 are left.
    results.assertNumbers("z", (Math.log(106 / 100.5) - 0.036 * 275 / 360) * 365 / 275);
    results.assertNumbers("back", 99);
    results.assertNumbers("actual", Math.log((100 + 6 * 365 / 360.0) / 100.5) * 365 / 275);
    assertThat(results.texts("terms.convention"))
        .containsExactly("clean prices, continuous compounding on ACT/365F");
  }

  @Test
  void aBondThatCannotBePricedIsNamed() {
    Rows results =
        priced(
            "A,2022-06-30,0,0,ACT/365F,80",
            "B,2021-06-30,1,1,30/360,100",
            "C,2030-01-01,1,1,30/360,");
    results.assertNumbers("pd", 0.25);
    assertThat(results.texts("message").get(0))
        .contains("the bond B has matured", "the bond C has no price");

    assertThat(priced("A,2020-06-30,1,1,30/360,80").texts("message").get(0))
        .contains("no bond can be priced on 2021-06-30");
    assertThat(priced("A,2022-06-30,1,5,30/360,80").texts("message").get(0))
        .contains("for the bond A, the frequency is 5");
    assertThat(priced("A,2022-06-30,1,1,30E/360,80").texts("message").get(0))
        .contains("for the bond A, the day count \"30E/360\"");
    assertThat(priced("A,2032-06-30,0,1,30/360,0.98").texts("message").get(0))
        .contains("prices are per 100");
  }

  @Test
  void aHistoryIsPricedOnEachDaysCurveAndBroughtToStandardTenors() {
    project
        .write("bonds.csv", "id,maturity\nA,2023-01-01\nB,2027-01-01\n")
        .write(
            "curve.csv",
            """
            date,tenor,rate
            2020-12-30,1Y,0.01
            2020-12-30,9Y,0.01
            2022-01-01,1Y,0.02
            2022-01-01,9Y,0.02
            """)
        .write(
            "prices.csv",
            """
            date,id,price
            2020-01-01,A,50
            2021-01-01,A,90
            2021-01-01,B,
            2022-01-01,A,95
            2022-01-01,B,70
            """);
    Rows results =
        values(
            """
            valuation 2022-01-01
            table bonds from "bonds.csv" { key id: text maturity: date }
            table curve from "curve.csv" { key date: date key tenor: tenor rate: number }
            table prices from "prices.csv" { key date: date key id: text price: number }
            let it = z_spread(bonds.maturity, 0, 0, "30/360", id: bonds.id, price_id: prices.id,
              clean_price: prices.price, curve_tenor: curve.tenor, curve_rate: curve.rate, compounding: "continuous")
            let grid = standard_tenors(it.history_years, it.history, tenors: [3, 0.5])
            let quoted = count(it.history) let today = count(it.spread)
            let short = sum(where(grid.spread, grid.tenor == 0.5))
            let middle = last(grid.spread)
            let standard = sum(standard_tenors(it.years, it.spread).tenor)
            """);
    double near = -Math.log(0.95) - 0.02;
    double far = -Math.log(0.7) * 365 / 1826 - 0.02;
    results.assertNumbers("quoted", 3);
    results.assertNumbers("today", 2);
    results.assertNumbers("short", -Math.log(0.9) / 2 - 0.01 + near);
    results.assertNumbers("middle", near + (far - near) * 2 / (1826 / 365.0 - 1));
    results.assertNumbers("standard", 32.5);
  }
}
