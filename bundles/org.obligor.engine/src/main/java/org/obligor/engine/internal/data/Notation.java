package org.obligor.engine.internal.data;

import org.jspecify.annotations.Nullable;

/**
 * What a model says on how a file writes numbers and dates. What it does not declare is found out
 * from the cells.
 *
 * @param earliestYear the first of the hundred years that two digits stand for
 * @param currency which a sign in a cell must not contradict
 */
public record Notation(
    char decimalMark,
    boolean declaresMark,
    DateOrder dateOrder,
    boolean declaresOrder,
    int earliestYear,
    @Nullable String currency) {
  /** Nothing declared. The years are those of POSIX. */
  public static final Notation PLAIN = new Notation('.', false, DateOrder.YMD, false, 1969, null);

  public Notation withMark(char mark) {
    return new Notation(mark, true, dateOrder, declaresOrder, earliestYear, currency);
  }

  public Notation withOrder(DateOrder order) {
    return new Notation(decimalMark, declaresMark, order, true, earliestYear, currency);
  }

  public Notation withEarliestYear(int year) {
    return new Notation(decimalMark, declaresMark, dateOrder, declaresOrder, year, currency);
  }

  public Notation withCurrency(@Nullable String code) {
    return new Notation(decimalMark, declaresMark, dateOrder, declaresOrder, earliestYear, code);
  }

  /** The order of year, month and day. */
  public enum DateOrder {
    YMD,
    DMY,
    MDY
  }
}
