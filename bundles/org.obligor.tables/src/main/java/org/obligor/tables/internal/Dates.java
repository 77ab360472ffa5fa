package org.obligor.tables.internal;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.obligor.engine.internal.data.Notation;

/** Reads dates from cells. A time after the date is ignored, and moves no date. */
public final class Dates {
  private static final String TIME =
      "(?:(?:[T:]|,? +)\\d{1,2}:\\d\\d[\\d:.,]*+(?: ?[AP]M)?(?: ?(?:Z|UTC|GMT|[A-Z]{1,3}T))?"
          + "(?: ?[+-]\\d\\d?(?::?\\d\\d)?)?(?:\\[[\\w/+-]++])?)?";
  private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}\\.?,? +)?";
  private static final String NAME = "(?<month>[a-z]{3,9})\\.?";
  private static final String DAY = "(?<day>\\d\\d?)(?:st|nd|rd|th)?";
  private static final String YEAR = "(?<year>\\d{4}|\\d\\d)";
  private static final Pattern FIGURES =
      pattern(WEEKDAY + "(\\d{1,4})([-/.]) ?(\\d\\d?)\\2 ?(\\d{1,4})\\.?" + TIME);
  private static final Pattern COMPACT = pattern("\\d{8}(?:T\\d{4,6}Z?|" + TIME + ")");
  private static final List<Pattern> NAMED =
      List.of(
          pattern(WEEKDAY + DAY + "\\.?[-/ ]?" + NAME + ",?[-/ ]?" + YEAR + TIME),
          pattern(WEEKDAY + NAME + "[-/ ]" + DAY + "(?:, ?|[-/ ])" + YEAR + TIME),
          pattern("(?<year>\\d{4})[-/ ]" + NAME + "[-/ ]" + DAY + TIME));
  private static final int LONGEST = 80;

  private Dates() {}

  /**
   * What a cell can mean.
   *
   * @param days the epoch day under each {@link Notation.DateOrder}, or NaN
   * @param shortYear whether the century is left out
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Meanings(double[] days, boolean shortYear) {
    private static Meanings only(double day, boolean shortYear) {
      return new Meanings(new double[] {day, day, day}, shortYear);
    }
  }

  private static Pattern pattern(String text) {
    return Pattern.compile(text, Pattern.CASE_INSENSITIVE);
  }

  /** The epoch day, or NaN. A date that leaves no doubt of its order is read under any. */
  public static double day(String cell, Notation.DateOrder order) {
    return meanings(cell, Notation.PLAIN.earliestYear()).days()[Evidence.of(order)];
  }

  static Meanings meanings(String written, int earliestYear) {
    String cell =
        written.length() > LONGEST ? "" : written.replace('\u00a0', ' ').replace('\u202f', ' ');
    Matcher figures = FIGURES.matcher(cell);
    if (figures.matches()) {
      return figures(figures.group(1), figures.group(3), figures.group(4), earliestYear);
    }
    if (COMPACT.matcher(cell).matches()) {
      return compact(cell);
    }
    for (Pattern pattern : NAMED) {
      Matcher parts = pattern.matcher(cell);
      if (parts.matches()) {
        String year = parts.group("year");
        return Meanings.only(
            day(
                year(year, earliestYear),
                month(parts.group("month")),
                Integer.parseInt(parts.group("day"))),
            year.length() == 2);
      }
    }
    return Meanings.only(Double.NaN, false);
  }

  private static Meanings figures(String first, String middle, String last, int earliestYear) {
    int second = Integer.parseInt(middle);
    double yearFirst = day(year(first, earliestYear), second, Integer.parseInt(last));
    if (first.length() > 2) {
      return Meanings.only(yearFirst, false);
    }
    int year = year(last, earliestYear);
    return new Meanings(
        new double[] {
          last.length() > 2 ? Double.NaN : yearFirst,
          day(year, second, Integer.parseInt(first)),
          day(year, Integer.parseInt(first), second)
        },
        last.length() <= 2);
  }

  // Within these centuries, a year at one end is no month at the other.
  private static Meanings compact(String cell) {
    if (cell.substring(4, 6).matches("19|20|21")) {
      return figures(cell.substring(0, 2), cell.substring(2, 4), cell.substring(4, 8), 0);
    }
    return cell.substring(0, 2).matches("18|19|20|21|99")
        ? figures(cell.substring(0, 4), cell.substring(4, 6), cell.substring(6, 8), 0)
        : Meanings.only(Double.NaN, false);
  }

  private static int year(String digits, int earliest) {
    int year = Integer.parseInt(digits);
    return switch (digits.length()) {
      case 4 -> year;
      case 2 -> earliest + Math.floorMod(year - earliest, 100);
      default -> -1;
    };
  }

  private static int month(String name) {
    String start = name.toUpperCase(Locale.ROOT);
    for (Month month : Month.values()) {
      if (month.name().startsWith(start)) {
        return month.getValue();
      }
    }
    return 0;
  }

  /** The epoch day, or NaN if there is no such date. */
  static double day(int year, int month, int day) {
    return year < 0
            || month < 1
            || month > 12
            || day < 1
            || (day > 28 && day > Month.of(month).length(Year.isLeap(year)))
        ? Double.NaN
        : (double) LocalDate.of(year, month, day).toEpochDay();
  }
}
