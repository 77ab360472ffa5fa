package org.obligor.structural.internal;

import java.time.LocalDate;
import java.util.Arrays;
import org.obligor.engine.method.Series;

/** The latest known values of a price series, and where in it they stand. */
final class Prices {
  private final Series series;
  private final int[] places;
  private final double[] values;

  private Prices(Series series, int[] places) {
    this.series = series;
    this.places = places;
    values = new double[places.length];
    for (int price = 0; price < places.length; price++) {
      values[price] = series.number(places[price]);
    }
  }

  /** Reads from the end, so that a bad price before the window does not fail the row. */
  static Prices latest(Series series, double most) {
    int[] places = new int[(int) Math.min(most, series.size())];
    int found = 0;
    for (int day = series.size() - 1; day >= 0 && found < places.length; day--) {
      if (series.has(day)) {
        found++;
        places[places.length - found] = day;
      }
    }
    return new Prices(series, Arrays.copyOfRange(places, places.length - found, places.length));
  }

  Series series() {
    return series;
  }

  int size() {
    return values.length;
  }

  /** Not to be changed. */
  double[] values() {
    return values;
  }

  /** The index in the series. */
  int place(int price) {
    return places[price];
  }

  LocalDate day(int price) {
    return series.observedOn(places[price]);
  }

  /** How many blanks stand after the first of these prices. */
  int blanks() {
    return places.length == 0 ? 0 : series.size() - places[0] - places.length;
  }

  /** "on 2015-06-30", or "at price 17". */
  String where(int price) {
    return series.isDated() ? "on " + day(price) : "at price " + (places[price] + 1);
  }
}
