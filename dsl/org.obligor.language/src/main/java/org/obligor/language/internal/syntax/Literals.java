package org.obligor.language.internal.syntax;

import java.math.BigDecimal;
import java.time.LocalDate;

/** The values of literals. None of these fails on a literal of a model without syntax errors. */
public final class Literals {
  private Literals() {}

  /** The exact value of 1_000, 1e-6, 5% or 45bp, so that 0.07% is rounded to a double only once. */
  public static BigDecimal number(String literal) {
    String digits = literal.replace("_", "");
    if (digits.endsWith("%")) {
      return new BigDecimal(digits.substring(0, digits.length() - 1)).scaleByPowerOfTen(-2);
    }
    if (digits.endsWith("bp")) {
      return new BigDecimal(digits.substring(0, digits.length() - 2)).scaleByPowerOfTen(-4);
    }
    return new BigDecimal(digits);
  }

  /** The text between the quotes, with each doubled quote made single. */
  public static String string(String literal) {
    return literal.substring(1, literal.length() - 1).replace("\"\"", "\"");
  }

  /** The literal that stands for a text of one line. */
  public static String quote(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }

  /** The day that 2015-12-31 stands for. */
  public static LocalDate date(String literal) {
    return LocalDate.of(
        Integer.parseInt(literal, 0, 4, 10),
        Integer.parseInt(literal, 5, 7, 10),
        Integer.parseInt(literal, 8, 10, 10));
  }
}
