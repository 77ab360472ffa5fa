package org.obligor.tables.internal;

import java.io.Serializable;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.ColumnBuilder;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.data.FieldType;
import org.obligor.engine.internal.data.Unit;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Kind;

/** Reads the cells of one declared column under one notation, and notes what they show. */
public final class CellParser {
  /** In lower case, as are the words for flags. */
  public static final Set<String> NO_VALUE =
      Set.of(
          "na", "n/a", "n.a.", "#n/a", "#na", "<na>", "nan", "nat", "null", "\\n", "none", "-",
          "--", "\u2013", "\u2014", ".", "?");

  /** Those that are missing in a text too. The others may be Namibia, or a kind of collateral. */
  public static final Set<String> NO_TEXT =
      Set.of("n/a", "#n/a", "#na", "<na>", "nan", "null", "\\n", "-", "\u2013", "\u2014", "?");

  public static final Set<String> YES = Set.of("true", "yes", "y", "t", "1", "1.0", "1,0");
  public static final Set<String> NO = Set.of("false", "no", "n", "f", "0", "0.0", "0,0");

  private static final int LONGEST_WORD = 4;
  private static final int DATES_REMEMBERED = 20_000;
  private static final double MOST_IN_A_KEY = 1e15;

  /** What became of a cell. */
  enum Outcome {
    READ,
    MISSING,
    INVALID,
    IMPLAUSIBLE,
    /** Only another notation reads it, and the column's is not yet known. */
    DEFERRED
  }

  /** What some cell of the column was like. */
  enum Remark {
    DEFERRED,
    SHORT_YEAR,
    TEXT_NA
  }

  private final Field field;
  private final int notation;
  private final boolean settled;
  private final SharedTexts texts;
  private final int exponent;
  private final double[] missingNumbers;
  private final Evidence evidence;
  private final Set<Remark> remarks = EnumSet.noneOf(Remark.class);
  private final Set<String> currencies = new LinkedHashSet<>();
  private final Map<String, Dates.Meanings> dates = new HashMap<>();

  /** Unless it is settled, the notation is only assumed. */
  CellParser(Field field, int notation, boolean settled, SharedTexts texts) {
    this.field = field;
    this.notation = notation;
    this.settled = settled;
    this.texts = texts;
    exponent = field.unit() == null ? 0 : field.unit().exponent();
    missingNumbers =
        field.kind() != Kind.NUMBER
            ? new double[0]
            : field.missing().stream()
                .mapToDouble(code -> Figures.number(code, '.', exponent))
                .toArray();
    evidence = new Evidence(field.kind() == Kind.DATE ? 3 : field.kind() == Kind.NUMBER ? 2 : 1);
  }

  /** The notation that the model declares, or else the usual one. */
  static int notationOf(Field field) {
    return switch (field.kind()) {
      case DATE -> Evidence.of(field.notation().dateOrder());
      case NUMBER -> field.notation().decimalMark() == '.' ? Evidence.POINT : Evidence.COMMA;
      default -> 0;
    };
  }

  /** One that has seen no cells, for another thread. */
  CellParser fresh() {
    return new CellParser(field, notation, settled, texts);
  }

  /** Takes over what a parser of later rows has seen. */
  void addAll(CellParser later) {
    evidence.addAll(later.evidence);
    remarks.addAll(later.remarks);
    later.currencies.forEach(this::noteCurrency);
  }

  /** What a parser has seen, in a form that can be sent to another machine. */
  record Seen(List<Evidence.Sighting> cells, Set<Remark> remarks, List<String> currencies)
      implements Serializable {}

  Seen seen() {
    return new Seen(evidence.sightings(), remarks, currencies());
  }

  /** The same for later rows whose lines were counted after so many others. */
  void addAll(Seen later, int linesBefore) {
    for (Evidence.Sighting cells : later.cells) {
      evidence.add(cells.sort(), cells.cell(), linesBefore + cells.line());
      evidence.addMore(cells.sort(), cells.count() - 1);
    }
    remarks.addAll(later.remarks);
    later.currencies.forEach(this::noteCurrency);
  }

  Field field() {
    return field;
  }

  int notation() {
    return notation;
  }

