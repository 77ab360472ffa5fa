package org.obligor.ide.internal.starter;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.obligor.engine.internal.data.FieldType;
import org.obligor.engine.internal.text.Words;
import org.obligor.tables.internal.Cell;
import org.obligor.tables.internal.CellParser;

/** What the cells of one column have in common. It keeps only a few of them. */
final class ColumnProfile {
  private static final int MOST_CATEGORIES = 12;
  private static final int LONGEST_CATEGORY = 40;
  // Leading zeros, and more digits than a double holds, would be lost in a number.
  private static final Pattern CODE = Pattern.compile("0\\d+|\\d{16,}");

  private final Set<Reading> readings = EnumSet.allOf(Reading.class);
  private final Set<String> values = new TreeSet<>();
  private final Set<String> noValues = new TreeSet<>();
  private long filled;
  private long numbers;
  private boolean hasBlanks;
  private boolean hasCode;
  private boolean hasMarkedTexts;
  private boolean hasYears;
  private boolean whole = true;
  private String marked = "";
  private String noNumber = "";

  void add(Cell given) {
    String cell = CellParser.trim(given.text());
    // A typed number is spelt with a point, which says nothing of the texts beside it.
    hasMarkedTexts |=
        given instanceof Cell.Text
            && !cell.equals(".")
            && (cell.contains(".") || cell.contains(","));
    if (cell.isEmpty() || CellParser.saysNoValue(cell)) {
      hasBlanks |= cell.isEmpty();
      if (!cell.isEmpty()) {
        noValues.add(cell);
      }
      return;
    }
    filled++;
    boolean typedNumber = given instanceof Cell.Real || given instanceof Cell.Exact;
    readings.removeIf(
        reading -> !reading.accepts(cell) && !(typedNumber && reading == Reading.COMMA_NUMBER));
    if (values.size() <= MOST_CATEGORIES) {
      values.add(cell);
    }
    // 5M alone may be five million.
    hasYears |= cell.endsWith("Y") || cell.endsWith("y");
    if (isNumeric() || Reading.POINT_NUMBER.accepts(cell) || Reading.COMMA_NUMBER.accepts(cell)) {
      addNumber(cell);
      marked = marked.isEmpty() && hasMarkedTexts ? cell : marked;
    } else if (noNumber.isEmpty()) {
      noNumber = cell;
    }
  }

  private void addNumber(String cell) {
    numbers++;
    if (cell.indexOf('.') < 0 && cell.indexOf(',') < 0) {
      hasCode = hasCode || CODE.matcher(cell).matches();
      whole &= cell.indexOf('%') < 0;
    } else {
      whole = false;
    }
  }

  private boolean isNumeric() {
    return readings.contains(Reading.POINT_NUMBER) || readings.contains(Reading.COMMA_NUMBER);
  }

  boolean hasValues() {
    return filled > 0;
  }

  boolean isComplete() {
    return !hasBlanks && noValues.isEmpty();
  }

  boolean hasBlanks() {
    return hasBlanks;
  }

  boolean isWholeNumbers() {
    return whole && isNumeric();
  }

  /** The decimal mark, if the cells leave no doubt of it. */
  Optional<Character> provenMark() {
    return isNumeric() && hasMarkedTexts && !readsBothWays()
        ? Optional.of(mark(Set.of()))
        : Optional.empty();
  }

  private boolean readsBothWays() {
    return readings.contains(Reading.POINT_NUMBER) && readings.contains(Reading.COMMA_NUMBER);
  }

  private char mark(Set<Character> marks) {
    boolean commaByOthers = readsBothWays() && hasMarkedTexts && marks.equals(Set.of(','));
    return readings.contains(Reading.POINT_NUMBER) && !commaByOthers ? '.' : ',';
  }

