package org.obligor.engine.internal.data;

/** How a file writes numbers and dates. Without a date order, only year-month-day is read. */
public record Notation(char decimalMark, DateOrder dateOrder) {
  public static final Notation PLAIN = new Notation('.', DateOrder.YMD);

  /** The order of year, month and day. */
  public enum DateOrder {
    YMD,
    DMY,
    MDY
  }
}
