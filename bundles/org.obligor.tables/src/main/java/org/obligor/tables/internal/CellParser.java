package org.obligor.tables.internal;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.ColumnBuilder;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.data.FieldType;
import org.obligor.engine.internal.data.Notation;
import org.obligor.engine.internal.data.Unit;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Kind;

/** Reads the cells of one declared column. */
public final class CellParser {
  /** In lower case, as are the words for flags. */
  public static final Set<String> NO_VALUE =
      Set.of("na", "n/a", "#n/a", "nan", "null", "none", "-", "?");

  public static final Set<String> YES = Set.of("true", "yes", "y", "t", "1", "1.0");
  public static final Set<String> NO = Set.of("false", "no", "n", "f", "0", "0.0");

  private final Field field;
  private final int exponent;
  private final double[] missingNumbers;

  CellParser(Field field) {
    this.field = field;
    exponent = field.unit() == null ? 0 : field.unit().exponent();
    missingNumbers =
        field.kind() != Kind.NUMBER
            ? new double[0]
            : field.missing().stream()
                .mapToDouble(code -> Figures.number(code, '.', exponent))
                .toArray();
  }

  /**
   * Without spaces of any kind around it, or the quotes that a space before them hid from the CSV
   * parser.
   */
  public static String trim(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isSpace(cell.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(cell.charAt(end - 1))) {
      end--;
    }
    boolean quoted =
        start > 0 && end - start > 1 && cell.charAt(start) == '"' && cell.charAt(end - 1) == '"';
    return quoted ? trim(cell.substring(start + 1, end - 1)) : cell.substring(start, end);
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || (c > 127 && (Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff'));
  }

  /** Whether the cell is one of the usual ways to write that there is no value. */
  public static boolean saysNoValue(String cell) {
    return NO_VALUE.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** 1, 0, or NaN for a cell that is no flag. */
  public static double flag(String cell) {
    String word = cell.toLowerCase(Locale.ROOT);
    return YES.contains(word) ? 1 : NO.contains(word) ? 0 : Double.NaN;
  }

  /** What became of a cell. */
  enum Outcome {
    READ,
    MISSING,
    INVALID,
    IMPLAUSIBLE
  }

  /** Sets the row, unless the cell is missing or invalid. */
  Outcome read(Cell given, ColumnBuilder column, int row) {
    String cell = trim(given.text());
    if (cell.isEmpty() || field.missing().contains(cell)) {
      return Outcome.MISSING;
    }
    if (given instanceof Cell.Fault) {
      return unreadable(cell);
    }
    if (field.kind() == Kind.TEXT) {
      String text = field.type() == FieldType.CATEGORY ? category(cell) : cell;
      if (text == null) {
        return unreadable(cell);
      }
      column.set(row, text);
      return Outcome.READ;
    }
    double value = value(given);
    if (Double.isNaN(value) || losesDigits(value)) {
      return unreadable(cell);
    }
    for (double code : missingNumbers) {
      if (value == code) {
        return Outcome.MISSING;
      }
    }
    column.set(row, value);
    return field.plausible().contains(value) ? Outcome.READ : Outcome.IMPLAUSIBLE;
  }

  private boolean losesDigits(double value) {
    return field.role() == Field.Role.KEY && Math.abs(value) >= 1e15;
  }

  private static Outcome unreadable(String cell) {
    return saysNoValue(cell) ? Outcome.MISSING : Outcome.INVALID;
  }

  private double value(Cell given) {
    String cell = trim(given.text());
    char mark = given instanceof Cell.Text ? field.notation().decimalMark() : '.';
    return switch (field.type()) {
      case FLAG -> flag(cell);
      case DATE -> Dates.day(cell, field.notation().dateOrder());
      case TENOR -> Figures.tenor(cell, mark);
      // A sign in the cell and "in percent" say the same, and are not applied twice.
      default ->
          cell.endsWith("%")
                  && field.type() == FieldType.NUMBER
                  && (field.unit() == null || field.unit() == Unit.PERCENT)
              ? Figures.number(trim(cell.substring(0, cell.length() - 1)), mark, -2)
              : Figures.number(cell, mark, exponent);
    };
  }

  private @Nullable String category(String cell) {
    int exact = field.categories().indexOf(cell);
    if (exact >= 0) {
      return field.categories().get(exact);
    }
    List<String> alike = field.categories().stream().filter(cell::equalsIgnoreCase).toList();
    return alike.size() == 1 ? alike.get(0) : null;
  }

  /** Why an invalid cell is so, as a clause. */
  String complaint(Cell given) {
    String cell = trim(given.text());
    if (field.kind() == Kind.NUMBER && losesDigits(value(given))) {
      return field.name() + " has more digits than a number keeps; declare the key as text";
    }
    String wanted =
        switch (field.type()) {
          case FLAG -> "yes or no, true or false, 1 or 0";
          case CATEGORY -> Words.either(field.categories().stream().map(Words::quoted).toList());
          case TENOR -> "a tenor such as 6M or 5Y";
          case DATE ->
              field.notation().dateOrder() == Notation.DateOrder.YMD
                      && cell.matches("\\d\\d?[-/.]\\d\\d?[-/.]\\d{4}.*")
                  ? "a date that starts with its year; declare with (date_order: \"dmy\") or"
                      + " \"mdy\""
                  : "a date";
          default ->
              field.notation().decimalMark() == '.' && cell.matches("[-+]?\\d[\\d.,]*,[\\d.]+%?")
                  ? "a number; remove thousands separators, or declare with (decimal_mark: \",\")"
                  : "a number";
        };
    return field.name() + " is " + Words.quoted(cell) + ", not " + wanted;
  }

  /** Why an implausible cell is so, as a clause. */
  String doubt(Cell cell) {
    return "%s is %s, outside its plausible range of %s to %s"
        .formatted(
            field.name(),
            Numbers.exact(value(cell)),
            Numbers.exact(field.plausible().low()),
            Numbers.exact(field.plausible().high()));
  }
}
