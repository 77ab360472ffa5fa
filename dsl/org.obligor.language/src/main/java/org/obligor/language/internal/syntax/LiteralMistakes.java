package org.obligor.language.internal.syntax;

import static org.obligor.language.internal.syntax.Mistake.quoted;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers, dates and texts that are not written as the language writes them. */
final class LiteralMistakes {
  private static final Pattern LOOSE_PERCENT = Pattern.compile("(?<![%p]) +(%|bp\\b)");
  private static final Pattern COMMAS =
      Pattern.compile("\\d[\\d.]*+(?:,\\d++)++(?:\\.\\d+)?(?:%|bp)?");
  private static final Pattern THOUSANDS =
      Pattern.compile("[1-9]\\d{0,2}(?:,\\d{3})++(?:\\.\\d+)?");
  private static final Pattern ZERO_AFTER_COMMA = Pattern.compile(",0\\d");
  private static final Pattern SUFFIXED = Pattern.compile("(\\d[\\d_.]*+)(\\p{L}+)");
  private static final Pattern LONG_EXPONENT = Pattern.compile("[eE][-+]?\\d{4}");

  private LiteralMistakes() {}

  /** The mistake that starts with the token at an index, if there is one. */
  static Optional<Mistake> at(List<Lexeme> tokens, int index, String text) {
    Lexeme token = tokens.get(index);
    Optional<Lexeme> touching =
        tokens.subList(index + 1, tokens.size()).stream()
            .findFirst()
            .filter(next -> next.offset() == token.end());
    return switch (token.type()) {
      case UNCLOSED_STRING -> Optional.of(unclosedString(token));
      case UNCLOSED_COMMENT ->
          Optional.of(
              Mistake.between(
                  token.offset(),
                  token.offset() + 2,
                  "This comment is never closed.",
                  "End it with '*/'."));
      case MALFORMED_NUMBER -> Optional.of(malformed(token));
      case DATE -> impossibleDate(token);
      case NUMBER -> number(token, text);
      case SYMBOL ->
          touching
              .filter(
                  next ->
                      token.is(".")
                          && next.type() == Lexeme.Type.NUMBER
                          && !followsValue(token, text))
              .map(digits -> bareFraction(token, digits));
      default -> Optional.empty();
    };
  }

  /**
   * A number with commas in it, such as 1,000 or 0,5. Only the grammar can tell it from two items
   * of a list.
   */
  static Optional<Mistake> commas(Lexeme first, String text) {
    Matcher run = COMMAS.matcher(text).region(first.offset(), text.length());
    if (first.type() != Lexeme.Type.NUMBER || !run.lookingAt()) {
      return Optional.empty();
    }
    String written = run.group();
    String grouped = written.replace(',', '_');
    String decimal = written.replace(',', '.');
    boolean thousands = THOUSANDS.matcher(written).matches();
    boolean fraction = decimal.indexOf('.') == decimal.lastIndexOf('.');
    String remedy =
        "Separate the items of a list with a comma and a space, and write decimals with a point.";
    if (thousands) {
      remedy = "Group digits with underscores: " + quoted(grouped) + ".";
    } else if (fraction) {
      remedy = "Write decimals with a point: " + quoted(decimal) + ".";
    }
    Mistake mistake =
        Mistake.between(
            run.start(),
            run.end(),
            "A number cannot hold a comma, as " + quoted(written) + " does.",
            remedy);
    mistake = thousands ? mistake.replacedBy(grouped) : mistake;
    return Optional.of(fraction ? mistake.replacedBy(decimal) : mistake);
  }

  private static Optional<Mistake> number(Lexeme number, String text) {
    Matcher loose =
        LOOSE_PERCENT.matcher(text).useTransparentBounds(true).region(number.end(), text.length());
    if (loose.lookingAt()) {
      String joined = number.text() + loose.group(1);
      return Optional.of(
          Mistake.between(
                  number.offset(),
                  loose.end(),
                  "There is a space between the number and its " + quoted(loose.group(1)) + ".",
                  "Write " + quoted(joined) + ".")
              .replacedBy(joined));
    }
    if (text.startsWith(".", number.end())) {
      return Optional.of(
          Mistake.between(
                  number.offset(),
                  number.end() + 1,
                  "A number cannot end with a point.",
                  "Remove the point, or write digits after it.")
              .replacedBy(number.text()));
    }
    if (isOutOfRange(number.text())) {
      return Optional.of(
          Mistake.at(
              number,
              quoted(number.text()) + " is beyond the range of numbers.",
              "Keep between 1e-308 and 1e308, or write 0 or 'infinity'."));
    }
    if (number.offset() > 1
        && text.charAt(number.offset() - 1) == ','
        && Character.isDigit(text.charAt(number.offset() - 2))) {
      return Optional.empty(); // Looked at already, from the first number of the run.
    }
    // The grammar would take max(a, 1,000) for three arguments, but nobody writes zero as 000.
    return commas(number, text)
        .filter(run -> ZERO_AFTER_COMMA.matcher(text).region(run.start(), run.end()).find());
  }

  private static boolean isOutOfRange(String number) {
    if (LONG_EXPONENT.matcher(number).find()) {
      return true;
    }
    BigDecimal exact = Literals.number(number);
    double rounded = exact.doubleValue();
    return Double.isInfinite(rounded) || (rounded == 0 && exact.signum() != 0);
  }

  private static boolean followsValue(Lexeme point, String text) {
    return point.offset() > 0
        && (Character.isLetterOrDigit(text.charAt(point.offset() - 1))
            || text.charAt(point.offset() - 1) == ')');
  }

  private static Mistake bareFraction(Lexeme point, Lexeme digits) {
    String number = "0." + digits.text();
    return Mistake.between(
            point.offset(),
            digits.end(),
            "A number cannot start with a point.",
            "Write " + quoted(number) + ".")
        .replacedBy(number);
  }

  private static Mistake malformed(Lexeme token) {
    String message = quoted(token.text()) + " is neither a number nor a name.";
    Matcher parts = SUFFIXED.matcher(token.text());
    String suffix =
        switch (parts.matches() ? parts.group(2).toLowerCase(Locale.ROOT) : "") {
          case "pct", "pc", "percent" -> "%";
          case "bp", "bps" -> "bp";
          default -> "";
        };
    if (suffix.isEmpty()) {
      return Mistake.at(
          token,
          message,
          "Write a number like 1_000.5, 1e-6, 5% or 45bp, or start a name with a letter.");
    }
    return Mistake.at(token, message, "Write " + quoted(parts.group(1) + suffix) + ".")
        .replacedBy(parts.group(1) + suffix);
  }

  private static Optional<Mistake> impossibleDate(Lexeme date) {
    try {
      Literals.date(date.text());
      return Optional.empty();
    } catch (DateTimeException impossible) {
      return Optional.of(
          Mistake.at(
              date,
              "There is no date " + date.text() + ".",
              "Write the year, the month and the day, as in 2015-12-31."));
    }
  }

  private static Mistake unclosedString(Lexeme token) {
    return Mistake.at(
        token,
        "This text is never closed.",
        "End it with a straight double quote on the same line. A quote inside a text is written"
            + " twice.");
  }
}
