package org.obligor.export.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.obligor.engine.internal.text.Numbers;

/** Spells constants, names and comments so that no text can become SQL. */
final class SqlText {
  static final String DOUBLE = "DOUBLE PRECISION";

  private SqlText() {}

  /** A String, or a Double that is NaN if it is missing. */
  static String constant(Object value) {
    return value instanceof Double number ? number(number) : text((String) value);
  }

  /** With an exponent, since without one it would be a decimal. */
  static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "NULL" : "CAST('" + value + "' AS " + DOUBLE + ")";
    }
    String digits = Numbers.roundTrip(value);
    return digits.contains("e") ? digits : digits + "e0";
  }

  /** Backslashes and invisible characters go by their codes, as settings and tools change them. */
  static String text(String text) {
    List<String> parts = new ArrayList<>();
    StringBuilder plain = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      if (c == '\\' || isInvisible(c)) {
        if (!plain.isEmpty()) {
          parts.add("'" + plain + "'");
          plain.setLength(0);
        }
        parts.add("CHR(" + c + ")");
      } else {
        plain.append(c == '\'' ? "''" : Character.toString(c));
      }
    }
    if (!plain.isEmpty() || parts.isEmpty()) {
      parts.add("'" + plain + "'");
    }
    return parts.size() == 1 ? parts.get(0) : "(" + String.join(" || ", parts) + ")";
  }

  private static boolean isInvisible(int c) {
    return Character.isISOControl(c)
        || Character.getType(c) == Character.FORMAT
        || (c != ' ' && Character.isSpaceChar(c));
  }

  static String name(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  /** Without a line end after the last line. */
  static String comment(String text) {
    return text.lines()
        .map(line -> ("-- " + line.replaceAll("[\\p{Cc}\\p{Cf}\\p{Z}]", " ")).stripTrailing())
        .collect(Collectors.joining("\n"));
  }
}
