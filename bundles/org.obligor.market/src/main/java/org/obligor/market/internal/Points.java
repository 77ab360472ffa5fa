package org.obligor.market.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.maths.Decimals;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Row;
import org.obligor.engine.method.Series;
import org.obligor.market.internal.maths.LinearCurve;

/** The points of a curve as a call gives them: of one day, or of each day of a history. */
final class Points {
  /**
   * The points of one day, with NaN for a blank.
   *
   * @param date null if the points are no history
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and made for every row.
  record Day(@Nullable LocalDate date, double[] xs, double[] ys) {
    Day withoutBlanks() {
      int kept = 0;
      double[] keptXs = new double[xs.length];
      double[] keptYs = new double[xs.length];
      for (int i = 0; i < xs.length; i++) {
        if (!Double.isNaN(xs[i]) && !Double.isNaN(ys[i])) {
          keptXs[kept] = xs[i];
          keptYs[kept++] = ys[i];
        }
      }
      return kept == xs.length
          ? this
          : new Day(date, Arrays.copyOf(keptXs, kept), Arrays.copyOf(keptYs, kept));
    }

    LinearCurve curve() {
      return LinearCurve.through(xs, ys);
    }

    /** " on 2021-06-30", or nothing. */
    String when() {
      return date == null ? "" : " on " + date;
    }
  }

  private final Row row;
  private final Argument x;
  private final Argument y;
  private final Series xs;
  private final Series ys;

  Points(Row row, Argument x, Argument y) {
    this.row = row;
    this.x = x;
    this.y = y;
    xs = row.series(x);
    ys = row.series(y);
    if (xs.size() != ys.size()) {
      throw new MethodException(
          x
              + " has "
              + xs.size()
              + " values and "
              + y
              + " has "
              + ys.size()
              + ", but they must pair up");
    }
    if (ys.size() == 0) {
      throw new MethodException(row.wording(y) + " is empty");
    }
    if (xs.isDated()
        && ys.isDated()
        && IntStream.range(0, xs.size())
            .anyMatch(i -> !xs.observedOn(i).equals(ys.observedOn(i)))) {
      throw new MethodException(x + " and " + y + " are of different dates, but they must pair up");
    }
  }

  boolean isDated() {
    return ys.isDated();
  }

  /** Whether the dates are those of several curves, and not the places of one curve's points. */
  boolean isHistory() {
    return isDated()
        && (IntStream.range(1, ys.size())
                .anyMatch(i -> ys.observedOn(i).equals(ys.observedOn(i - 1)))
            || Arrays.stream(slice(null, 0, ys.size()).xs).distinct().count() < ys.size());
  }

  /** Oldest first. The series must be dated. */
  List<Day> days() {
    List<Day> days = new ArrayList<>();
    for (int end = ys.size(); end > 0; end -= days.get(days.size() - 1).xs.length) {
      days.add(dayBefore(end));
    }
    Collections.reverse(days);
    return days;
  }

  /** Of a history its last day, or else all points; with a warning on those that are lacking. */
  Day latest() {
    return latest(isHistory());
  }

  Day latest(boolean history) {
    Day all = history ? dayBefore(ys.size()) : slice(null, 0, ys.size());
    Day usable = all.withoutBlanks();
    int blanks = all.xs.length - usable.xs.length;
    if (usable.xs.length == 0) {
      // Reading a blank ends the row with its cause, which names the file and line.
      xs.number(ys.size() - 1);
      ys.number(ys.size() - 1);
    }
    if (blanks > 0) {
      row.warn(
          "left out "
              + blanks
              + " of the "
              + all.xs.length
              + " points of "
              + row.wording(y)
              + all.when()
              + " as missing");
    } else if (all.xs.length < ys.size()) {
      int before = dayBefore(ys.size() - all.xs.length).xs.length;
      if (before > all.xs.length) {
        row.warn(
            row.wording(y)
                + " has fewer points"
                + all.when()
                + " than on the date before: "
                + all.xs.length
                + " against "
                + before);
      }
    }
    return usable;
  }

  /** For a method that declares {@link Terms#ADDED_AS_OF}. */
  void warnIfStale(Day latest) {
    if (latest.date != null) {
      Terms.warnIfStale(row, Terms.ADDED_AS_OF, "points of " + row.wording(y), latest.date);
    }
  }

  /** The curve through a day's points, with a warning if some had to be averaged. */
  LinearCurve curve(Day day) {
    LinearCurve curve = day.curve();
    for (int i = 0; i < day.xs.length; i++) {
      if (Math.abs(curve.at(day.xs[i]) - day.ys[i]) > 1e-12 * Math.abs(day.ys[i])) {
        row.warn(
            row.wording(y)
                + " has several values where "
                + row.wording(x)
                + " is "
                + Decimals.exact(day.xs[i])
                + "; their mean is used");
        break;
      }
    }
    return curve;
  }

  private Day dayBefore(int end) {
    LocalDate date = ys.observedOn(end - 1);
    int start = end - 1;
    while (start > 0 && ys.observedOn(start - 1).equals(date)) {
      start--;
    }
    return slice(date, start, end);
  }

  private Day slice(@Nullable LocalDate date, int start, int end) {
    return new Day(date, numbers(xs, start, end), numbers(ys, start, end));
  }

  private static double[] numbers(Series series, int start, int end) {
    double[] numbers = new double[end - start];
    for (int i = start; i < end; i++) {
      numbers[i - start] = series.has(i) ? series.number(i) : Double.NaN;
    }
    return numbers;
  }
}
