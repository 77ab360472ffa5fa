package org.obligor.language.internal.compile;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The functions of the language itself. A method of the same name comes first. */
public enum Builtin {
  ABS("x", "The size of x, without its sign."),
  SQRT("x", "The square root."),
  EXP("x", "e to the power of x."),
  LN("x", "The natural logarithm."),
  LOG("x", "The natural logarithm, like ln."),
  LOG10("x", "The logarithm to base 10."),
  POW("x, power", "x ^ power."),
  ROUND("x, places?", "x rounded to so many decimal places, or none; halves go away from zero."),
  FLOOR("x", "The whole number at or below x."),
  CEIL("x", "The whole number at or above x."),
  NORMAL_CDF("x", "The standard normal distribution function."),
  NORMAL_QUANTILE("p", "The inverse of normal_cdf."),
  YEAR("date", "The year of a date."),
  MIN("a, ...", "The least of several values, or of one series."),
  MAX("a, ...", "The greatest of several values, or of one series."),
  PRESENT(
      "x",
      "Whether the value is there; for a table or series, whether the obligor has anything in it."),
  COALESCE("a, ...", "The first value that is not missing."),
  PREVIOUS("x", "The value in the same obligor's latest earlier period."),
  CONVERT(
      "amount, rate, to", "The amount times the rate, from then on counted in the currency `to`."),
  WHERE("series, condition", "The elements for which the condition holds."),
  KNOWN("series", "The elements that are not missing."),
  FIRST("series", "The first element that is not missing."),
  LAST("series", "The last element that is not missing."),
  COUNT("series", "How many elements are not missing; for a table, how many rows the obligor has."),
  SUM("series", "The sum of the elements. Flags count as 1 and 0."),
  MEAN("series", "The average of the elements. Flags count as 1 and 0.");

  private final String signature;
  private final String summary;

  Builtin(String signature, String summary) {
    this.signature = signature;
    this.summary = summary;
  }

  public static Optional<Builtin> named(String word) {
    return Arrays.stream(values()).filter(builtin -> builtin.word().equals(word)).findFirst();
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** "round(x, places)". */
  public String usage() {
    return word() + "(" + signature.replace("?", "") + ")";
  }

  public String summary() {
    return summary;
  }

  /** Empty if it takes any number of arguments, without names. */
  public List<String> arguments() {
    return signature.endsWith("...") ? List.of() : List.of(signature.replace("?", "").split(", "));
  }

  /** The arguments that a call must give. */
  List<String> required() {
    return arguments().subList(0, arguments().size() - (signature.endsWith("?") ? 1 : 0));
  }
}
