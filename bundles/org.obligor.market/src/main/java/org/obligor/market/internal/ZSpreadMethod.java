package org.obligor.market.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.maths.Decimals;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.CallSite;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Exhibit;
import org.obligor.engine.method.Exhibit.Heading;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.market.internal.maths.Bond;
import org.obligor.market.internal.maths.Compounding;
import org.obligor.market.internal.maths.DayCount;
import org.obligor.market.internal.maths.ZeroCurve;
import org.osgi.service.component.annotations.Component;

/** {@code z_spread}: the spread over the risk-free curve that explains each bond's price. */
@Component(service = Method.class)
public final class ZSpreadMethod implements Formula {

  private static final Argument COMPOUNDING =
      Terms.compounding("compounding", "How the spread compounds.");

  private static final Result SPREAD =
      Result.series(
          "spread",
          "The Z-spread of each bond, in the order of the prices; of a history, those of its last"
              + " date.");
  private static final Result YEARS =
      Result.series("years", "From as_of to the maturity of each, on ACT/365F.");
  private static final Result ACCRUED =
      Result.series("accrued", "The accrued interest of each, per 100.");
  private static final Result REPRICED =
      Result.series("repriced", "The clean price of each at its spread.");
  private static final Result RISK_FREE =
      Result.series("risk_free_price", "The clean price of each at a spread of 0.");
  private static final Result HISTORY =
      Result.series(
          "history",
          "For dated prices, the Z-spread of every price on its own date and that date's curve."
              + " Blank prices, and those before the first curve, are left out.");
  private static final Result HISTORY_YEARS =
      Result.series("history_years", "The years to maturity of each of those, on its date.");
  private static final Result CONVENTION =
      Result.text("convention", "The kind of price and the compounding, in words.");

  /** Below this, a price is more likely per 1 than per 100. */
  private static final double LOWEST_PLAUSIBLE = 2;

  private static final Declaration DECLARATION =
      Declaration.of(
              "z_spread",
              "The spread over the risk-free curve at which each fixed-rate bond is worth its"
                  + " price.")
          .arguments(
              Bonds.MATURITY,
              Bonds.COUPON,
              Bonds.FREQUENCY,
              Bonds.DAY_COUNT,
              Bonds.ISSUE,
              Bonds.CLEAN,
              Bonds.DIRTY,
              RiskFree.TENOR,
              RiskFree.RATE,
              COMPOUNDING,
              RiskFree.COMPOUNDING,
              RiskFree.DAY_COUNT,
              Bonds.ID,
              Bonds.PRICE_ID,
              Terms.AS_OF)
          .results(SPREAD, YEARS, ACCRUED, REPRICED, RISK_FREE, HISTORY, HISTORY_YEARS, CONVENTION)
          .formula(
              "dirty price = Σ payment × (1 + (z + spread) / m)^(−m × t), or Σ payment × exp(−(z +"
                  + " spread) × t) with continuous compounding. Here m is the compounding's times a"
                  + " year, t the years to the payment on ACT/365F, and z the zero rate at t,"
                  + " converted to that compounding. Each coupon, and the accrued interest, is 100"
                  + " × coupon × the year fraction under day_count. A bond that has no price or is"
                  + " not outstanding leaves a gap in the results, with a warning.")
          .assumptions(
              "Bonds settle on as_of, or on the date of their price if it has one. A coupon due on"
                  + " that day is left out.",
              "Coupon dates run back from maturity, without holidays, an end-of-month rule or"
                  + " ex-coupon days. A first period may be short, but not long.",
              "Bonds are repaid at 100 in one sum, and cannot be called or converted.")
          .source(Terms.PAPER + ", section 3, whose tables compound annually.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Row row) {
    Bonds bonds = new Bonds(row);
    RiskFree rates = new RiskFree(row);
    Compounding compounding = Terms.compounding(row, COMPOUNDING);
    boolean history = bonds.isHistory();
    LocalDate day = history ? bonds.date(bonds.quotes() - 1) : Terms.valuation(row);
    LocalDate today = row.has(Terms.AS_OF) ? row.date(Terms.AS_OF) : day;
    int first = history ? firstOfDay(bonds, bonds.quotes()) : 0;
    ZeroCurve curve =
        history
            ? rates
                .on(day)
                .orElseThrow(
                    () -> new MethodException("the curve starts after the last prices, of " + day))
            : rates.latest();
    @Nullable PricedBond[] priced = new PricedBond[bonds.quotes() - first];
    List<String> faults = new ArrayList<>();
    for (int i = first; i < bonds.quotes(); i++) {
      Bond bond = bonds.bond(i);
      if (!bond.maturity().isAfter(today) || !bond.isOutstanding(day) || !bonds.hasPrice(i)) {
        faults.add(
            "the bond "
                + bonds.nameOf(i)
                + (!bond.maturity().isAfter(today)
                    ? " has matured"
                    : bond.isOutstanding(day) ? " has no price" : " is not yet issued"));
      } else {
        priced[i - first] = PricedBond.of(bonds, i, bond, day, curve, compounding);
        if (bonds.price(i) < LOWEST_PLAUSIBLE) {
          row.warn(
              "the bond "
                  + bonds.nameOf(i)
                  + " has the price "
                  + Decimals.exact(bonds.price(i))
                  + "; prices are per 100 of face value");
        }
      }
    }
    if (faults.size() == priced.length) {
      throw new MethodException(
          "no bond can be priced on " + day + ": " + String.join(", ", faults));
    }
    faults.forEach(fault -> row.warn(fault + ", and is left out"));
    row.set(SPREAD, each(priced, PricedBond::spread));
    row.set(YEARS, each(priced, one -> DayCount.years(today, one.bond().maturity())));
    row.set(ACCRUED, each(priced, one -> one.flows().accrued()));
    row.set(REPRICED, each(priced, one -> one.cleanPriceAt(one.spread())));
    row.set(RISK_FREE, each(priced, one -> one.cleanPriceAt(0)));
    String convention =
        (bonds.isClean() ? "clean" : "dirty")
            + " prices, "
            + compounding.word()
            + " compounding on ACT/365F";
    row.set(CONVENTION, convention);
    if (history) {
      Terms.warnIfStale(row, Terms.AS_OF, "prices", day);
      warnIfThinner(row, bonds, first, day);
      history(row, bonds, rates, compounding);
    }
    if (row.wantsExhibits()) {
      row.show(table("Z-spreads on " + day + " from " + convention, bonds, first, priced));
    }
  }

