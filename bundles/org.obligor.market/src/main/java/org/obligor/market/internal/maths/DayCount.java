package org.obligor.market.internal.maths;

import java.time.LocalDate;
import java.util.Locale;
import org.obligor.engine.method.MethodException;

/** How the days of a coupon period become a share of a year. */
public enum DayCount {
  ACT_ACT_ICMA("ACT/ACT-ICMA"),
  /** Bond basis. */
  THIRTY_360("30/360"),
  ACT_365F("ACT/365F"),
  ACT_360("ACT/360");

  private final String word;

  DayCount(String word) {
    this.word = word;
  }

  /** As a model spells it. */
  public String word() {
    return word;
  }

  /** Ignores case, spaces and punctuation. For a bond, a plain ACT/ACT is that of ICMA. */
  public static DayCount named(String name) {
    for (DayCount count : values()) {
      if (count.word.equals(name)) {
        return count;
      }
    }
    return switch (name.toUpperCase(Locale.ROOT)
        .replaceAll("[\\s\\p{Punct}]", "")
        .replace("ACTUAL", "ACT")) {
      case "ACTACTICMA", "ACTACTISMA", "ACTACT" -> ACT_ACT_ICMA;
      case "30360", "30360BONDBASIS" -> THIRTY_360;
      case "ACT365F", "ACT365FIXED", "ACT365" -> ACT_365F;
      case "ACT360" -> ACT_360;
      default ->
          throw new MethodException(
              "the day count \""
                  + name
                  + "\" is none of ACT/ACT-ICMA, 30/360, ACT/365F and ACT/360");
    };
  }

  /** The years between two dates on ACT/365F, which is how all discounting measures time. */
  public static double years(LocalDate from, LocalDate to) {
    return days(from, to) / 365.0;
  }

  static long days(LocalDate from, LocalDate to) {
    return to.toEpochDay() - from.toEpochDay();
  }

  /**
   * @param periodDays of the full coupon period in which the dates lie
   */
  double fraction(LocalDate from, LocalDate to, long periodDays, int frequency) {
    return switch (this) {
      case ACT_ACT_ICMA -> days(from, to) / (double) (periodDays * frequency);
      case ACT_365F -> years(from, to);
      case ACT_360 -> days(from, to) / 360.0;
      case THIRTY_360 -> {
        int first = Math.min(30, from.getDayOfMonth());
        int last = first == 30 ? Math.min(30, to.getDayOfMonth()) : to.getDayOfMonth();
        int months =
            12 * (to.getYear() - from.getYear()) + to.getMonthValue() - from.getMonthValue();
        yield (30 * months + last - first) / 360.0;
      }
    };
  }
}
