package org.obligor.engine.internal.text;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Round dates for the axis of a chart, as days since 1970. */
public final class CalendarTicks {
  private CalendarTicks() {}

  /** Ticks on each day, on Mondays, or on the first days of months, quarters or years. */
  public static List<Double> of(long first, long last, int mostTicks) {
    Stream<Predicate<LocalDate>> days =
        Stream.of(
            day -> true,
            day -> day.toEpochDay() % 3 == 0,
            CalendarTicks::isMonday,
            day -> isMonday(day) && day.toEpochDay() % 2 == 0);
    Stream<Predicate<LocalDate>> months =
        Stream.of(1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200, 6000)
            .map(
                stride ->
                    day ->
                        day.getDayOfMonth() == 1
                            && (day.getYear() * 12 + day.getMonthValue() - 1) % stride == 0);
    return Stream.concat(days, months)
        .map(
            round ->
                LongStream.rangeClosed(first, last)
                    .filter(day -> round.test(LocalDate.ofEpochDay(day)))
                    .limit(mostTicks + 1L)
                    .asDoubleStream()
                    .boxed()
                    .toList())
        .filter(found -> !found.isEmpty() && found.size() <= mostTicks)
        .findFirst()
        .orElse(List.of((double) first, (double) last));
  }

  private static boolean isMonday(LocalDate day) {
    return day.getDayOfWeek() == DayOfWeek.MONDAY;
  }
}
