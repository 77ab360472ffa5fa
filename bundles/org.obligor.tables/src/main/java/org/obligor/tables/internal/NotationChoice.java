package org.obligor.tables.internal;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.text.Words;
import org.obligor.tables.internal.Evidence.Witness;

/**
 * Decides the decimal mark or the date order of each column of a file, or refuses to.
 *
 * @param pointExpected whether the format speaks for a decimal point, as commas between cells do
 */
record NotationChoice(String file, List<CellParser> columns, boolean pointExpected) {

  /** By the rows so far. Never refuses. */
  int[] likely() {
    return columns.stream()
        .mapToInt(
            column ->
                column.isDeclared() || ((column.evidence().leading() >> column.notation()) & 1) == 1
                    ? column.notation()
                    : lowest(column.evidence().leading()))
        .toArray();
  }

  /**
   * By all rows.
   *
   * @throws DataException if some cell could have two values
   */
  int[] decide() {
    return columns.stream()
        .mapToInt(
            column ->
                column.evidence().isEmpty()
                    ? column.notation()
                    : column.isDeclared() ? confirm(column) : infer(column))
        .toArray();
  }

  // The wrong file under the right model would have its 1.234 read as a thousand times that.
  private int confirm(CellParser column) {
    int declared = column.notation();
    List<CellParser> alike =
        kin(column).filter(other -> other.isDeclared() && other.notation() == declared).toList();
    for (int rival = 0; rival < column.evidence().notations(); rival++) {
      Witness open = column.evidence().twofold(declared, rival);
      if (open == null || (column.isDate() && rival == Evidence.YEAR_FIRST)) {
        continue;
      }
      List<CellParser> heard =
          column.evidence().proof(rival, declared) != null ? List.of(column) : alike;
      Witness against = proof(heard, rival, declared);
      if (against != null && proof(heard, declared, rival) == null) {
        throw new DataException(
            file,
            against.line(),
            "The model declares %s, but %s has %s, so %s on line %d may be misread. Mend the cell, or declare: with (%s)"
                .formatted(
                    option(column, declared),
                    Words.quoted(against.cell()),
                    words(column, rival),
                    Words.quoted(open.cell()),
                    open.line(),
                    option(column, rival)));
      }
    }
    return declared;
  }

  private static @Nullable Witness proof(List<CellParser> columns, int of, int against) {
    return columns.stream()
        .map(column -> column.evidence().proof(of, against))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private int infer(CellParser column) {
    Evidence evidence = column.evidence();
    int own = evidence.leading();
    int others =
        kin(column)
            .filter(other -> other != column && !other.isDeclared())
            .mapToInt(other -> other.evidence().leading())
            .reduce(own, (a, b) -> a & b);
    boolean usual = pointExpected && !column.isDate() && !evidence.hasTwofoldComma();
    int left = others == 0 || (usual && others == 1 << Evidence.COMMA) ? own : others;
    int chosen = lowest(left);
    if (usual && chosen == Evidence.POINT && (others == left || Integer.bitCount(own) == 1)) {
      return chosen;
    }
    for (int rival = 0; rival < evidence.notations(); rival++) {
      Witness open = evidence.twofold(chosen, rival);
      Witness against = evidence.proof(rival, chosen);
      Witness inFavour = evidence.proof(chosen, rival);
      if (open != null && against != null && inFavour != null) {
        throw mixed(column, chosen, inFavour, rival, against);
      }
      if (open != null && ((left >> rival) & 1) == 1) {
        throw undecided(column, open);
      }
    }
    // Else one slip, 31/02/24, would turn a whole column round.
    Witness shortYear =
        column.isDate() ? evidence.proof(Evidence.YEAR_FIRST, Evidence.DAY_FIRST) : null;
    if (shortYear != null && chosen == Evidence.YEAR_FIRST) {
      throw undecided(column, shortYear);
    }
    return chosen;
  }

  private Stream<CellParser> kin(CellParser column) {
    return columns.stream()
        .filter(other -> other.evidence().notations() == column.evidence().notations());
  }

  private DataException undecided(CellParser column, Witness open) {
    return new DataException(
        file,
        open.line(),
        (column.isDate()
                ? "In %s, %s can be read as several dates, and no other cell settles it. Declare:"
                    + " with (date_order: \"dmy\"), or \"mdy\""
                    + (column.has(CellParser.Remark.SHORT_YEAR) ? " or \"ymd\"" : "")
                : "In %s, the mark in %s may set off decimals or thousands, and no other cell"
                    + " settles it. Declare: with (decimal_mark: \".\"), or \",\"")
            .formatted(column.field().name(), Words.quoted(open.cell())));
  }

  private DataException mixed(
      CellParser column, int most, Witness ofMost, int rival, Witness ofRival) {
    return new DataException(
        file,
        ofRival.line(),
        "In %s, %s has %s, but %s on line %d has %s, and other cells can be read both ways. Mend the file, or declare: with (%s)"
            .formatted(
                column.field().name(),
                Words.quoted(ofRival.cell()),
                words(column, rival),
                Words.quoted(ofMost.cell()),
                ofMost.line(),
                words(column, most),
                option(column, most)));
  }

  /** "a decimal comma", "the day first". */
  static String words(CellParser column, int notation) {
    return (column.isDate()
            ? List.of("the year first", "the day first", "the month first")
            : List.of("a decimal point", "a decimal comma"))
        .get(notation);
  }

  /** As a model declares it. */
  static String option(CellParser column, int notation) {
    return column.isDate()
        ? "date_order: " + Words.quoted(List.of("ymd", "dmy", "mdy").get(notation))
        : "decimal_mark: " + Words.quoted(notation == Evidence.POINT ? "." : ",");
  }

  private static int lowest(int bits) {
    return Integer.numberOfTrailingZeros(bits);
  }
}
