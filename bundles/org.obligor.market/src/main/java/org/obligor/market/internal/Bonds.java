package org.obligor.market.internal;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Shape;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Row;
import org.obligor.engine.method.Series;
import org.obligor.market.internal.maths.Bond;
import org.obligor.market.internal.maths.DayCount;

/** The bonds of a call and their prices: the arguments, and their values for one row. */
final class Bonds {
  static final Argument MATURITY = each("maturity", Kind.DATE, "When each bond is repaid.");
  static final Argument COUPON =
      each(
              "coupon",
              Kind.NUMBER,
              "A year's coupons, as a fraction of the face value. Like the other terms, it may be"
                  + " one value for all bonds.")
          .within(Range.PROBABILITY);
  static final Argument FREQUENCY =
      each("frequency", Kind.NUMBER, "Coupons a year: 1, 2, 3, 4, 6 or 12, or 0 without a coupon.")
          .within(Range.closed(0, 12))
          .with(Trait.WHOLE);
  static final Argument DAY_COUNT =
      each(
          "day_count",
          Kind.TEXT,
          "How coupons accrue: ACT/ACT-ICMA (also ACT/ACT), 30/360 (bond basis), ACT/365F or"
              + " ACT/360.");
  static final Argument ISSUE =
      each(
              "issue",
              Kind.DATE,
              "When interest starts, which may make the first period short. Left out, all periods"
                  + " are full.")
          .with(Trait.OPTIONAL);
  static final Argument CLEAN =
      each("clean_price", Kind.NUMBER, "The price per 100 of face value, without accrued interest.")
          .within(Range.POSITIVE)
          .with(Trait.OPTIONAL);
  static final Argument DIRTY =
      each("dirty_price", Kind.NUMBER, "The price with accrued interest, in place of clean_price.")
          .within(Range.POSITIVE)
          .with(Trait.OPTIONAL);
  static final Argument ID =
      each("id", Kind.TEXT, "The name of each bond, for messages and tables.").with(Trait.OPTIONAL);
  static final Argument PRICE_ID =
      each(
              "price_id",
              Kind.TEXT,
              "If the prices are in a table of their own: the id of the bond that each belongs to.")
          .with(Trait.OPTIONAL);

  private final Row row;
  private final Argument price;
  private final Series prices;
  private final int bonds;
  private final int quotes;
  private final Map<String, Integer> places = new HashMap<>();

  Bonds(Row row) {
    this.row = row;
    price = row.gives(CLEAN) ? CLEAN : DIRTY;
    prices = row.series(price);
    boolean apart = row.gives(PRICE_ID);
    bonds =
        apart
            ? count(MATURITY, COUPON, FREQUENCY, DAY_COUNT, ISSUE, ID)
            : count(MATURITY, COUPON, FREQUENCY, DAY_COUNT, ISSUE, ID, price);
    quotes = apart ? count(price, PRICE_ID) : bonds;
    for (int i = 0; apart && i < bonds; i++) {
      if (places.put(name(i), i) != null) {
        throw new MethodException("two bonds have the id " + name(i));
      }
    }
  }

  private static Argument each(String name, Kind kind, String meaning) {
    return Argument.of(name, kind, Shape.SERIES, meaning).with(Trait.OR_SINGLE);
  }

  /** The length that the series share. The first one sets it. */
  private int count(Argument first, Argument... others) {
    int count = row.series(first).size();
    if (count == 0) {
      throw new MethodException(row.wording(first) + " is empty");
    }
    for (Argument other : others) {
      int size = row.gives(other) ? row.series(other).size() : count;
      boolean shared =
          size == 1
              && (other.equals(COUPON)
                  || other.equals(FREQUENCY)
                  || other.equals(DAY_COUNT)
                  || other.equals(ISSUE));
      if (size != count && !shared) {
        throw new MethodException(
            first
                + " has "
                + count
                + " values and "
                + other
                + " has "
                + size
                + ", but they must pair up");
      }
    }
    return count;
  }

  int quotes() {
    return quotes;
  }

  /** Whether the prices have dates of their own, unlike those of a table that is keyed by issue. */
  boolean isHistory() {
    return prices.isDated()
        && (!row.gives(ISSUE)
            || row.gives(PRICE_ID)
            || IntStream.range(0, quotes).anyMatch(i -> !date(i).equals(bond(i).issue())));
  }

  LocalDate date(int quote) {
    return prices.observedOn(quote);
  }

  boolean hasPrice(int quote) {
    return prices.has(quote);
  }

  double price(int quote) {
    return prices.number(quote);
  }

  boolean isClean() {
    return price.equals(CLEAN);
  }

  /** The id of a quote's bond, or else its maturity. */
  String nameOf(int quote) {
    return name(place(quote));
  }

  private String name(int bond) {
    return row.gives(ID) ? row.series(ID).text(bond) : "due " + row.series(MATURITY).date(bond);
  }

  private int place(int quote) {
    if (!row.gives(PRICE_ID)) {
      return quote;
    }
    String id = row.series(PRICE_ID).text(quote);
    Integer place = places.get(id);
    if (place == null) {
      throw new MethodException("there is a price for " + id + ", but no bond has that id");
    }
    return place;
  }

  Bond bond(int quote) {
    int i = place(quote);
    Series issues = row.gives(ISSUE) ? row.series(ISSUE) : null;
    Series coupons = row.series(COUPON);
    Series frequencies = row.series(FREQUENCY);
    Series counts = row.series(DAY_COUNT);
    try {
      return new Bond(
          issues == null ? null : issues.date(at(issues, i)),
          row.series(MATURITY).date(i),
          coupons.number(at(coupons, i)),
          (int) frequencies.number(at(frequencies, i)),
          DayCount.named(counts.text(at(counts, i))));
    } catch (MethodException e) {
      throw about(quote, e);
    }
  }

  MethodException about(int quote, MethodException fault) {
    return new MethodException("for the bond " + nameOf(quote) + ", " + fault.getMessage());
  }

  private static int at(Series series, int bond) {
    return series.size() == 1 ? 0 : bond;
  }
}