  SharedTexts texts() {
    return texts;
  }

  int exponent() {
    return exponent;
  }

  Evidence evidence() {
    return evidence;
  }

  boolean has(Remark remark) {
    return remarks.contains(remark);
  }

  /** The first two signs that cells had. */
  List<String> currencies() {
    return List.copyOf(currencies);
  }

  boolean isDate() {
    return field.kind() == Kind.DATE;
  }

  boolean isDeclared() {
    return isDate() ? field.notation().declaresOrder() : field.notation().declaresMark();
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
    return quoted ? cell.substring(start + 1, end - 1).strip() : cell.substring(start, end);
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || (c > 127 && (Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff'));
  }

  /** Whether the cell is one of the usual ways to write that there is no value. */
  public static boolean saysNoValue(String cell) {
    return cell.length() <= LONGEST_WORD && NO_VALUE.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** 1, 0, or NaN for a cell that is no flag. */
  public static double flag(String cell) {
    String word = cell.toLowerCase(Locale.ROOT);
    return YES.contains(word) ? 1 : NO.contains(word) ? 0 : Double.NaN;
  }

  /**
   * Sets the row, unless the cell is missing or invalid.
   *
   * @param line 0 for a cell that may belong to another column, and so is no evidence
   */
  Outcome read(Cell given, ColumnBuilder column, int row, int line) {
    if (given instanceof Cell.Real real && isTakenAsItIs(real)) {
      return Double.isNaN(real.value()) ? Outcome.MISSING : keep(real.value(), column, row);
    }
    String cell = content(given);
    if (cell.isEmpty() || field.missing().contains(cell)) {
      return Outcome.MISSING;
    }
    if (given instanceof Cell.Fault) {
      return unreadable(cell);
    }
    if (field.kind() == Kind.TEXT) {
      return text(cell, column, row);
    }
    double[] values = values(given, cell);
    int sort = Evidence.sort(values);
    if (line > 0) {
      evidence.add(sort, cell, line);
    }
    if (!Double.isNaN(values[notation])) {
      return keep(values[notation], column, row);
    }
    if (sort != Evidence.NEUTRAL && !settled && !isDeclared()) {
      remarks.add(Remark.DEFERRED);
      return Outcome.DEFERRED;
    }
    return unreadable(cell);
  }

  private boolean isTakenAsItIs(Cell.Real real) {
    return field.kind() == Kind.NUMBER && (real.percent() ? takesPercent() : exponent == 0);
  }

  // A sign in the cell and "in percent" say the same, and are not applied twice.
  private boolean takesPercent() {
    return field.type() == FieldType.NUMBER
        && (field.unit() == null || field.unit() == Unit.PERCENT);
  }

  // ="007" is how programs keep a spreadsheet from dropping the zeros.
  private static String content(Cell given) {
    String cell = trim(given.text());
    return cell.length() > 2 && cell.startsWith("=\"") && cell.indexOf('"', 2) == cell.length() - 1
        ? trim(cell.substring(2, cell.length() - 1))
        : cell;
  }

  private Outcome text(String cell, ColumnBuilder column, int row) {
    if (field.type() == FieldType.CATEGORY) {
      String category = category(cell);
      if (category == null) {
        return unreadable(cell);
      }
      column.set(row, category);
      return Outcome.READ;
    }
    if (cell.length() <= LONGEST_WORD && !field.identifies()) {
      if (NO_TEXT.contains(cell.toLowerCase(Locale.ROOT))) {
        return Outcome.MISSING;
      }
      if (cell.equals("NA")) {
        remarks.add(Remark.TEXT_NA);
      }
    }
    column.set(row, texts.share(cell));
    return Outcome.READ;
  }

  private Outcome keep(double value, ColumnBuilder column, int row) {
    if (losesDigits(value)) {
      return Outcome.INVALID;
    }
    for (double code : missingNumbers) {
      if (value == code) {
        return Outcome.MISSING;
      }
    }
    column.set(row, value);
    return field.plausible().contains(value) ? Outcome.READ : Outcome.IMPLAUSIBLE;
  }

  boolean losesDigits(double value) {
    return field.role() == Field.Role.KEY && Math.abs(value) >= MOST_IN_A_KEY;
  }

  private static Outcome unreadable(String cell) {
    return saysNoValue(cell) ? Outcome.MISSING : Outcome.INVALID;
  }

  /** Under each notation. */
  private double[] values(Cell given, String written) {
    String cell = narrowed(written);
    if (field.kind() == Kind.FLAG) {
      return new double[] {
        flag(given instanceof Cell.Exact exact ? String.valueOf(exact.value().doubleValue()) : cell)
      };
    }
    if (isDate()) {
      return days(cell);
    }
    double point = number(cell, '.');
    boolean marked =
        given instanceof Cell.Text && (cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0);
    return new double[] {point, marked ? number(cell, ',') : point};
  }

  // East Asian keyboards type figures in full width. Unicode's own folding would take ² for a
  // digit.
  private static String narrowed(String cell) {
    char[] narrow = null;
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) >= '！' && cell.charAt(i) <= '～') {
        narrow = narrow == null ? cell.toCharArray() : narrow;
        narrow[i] = (char) (cell.charAt(i) - '！' + '!');
      }
    }
    return narrow == null ? cell : new String(narrow);
  }

