package org.obligor.tables.internal;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.obligor.engine.internal.data.Notation;

/** Reads dates from cells. A time after the date is ignored, and moves no date. */
public final class Dates {
  private static final Pattern DATE =
      Pattern.compile(
          "(\\d{1,4})([-/.])(\\d{1,2})\\2(\\d{1,4})([T ]\\d{1,2}:\\d\\d[\\d:. APMZ+-]*)?");

  private Dates() {}

  /** The epoch day, or NaN. A date that starts with its year is read under any order. */
  public static double day(String cell, Notation.DateOrder order) {
    Matcher parts = DATE.matcher(cell);
    if (!parts.matches()) {
      return Double.NaN;
    }
    int first = Integer.parseInt(parts.group(1));
    int second = Integer.parseInt(parts.group(3));
    int third = Integer.parseInt(parts.group(4));
    try {
      if (parts.group(1).length() == 4) {
        return (double) LocalDate.of(first, second, third).toEpochDay();
      }
      if (parts.group(4).length() != 4 || order == Notation.DateOrder.YMD) {
        return Double.NaN;
      }
      return (double)
          (order == Notation.DateOrder.DMY
                  ? LocalDate.of(third, second, first)
                  : LocalDate.of(third, first, second))
              .toEpochDay();
    } catch (DateTimeException impossible) {
      return Double.NaN;
    }
  }
}
