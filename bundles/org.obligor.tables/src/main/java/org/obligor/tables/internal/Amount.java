package org.obligor.tables.internal;

import java.util.Currency;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A number as accountants and spreadsheets write it, taken apart.
 *
 * @param digits with its sign and decimal mark, and nothing else
 * @param currency the sign or code; empty if there is none
 */
public record Amount(String digits, char mark, boolean percent, String currency) {
  private static final String MINUS = "-\u2212\u2010\u2011\u2012\u2013\ufe63";
  private static final String APOSTROPHES = "'\u2019\u02bc_";

  // No other letters: those of 5 M$ and 5 T€ are a scale, and so is the cent sign.
  private static final Pattern SIGN =
      Pattern.compile("[\\p{Sc}&&[^¢￠]]|(US|A|AU|C|CA|HK|MX|NT|NZ|R|S)\\$|(CN|JP)¥|kr|zł|Kč|Ft|Rs");
  private static final Map<String, String> CODES_OF_SIGNS =
      Map.of(
          "€", "EUR",
          "£", "GBP|EGP|FKP|GIP|LBP|SHP|SSP|SYP",
          "¥", "JPY|CNY|CNH|RMB",
          "₹", "INR",
          "US$", "USD",
          "$", "..D|ARS|BRL|CLP|COP|CUP|DOP|MOP|MXN|NIO|UYU");

  /** Null if the cell is no amount under this decimal mark. */
  public static @Nullable Amount of(String cell, char mark) {
    int start = 0;
    int end = cell.length();
    while (start < end && !isDigit(cell.charAt(start)) && cell.charAt(start) != mark) {
      start++;
    }
    while (end > start && !isDigit(cell.charAt(end - 1)) && cell.charAt(end - 1) != mark) {
      end--;
    }
    String digits = ungrouped(cell.substring(start, end), mark);
    if (digits == null) {
      return null;
    }
    String before = cell.substring(0, start);
    String after = cell.substring(end);
    int brackets = count(before, "(");
    int negations = brackets + count(before, MINUS) + count(after, MINUS);
    int percents = count(after, "%");
    String leading = without(before, MINUS + "+(");
    String trailing = without(after, MINUS + "%)");
    String currency = leading + trailing;
    int units = percents + (leading.isEmpty() ? 0 : 1) + (trailing.isEmpty() ? 0 : 1);
    return brackets != count(after, ")")
            || negations + count(before, "+") > 1
            || units > 1
            || (!currency.isEmpty() && !SIGN.matcher(currency).matches() && !isCode(currency))
        ? null
        : new Amount(negations > 0 ? "-" + digits : digits, mark, percents > 0, currency);
  }

  /** Times ten to the exponent, which a percent sign replaces. NaN if it is too large. */
  public double value(int exponent) {
    return Figures.number(digits, mark, percent ? -2 : exponent);
  }

  /** Whether the cell is surely in another currency than that of this code. */
  boolean contradicts(@Nullable String code) {
    if (code == null || code.length() != 3 || currency.isEmpty() || currency.equals(code)) {
      return false;
    }
    return isCode(currency) || !code.matches(CODES_OF_SIGNS.getOrDefault(currency, "..."));
  }

  // Groups have three digits, or two before the last as in India, and one kind of separator.
  private static @Nullable String ungrouped(String text, char mark) {
    if (Figures.isPlain(text, mark)) {
      return text;
    }
    int at = Figures.skipDigits(text, 0);
    if (at == 0 || at > 3 || at == text.length() || text.charAt(0) == '0') {
      return null;
    }
    char separator = text.charAt(at);
    boolean isSpace = Character.isSpaceChar(separator);
    if (!isSpace && separator != (mark == '.' ? ',' : '.') && APOSTROPHES.indexOf(separator) < 0) {
      return null;
    }
    StringBuilder digits = new StringBuilder().append(text, 0, at);
    boolean indian = separator == ',' && at < 3 && Figures.skipDigits(text, at + 1) == at + 3;
    while (at < text.length() && text.charAt(at) == separator) {
      int end = Figures.skipDigits(text, at + 1);
      boolean last = end == text.length() || text.charAt(end) != separator;
      if (end - at - 1 != (indian && !last ? 2 : 3)) {
        return null;
      }
      digits.append(text, at + 1, end);
      at = end;
    }
    return at == text.length()
            || (text.charAt(at) == mark && Figures.skipDigits(text, at + 1) == text.length())
        ? digits.append(text, at, text.length()).toString()
        : null;
  }

  private static boolean isCode(String text) {
    return text.length() == 3 && Codes.ALL.contains(text);
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static int count(String text, String among) {
    int count = 0;
    for (int i = 0; i < text.length(); i++) {
      count += among.indexOf(text.charAt(i)) < 0 ? 0 : 1;
    }
    return count;
  }

  private static String without(String text, String unwanted) {
    StringBuilder rest = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      rest.append(unwanted.indexOf(c) < 0 ? c : ' ');
    }
    return CellParser.trim(rest.toString());
  }

  /** Loaded only for files that need them. */
  private static final class Codes {
    static final Set<String> ALL =
        Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toUnmodifiableSet());
  }
}
