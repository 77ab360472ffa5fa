package org.obligor.forecast.internal;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rhythm of a dated series.
 *
 * @param days the median from one date to the next
 */
record Spacing(List<LocalDate> dates, long days) {
  private static final double MONTH = 30.44;

  /** A weekend and holidays. */
  private static final int LONGEST_CLOSURE = 7;

  /** There are at least two dates. */
  static Spacing of(List<LocalDate> dates) {
    long[] gaps = IntStream.range(1, dates.size()).mapToLong(i -> gap(dates, i)).sorted().toArray();
    return new Spacing(dates, gaps[gaps.length / 2]);
  }

  private static long gap(List<LocalDate> dates, int before) {
    return ChronoUnit.DAYS.between(dates.get(before - 1), dates.get(before));
  }

  LocalDate last() {
    return dates.get(dates.size() - 1);
  }

  /** A gap of more days has room for another value. */
  double longestGap() {
    return Math.max(LONGEST_CLOSURE, 1.75 * days);
  }

  /** Names the first break in the rhythm. The last value may be that of an unfinished period. */
  Optional<String> unevenness() {
    return IntStream.range(1, dates.size())
        .filter(
            i -> gap(dates, i) > longestGap() || (gap(dates, i) < days / 4 && i < dates.size() - 1))
        .mapToObj(
            i ->
                "the series is not evenly spaced: it goes from %s to %s, but its usual step is %d %s"
                    .formatted(dates.get(i - 1), dates.get(i), days, days == 1 ? "day" : "days"))
        .findFirst();
  }

  /** The coming dates, by months, by days, or by weekdays if the series has no others. */
  List<LocalDate> next(int steps) {
    long months = Math.round(days / MONTH);
    if (months > 0 && Math.abs(days - months * MONTH) < 4) {
      boolean atEnd = last().getDayOfMonth() == last().lengthOfMonth();
      return IntStream.rangeClosed(1, steps)
          .mapToObj(step -> last().plusMonths(step * months))
          .map(date -> atEnd ? date.withDayOfMonth(date.lengthOfMonth()) : date)
          .toList();
    }
    boolean weekdays = days == 1 && dates.stream().allMatch(Spacing::isWeekday);
    return Stream.iterate(last().plusDays(days), date -> date.plusDays(days))
        .filter(date -> !weekdays || isWeekday(date))
        .limit(steps)
        .toList();
  }

  private static boolean isWeekday(LocalDate date) {
    return date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0;
  }
}
