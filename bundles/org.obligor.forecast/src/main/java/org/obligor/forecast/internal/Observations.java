package org.obligor.forecast.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Row;
import org.obligor.engine.method.Series;

/** The values of a series that are not blank, oldest first. */
final class Observations {
  private final Series series;
  private final int[] places;
  private final double[] values;

  private Observations(Series series, int[] places) {
    this.series = series;
    this.places = places;
    values = new double[places.length];
    for (int i = 0; i < places.length; i++) {
      values[i] = series.number(places[i]);
    }
  }

  static Observations of(Series series) {
    return latest(series, series.size());
  }

  /** Reads from the end, so that a bad value before these does not fail the row. */
  static Observations latest(Series series, double most) {
    int[] places = new int[(int) Math.min(most, series.size())];
    int first = places.length;
    for (int place = series.size() - 1; place >= 0 && first > 0; place--) {
      if (series.has(place)) {
        places[--first] = place;
      }
    }
    return new Observations(series, Arrays.copyOfRange(places, first, places.length));
  }

  int size() {
    return values.length;
  }

  /** Not to be changed. */
  double[] values() {
    return values;
  }

  boolean isDated() {
    return series.isDated();
  }

  /** Empty for a series without dates. Several series in one, as of two tenors, are refused. */
  List<LocalDate> dates() {
    List<LocalDate> dates = new ArrayList<>(places.length);
    for (int i = 0; i < places.length && isDated(); i++) {
      LocalDate date = series.observedOn(places[i]);
      if (i > 0 && !date.isAfter(dates.get(i - 1))) {
        throw new MethodException(
            "the series has %s after %s, but needs one value per date, oldest first; pick one series with where"
                .formatted(date, dates.get(i - 1)));
      }
      dates.add(date);
    }
    return dates;
  }

  /** How many blanks stand after the first value. */
  int blanks() {
    return places.length == 0 ? 0 : series.size() - places[0] - places.length;
  }

  void warnOfBlanks(Row row, String noun) {
    if (blanks() > 0) {
      row.warn("it skips " + blanks() + " blank " + noun + (blanks() == 1 ? "" : "s"));
    }
  }

  /** For methods that count steps, which a skipped value would put out of line. */
  Observations withoutGaps() {
    if (blanks() > 0) {
      int before = 0;
      while (before + 1 < places.length && places[before + 1] == places[before] + 1) {
        before++;
      }
      throw new MethodException(
          "the series has a blank " + where(places[before] + 1) + "; fill its gaps first");
    }
    return this;
  }

  /** "on 2015-06-30", or "at value 17". */
  String whereIs(int value) {
    return where(places[value]);
  }

  private String where(int place) {
    return isDated() ? "on " + series.observedOn(place) : "at value " + (place + 1);
  }
}
