package org.obligor.ui.results.internal.grid;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.method.Kind;

/** Reads what is typed into the filter row. */
final class CellFilter {
  private static final String FIGURE =
      "[-+]?(?:[1-9]\\d{0,2}(?:,\\d{3})+|\\d+|(?=\\.\\d))(?:\\.\\d*)?(?:[eE][-+]?\\d{1,3})?";
  private static final Pattern NUMBER =
      Pattern.compile("(>=|<=|<>|!=|[<>=])?\\s*(" + FIGURE + ")\\s*(%|pp|bp)?(?=[\\s<>=!]|$)\\s*");
  private static final Pattern DATE =
      Pattern.compile("\\s*(>=|<=|[<>])\\s*(\\d{4}-\\d\\d-\\d\\d)\\s*");
  private static final Pattern TEXT = Pattern.compile("(<>|!=|=)?\\s*(.*)", Pattern.DOTALL);

  private CellFilter() {}

  /** Empty if the filter is not understood. */
  static Optional<IntPredicate> parse(GridColumn column, String typed) {
    String filter = typed.strip();
    Column cells = column.cells();
    if (filter.equals("=") || filter.equals("<>") || filter.equals("!=")) {
      boolean empty = filter.equals("=");
      return Optional.of(
          row ->
              empty
                  == (!cells.has(row)
                      || (cells.kind() == Kind.TEXT && cells.spell(row).isEmpty())));
    }
    if (column.isNumeric()) {
      return all(NUMBER, filter, condition -> number(column, condition));
    }
    if (cells.kind() == Kind.DATE && filter.matches("[<>]=?\\s*\\d.*")) {
      return all(DATE, filter, condition -> date(cells, condition));
    }
    return Optional.of(text(column, filter));
  }

  /** A sentence on what can be typed. */
  static String help(GridColumn column) {
    if (column.isNumeric()) {
      return "Type a number"
          + switch (column.unit()) {
            case PLAIN -> "";
            case PERCENT -> " in percent";
            case POINTS -> " in percentage points";
          }
          + ", or bounds such as > 1.5 or >= 1 < 2.";
    }
    return column.cells().kind() == Kind.DATE
        ? "Type part of a date, or a bound such as >= 2025-01-31."
        : "Type part of the text, = and all of it, or <> and a text to leave out.";
  }

  private static Optional<IntPredicate> all(
      Pattern pattern, String filter, Function<Matcher, IntPredicate> reader) {
    IntPredicate all = row -> true;
    Matcher condition = pattern.matcher(filter);
    for (int at = 0; at < filter.length(); at = condition.end()) {
      if (!condition.region(at, filter.length()).lookingAt()) {
        return Optional.empty();
      }
      all = all.and(reader.apply(condition));
    }
    return Optional.of(all);
  }

  private static IntPredicate number(GridColumn column, Matcher condition) {
    String unit = condition.group(3);
    int shift =
        "bp".equals(unit) ? 4 : unit != null || column.unit() != GridColumn.Unit.PLAIN ? 2 : 0;
    double bound =
        new BigDecimal(condition.group(2).replace(",", "")).scaleByPowerOfTen(-shift).doubleValue();
    double[] values = column.cells().numbers();
    String operator = Objects.requireNonNullElse(condition.group(1), "=");
    // Like the edges of intervals, a bound is met at 12 digits.
    double noise = Double.isFinite(bound) ? 1e-12 * Math.abs(bound) : 0;
    String shown = column.show(bound);
    IntPredicate looksEqual =
        row ->
            Math.abs(values[row] - bound) <= 0.01 * Math.abs(bound)
                && (Math.abs(values[row] - bound) <= noise || column.show(row).equals(shown));
    return switch (operator) {
      case ">" -> row -> values[row] > bound + noise;
      case ">=" -> row -> values[row] >= bound - noise;
      case "<" -> row -> values[row] < bound - noise;
      case "<=" -> row -> values[row] <= bound + noise;
      case "=" -> looksEqual;
      default -> looksEqual.negate().and(column.cells()::has);
    };
  }

  // ISO dates sort as their texts do.
  private static IntPredicate date(Column cells, Matcher condition) {
    String operator = condition.group(1);
    String bound = condition.group(2);
    return row -> {
      int order = cells.spell(row).compareTo(bound);
      return cells.has(row) && operator.contains(order < 0 ? "<" : order > 0 ? ">" : "=");
    };
  }

  private static IntPredicate text(GridColumn column, String filter) {
    Matcher parts = TEXT.matcher(filter);
    if (!parts.matches()) {
      throw new IllegalStateException("Any text is a filter: " + filter);
    }
    String operator = parts.group(1);
    String wanted = parts.group(2);
    Column cells = column.cells();
    // Whoever asks for grade B does not mean BB.
    if (operator == null && column.ranking().stream().noneMatch(wanted::equalsIgnoreCase)) {
      String part = wanted.toLowerCase(Locale.ROOT);
      return row -> cells.spell(row).toLowerCase(Locale.ROOT).contains(part);
    }
    boolean equal = operator == null || operator.equals("=");
    return row -> cells.spell(row).equalsIgnoreCase(wanted) == equal;
  }
}