  @Override
  public void check(CallSite call) {
    if (call.gives(Bonds.CLEAN) == call.gives(Bonds.DIRTY)) {
      call.reject(
          Bonds.CLEAN,
          "z_spread needs one kind of price.",
          "Give either clean_price or dirty_price.");
    }
    if (call.gives(Bonds.PRICE_ID) && !call.gives(Bonds.ID)) {
      call.reject(
          Bonds.PRICE_ID, "The prices cannot be matched with their bonds.", "Give id as well.");
    }
    try {
      call.text(Bonds.DAY_COUNT).ifPresent(DayCount::named);
    } catch (MethodException e) {
      call.reject(
          Bonds.DAY_COUNT,
          "This day count is not known.",
          "Write ACT/ACT-ICMA, 30/360, ACT/365F or ACT/360.");
    }
  }

  private static int firstOfDay(Bonds bonds, int end) {
    int first = end - 1;
    while (first > 0 && bonds.date(first - 1).equals(bonds.date(end - 1))) {
      first--;
    }
    return first;
  }

  private static double[] each(@Nullable PricedBond[] priced, ToDoubleFunction<PricedBond> figure) {
    double[] figures = new double[priced.length];
    for (int i = 0; i < figures.length; i++) {
      PricedBond one = priced[i];
      figures[i] = one == null ? Double.NaN : figure.applyAsDouble(one);
    }
    return figures;
  }

  private static void warnIfThinner(Row row, Bonds bonds, int first, LocalDate day) {
    long before =
        first == 0
            ? 0
            : IntStream.range(firstOfDay(bonds, first), first)
                .filter(i -> bonds.bond(i).isOutstanding(day))
                .count();
    if (before > bonds.quotes() - first) {
      row.warn(
          "fewer bonds are quoted on "
              + day
              + " than on the date before: "
              + (bonds.quotes() - first)
              + " against "
              + before);
    }
  }

  private static void history(Row row, Bonds bonds, RiskFree rates, Compounding compounding) {
    if (!rates.isDated()
        && row.gives(RiskFree.TENOR)
        && !bonds.date(0).equals(bonds.date(bonds.quotes() - 1))) {
      row.warn(
          "the prices are of several dates and the curve has none, so the history uses one curve"
              + " throughout");
    }
    List<LocalDate> dates = new ArrayList<>();
    DoubleStream.Builder spreads = DoubleStream.builder();
    DoubleStream.Builder years = DoubleStream.builder();
    for (int i = 0; i < bonds.quotes(); i++) {
      LocalDate day = bonds.date(i);
      Bond bond = bonds.bond(i);
      Optional<ZeroCurve> curve = rates.on(day);
      if (curve.isPresent() && bonds.hasPrice(i) && bond.isOutstanding(day)) {
        dates.add(day);
        spreads.add(PricedBond.of(bonds, i, bond, day, curve.get(), compounding).spread());
        years.add(DayCount.years(day, bond.maturity()));
      }
    }
    row.set(HISTORY, spreads.build().toArray(), dates);
    row.set(HISTORY_YEARS, years.build().toArray(), dates);
  }

  // Four digits, as other numbers get, would hide what a price is about.
  private static String price(double price) {
    return String.format(Locale.ROOT, "%.4f", price);
  }

  private static Exhibit table(
      String title, Bonds bonds, int first, @Nullable PricedBond[] priced) {
    List<List<Object>> rows = new ArrayList<>();
    for (int i = 0; i < priced.length; i++) {
      PricedBond one = priced[i];
      if (one != null) {
        Bond bond = one.bond();
        rows.add(
            List.of(
                bonds.nameOf(first + i),
                bond.maturity().toString(),
                bond.coupon(),
                bond.frequency(),
                bond.dayCount().word(),
                price(one.cleanPrice()),
                price(one.flows().accrued()),
                price(one.cleanPriceAt(0)),
                one.spread()));
      }
    }
    return new Exhibit.Table(
        title,
        List.of(
            Heading.text("Bond"),
            Heading.text("Maturity"),
            Heading.percent("Coupon"),
            Heading.count("Frequency"),
            Heading.text("Day count"),
            Heading.number("Clean price"),
            Heading.number("Accrued"),
            Heading.number("Risk-free price"),
            Heading.percent("Z-spread")),
        rows);
  }
}
