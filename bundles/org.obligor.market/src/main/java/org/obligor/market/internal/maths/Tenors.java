package org.obligor.market.internal.maths;

import java.time.LocalDate;
import org.obligor.engine.maths.Decimals;

/** Tenors as the market names them. */
public final class Tenors {
  private Tenors() {}

  /** "6M", "5Y", or "4.37 years". */
  public static String name(double years) {
    long months = Math.round(12 * years);
    if (!isWholeMonths(years)) {
      return Decimals.exact(Math.rint(1e4 * years) / 1e4) + " years";
    }
    return months % 12 == 0 ? months / 12 + "Y" : months + "M";
  }

  /** Whole months are calendar months; any other tenor is in years of 365 days. */
  static LocalDate after(LocalDate start, double years) {
    return isWholeMonths(years)
        ? start.plusMonths(Math.round(12 * years))
        : start.plusDays(Math.round(365 * years));
  }

  private static boolean isWholeMonths(double years) {
    return Math.abs(12 * years - Math.rint(12 * years)) < 1e-6;
  }
}