  /** The marks are those that the file's columns prove to be decimal marks. */
  ColumnGuess guess(int position, String header, boolean exact, Set<Character> marks) {
    FieldType type = type(marks);
    boolean isText = type == FieldType.TEXT;
    return new ColumnGuess(
        position,
        header,
        exact,
        type,
        type == FieldType.CATEGORY ? List.copyOf(values) : List.of(),
        isText ? noValues.stream().filter(text -> !mayBeReal(text)).toList() : List.of(),
        option(type, marks),
        (isText ? whyText(marks) : whyUnsure(type)).stream().toList());
  }

  private FieldType type(Set<Character> marks) {
    if (filled == 0 || (hasCode && isWholeNumbers()) || isMarkOpen(marks) || isOrderOpen()) {
      return FieldType.TEXT;
    } else if (readings.contains(Reading.FLAG) && (values.size() > 1 || !isNumeric())) {
      // Not for nothing but zeros, which may as well be amounts.
      return FieldType.FLAG;
    } else if (isNumeric()) {
      return FieldType.NUMBER;
    } else if (readings.contains(Reading.DAY_FIRST) || readings.contains(Reading.MONTH_FIRST)) {
      return FieldType.DATE;
    } else if (readings.contains(Reading.TENOR) && hasYears) {
      return FieldType.TENOR;
    }
    boolean few =
        values.size() <= MOST_CATEGORIES
            && filled >= 3L * values.size()
            && numbers * 2 < filled
            && values.stream()
                .allMatch(
                    value ->
                        value.length() <= LONGEST_CATEGORY
                            && value.equals(value.strip())
                            && value.lines().count() == 1);
    return few ? FieldType.CATEGORY : FieldType.TEXT;
  }

  // Is 1,234 a little over one, or over a thousand? Other columns may settle it.
  private boolean isMarkOpen(Set<Character> marks) {
    return readsBothWays() && hasMarkedTexts && marks.size() != 1;
  }

  private boolean isOrderOpen() {
    return !readings.contains(Reading.ISO_DATE)
        && readings.contains(Reading.DAY_FIRST)
        && readings.contains(Reading.MONTH_FIRST);
  }

  private String option(FieldType type, Set<Character> marks) {
    if (type == FieldType.DATE && !readings.contains(Reading.ISO_DATE)) {
      return "date_order: " + (readings.contains(Reading.DAY_FIRST) ? "\"dmy\"" : "\"mdy\"");
    }
    return type == FieldType.NUMBER && mark(marks) == ',' ? "decimal_mark: \",\"" : "";
  }

  private Optional<String> whyText(Set<Character> marks) {
    if (filled == 0) {
      return Optional.of("It has no values, so its type is unknown and it is read as text.");
    } else if (isOrderOpen()) {
      return Optional.of(
          "In dates such as %s the day or the month may come first, so it is read as text. Declare it as: date with (date_order: \"dmy\"), or \"mdy\"."
              .formatted(Words.quoted(values.iterator().next())));
    } else if (isMarkOpen(marks)) {
      return Optional.of(
          "In %s the mark may set off decimals or thousands, so it is read as text. Declare it as: number with (decimal_mark: \".\"), or \",\"."
              .formatted(Words.quoted(marked)));
    } else if (!isNumeric() && numbers * 2 >= filled) {
      return Optional.of(
          noNumber.isEmpty()
              ? "Its numbers have both points and commas, so it is read as text. Use one decimal"
                  + " mark in the file."
              : "Most cells are numbers, but %s is not, so it is read as text. If that stands for no value, declare it as: number missing %s"
                  .formatted(Words.quoted(noNumber), Words.quoted(noNumber)));
    }
    return Optional.empty();
  }

  private Optional<String> whyUnsure(FieldType type) {
    return noValues.stream()
        .filter(text -> type == FieldType.CATEGORY && mayBeReal(text))
        .findFirst()
        .map(
            text ->
                "Cells that say "
                    + Words.quoted(text)
                    + " are read as missing. If that is a category, add it to the list.");
  }

  // Such as North America, or a kind of collateral.
  private static boolean mayBeReal(String noValue) {
    return noValue.matches("(?i)na|none");
  }
}