  private double[] days(String cell) {
    Dates.Meanings meanings = dates.get(cell);
    if (meanings == null) {
      meanings = Dates.meanings(cell, field.notation().earliestYear());
      if (dates.size() < DATES_REMEMBERED) {
        dates.put(cell, meanings);
      }
    }
    if (meanings.shortYear()) {
      remarks.add(Remark.SHORT_YEAR);
    }
    return meanings.days();
  }

  private double number(String cell, char mark) {
    if (field.type() == FieldType.TENOR) {
      return Figures.tenor(cell, mark);
    }
    double plain = Figures.number(cell, mark, exponent);
    Amount amount = Double.isNaN(plain) ? Amount.of(cell, mark) : null;
    if (amount == null) {
      return plain;
    }
    if (!amount.currency().isEmpty()) {
      if (exponent < 0 || amount.contradicts(field.notation().currency())) {
        return Double.NaN;
      }
      noteCurrency(amount.currency());
    }
    return amount.percent() && !takesPercent() ? Double.NaN : amount.value(exponent);
  }

  private void noteCurrency(String sign) {
    if (currencies.size() < 2) {
      currencies.add(sign);
    }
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
    String cell = content(given);
    String start = field.name() + " is " + Words.quoted(cell);
    if (field.kind() == Kind.TEXT || field.kind() == Kind.FLAG) {
      return start
          + ", not "
          + switch (field.type()) {
            case FLAG -> "yes or no, true or false, 1 or 0";
            case CATEGORY -> Words.either(field.categories().stream().map(Words::quoted).toList());
            default -> "a text";
          };
    }
    double[] values = values(given, cell);
    if (losesDigits(values[notation])) {
      return field.name() + " has more digits than a number keeps; declare the key as text";
    }
    if (Evidence.sort(values) != Evidence.NEUTRAL) {
      return "%s, not %s with %s as %s"
          .formatted(
              start,
              isDate() ? "a date" : "a number",
              NotationChoice.words(this, notation),
              isDeclared() ? "the model declares" : "in other rows");
    }
    if (isDate()) {
      return start
          + ", not a date"
          + (cell.matches("\\d{5}(\\.\\d+)?")
              ? "; if a spreadsheet counted these days, format the column there as dates"
              : "");
    }
    Amount amount = Amount.of(cell, notation == Evidence.POINT ? '.' : ',');
    return amount != null && amount.contradicts(field.notation().currency())
        ? start + ", not in " + field.notation().currency()
        : start
            + ", not "
            + (field.type() == FieldType.TENOR ? "a tenor such as 6M or 5Y" : "a number");
  }

  /** Why an implausible cell is so, as a clause. */
  String doubt(Cell given) {
    return "%s is %s, outside its plausible range of %s to %s"
        .formatted(
            field.name(),
            Numbers.exact(values(given, content(given))[notation]),
            Numbers.exact(field.plausible().low()),
            Numbers.exact(field.plausible().high()));
  }
}
