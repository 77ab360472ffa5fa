package org.obligor.tables.internal.workbook;

import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Pattern;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.tables.internal.Cell;

/**
 * What a cell's format says about its number.
 *
 * @param digits to which a code is padded with zeros
 */
record NumberFormat(Meaning meaning, int digits) {
  static final NumberFormat GENERAL = new NumberFormat(Meaning.NUMBER, 0);

  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|standard|e[-+]|am/pm|a/p");
  private static final int LONGEST_CODE = 1000;
  private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
  private static final LocalDate DAY_ZERO_1904 = LocalDate.of(1904, 1, 1);
  private static final int FALSE_LEAP_DAY = 60;
  private static final double MILLIS_A_DAY = 86_400_000;

  /** How the number is shown. */
  enum Meaning {
    NUMBER,
    /** In thousands or millions, though it is stored in full. */
    SCALED,
    PERCENT,
    DATE,
    TIME
  }

  /** Those that a workbook need not spell out, with the East Asian and Thai ones. */
  static NumberFormat builtIn(int id) {
    return new NumberFormat(
        switch (id) {
          case 9, 10, 67, 68 -> Meaning.PERCENT;
          case 14,
              15,
              16,
              17,
              22,
              27,
              28,
              29,
              30,
              31,
              34,
              35,
              36,
              50,
              51,
              52,
              53,
              54,
              55,
              56,
              57,
              58,
              71,
              72,
              73,
              74,
              77,
              81 ->
              Meaning.DATE;
          case 18, 19, 20, 21, 32, 33, 45, 46, 47, 75, 76, 78, 79, 80 -> Meaning.TIME;
          default -> Meaning.NUMBER;
        },
        0);
  }

  static NumberFormat of(String code) {
    if (code.matches("0{2,30}")) {
      return new NumberFormat(Meaning.NUMBER, code.length());
    }
    String cut = code.substring(0, Math.min(code.length(), LONGEST_CODE));
    String signs = LITERAL.matcher(cut.toLowerCase(Locale.ROOT)).replaceAll("");
    Meaning meaning = Meaning.NUMBER;
    if (signs.contains("%")) {
      meaning = Meaning.PERCENT;
    } else if (signs.matches("(?s).*[0#?].*") && !signs.contains("s.0")) {
      meaning = signs.matches("(?s).*[0#?],+(?![0#?,]).*") ? Meaning.SCALED : Meaning.NUMBER;
    } else if (signs.matches("(?s).*[yd].*|[^hs]*m[^hs]*") && !signs.contains("[")) {
      meaning = Meaning.DATE;
    } else if (signs.matches("(?s).*[hms].*")) {
      meaning = Meaning.TIME;
    }
    return new NumberFormat(meaning, 0);
  }

  Cell cell(double value, boolean from1904) {
    if (digits > 0 && value >= 0 && value < 1e15 && value == Math.rint(value)) {
      String code = Long.toString((long) value);
      return new Cell.Text("0".repeat(Math.max(0, digits - code.length())) + code);
    }
    return switch (meaning) {
      case NUMBER, SCALED -> new Cell.Real(value, false);
      case PERCENT -> new Cell.Real(value, true);
      case DATE -> day(value, from1904);
      case TIME -> new Cell.Fault(Numbers.roundTrip(value) + ", formatted as a time");
    };
  }

  private static Cell day(double serial, boolean from1904) {
    // A sum that falls a hair short of midnight is shown as the next day.
    double day = Math.floor(Math.rint(serial * MILLIS_A_DAY) / MILLIS_A_DAY);
    // Zero is what a formula makes of an empty cell.
    if (day < 1 || day > 2_958_465 || (!from1904 && day == FALSE_LEAP_DAY)) {
      return new Cell.Fault(
          Numbers.roundTrip(serial) + ", formatted as a date that does not exist");
    }
    return new Cell.Day(
        from1904
            ? DAY_ZERO_1904.plusDays((long) day)
            : DAY_ZERO.plusDays((long) day + (day < FALSE_LEAP_DAY ? 1 : 0)));
  }
}
