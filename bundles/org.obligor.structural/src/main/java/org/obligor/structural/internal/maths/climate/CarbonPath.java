package org.obligor.structural.internal.maths.climate;

import java.math.BigDecimal;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;

/** Carbon prices by year, joined by straight lines and never extended beyond the ends. */
public final class CarbonPath {
  private static final int MOST_YEARS = 1000;

  private final NavigableMap<Double, Double> prices = new TreeMap<>();

  /** One price for each year, in any order. */
  public CarbonPath(double[] years, double[] prices) {
    if (years.length != prices.length || years.length == 0) {
      throw new MethodException(
          "the path needs one price for each year, but has %s for %s"
              .formatted(prices.length, years.length));
    }
    for (int i = 0; i < years.length; i++) {
      Checks.require("year", years[i], Range.FINITE);
      Checks.require("carbon price", prices[i], Range.NOT_NEGATIVE);
      if (this.prices.put(years[i], prices[i]) != null) {
        throw new MethodException(
            "the path has two prices for "
                + spell(years[i])
                + "; join its table by scenario and region");
      }
    }
  }

  /** The price in a year that the path covers. */
  public double price(double year) {
    Map.Entry<Double, Double> before = prices.floorEntry(year);
    Map.Entry<Double, Double> after = prices.ceilingEntry(year);
    if (before == null || after == null) {
      throw new MethodException(
          "the path has no price for %s: it runs from %s to %s"
              .formatted(spell(year), spell(prices.firstKey()), spell(prices.lastKey())));
    }
    double gap = after.getKey() - before.getKey();
    double share = gap == 0 ? 0 : (year - before.getKey()) / gap;
    return before.getValue() + share * (after.getValue() - before.getValue());
  }

  /**
   * The value in one year of paying, in each later year up to the last, for what is one tonne now.
   *
   * @param discount annually compounded
   * @param reduction the share by which emissions fall each year
   * @param pricedIn the part of each price that is paid already, and does not count
   */
  public double presentValue(
      int year, int until, double discount, double reduction, double pricedIn) {
    Checks.require(
        "discount rate", discount, new Range(-1, false, Double.POSITIVE_INFINITY, false));
    Checks.require("reduction", reduction, Range.closed(-1, 1));
    Checks.require("price paid already", pricedIn, Range.NOT_NEGATIVE);
    long span = (long) until - year;
    if (span < 1 || span > MOST_YEARS) {
      throw new MethodException(
          "the last year, %s, must be from 1 to %s years after %s"
              .formatted(until, MOST_YEARS, year));
    }
    double value = 0;
    for (int t = 1; t <= span; t++) {
      value +=
          Math.max(0, price(year + t) - pricedIn) * Math.pow((1 - reduction) / (1 + discount), t);
    }
    return value;
  }

  private static String spell(double year) {
    return Double.isFinite(year)
        ? BigDecimal.valueOf(year).stripTrailingZeros().toPlainString()
        : String.valueOf(year);
  }
}
