package org.obligor.tables.internal;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers and tenors from cells. NaN stands for text that is neither. */
public final class Figures {
  private static final Pattern INFINITY =
      Pattern.compile("[+-]?inf(inity)?", Pattern.CASE_INSENSITIVE);
  private static final Pattern TENOR = Pattern.compile("(.+?) ?([DWMY])", Pattern.CASE_INSENSITIVE);

  private Figures() {}

  /**
   * The power of ten is applied to the digits, so 1.1 in percent is exactly the number that 1.1%
   * is.
   */
  public static double number(String cell, char decimalMark, int exponent) {
    String text = cell.replace('\u2212', '-');
    int end = skipDigits(text, skipSign(text, 0));
    int digits = end - skipSign(text, 0);
    if (end < text.length() && text.charAt(end) == decimalMark) {
      digits += skipDigits(text, end + 1) - end - 1;
      end = skipDigits(text, end + 1);
    }
    if (digits == 0) {
      return !INFINITY.matcher(text).matches()
          ? Double.NaN
          : text.charAt(0) == '-' ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    int power = exponent;
    if (end < text.length()) {
      int first = skipSign(text, end + 1);
      if (Character.toLowerCase(text.charAt(end)) != 'e'
          || first >= text.length()
          || skipDigits(text, first) < text.length()
          || text.length() - first > 4) {
        return Double.NaN;
      }
      power += Integer.parseInt(text, end + 1, text.length(), 10);
    }
    String mantissa = text.substring(0, end).replace(decimalMark, '.');
    double value = NumberInput.parseDouble(power == 0 ? mantissa : mantissa + "e" + power, true);
    return Double.isInfinite(value) ? Double.NaN : value;
  }

  /** Whether it is digits with at most a decimal mark and a power of ten. */
  static boolean isPlain(String text, char decimalMark) {
    return skipSign(text, 0) == 0 && Double.isFinite(number(text, decimalMark, 0));
  }

  /** In years, from 6M, 2Y, 1W, 30D or a number of years. */
  static double tenor(String cell, char decimalMark) {
    Matcher parts = TENOR.matcher(cell);
    if (!parts.matches()) {
      return number(cell, decimalMark, 0);
    }
    double count = number(parts.group(1), decimalMark, 0);
    return switch (Character.toUpperCase(parts.group(2).charAt(0))) {
      case 'D' -> count / 365;
      case 'W' -> count * 7 / 365;
      case 'M' -> count / 12;
      default -> count;
    };
  }

  private static int skipSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  static int skipDigits(String text, int start) {
    int at = start;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
