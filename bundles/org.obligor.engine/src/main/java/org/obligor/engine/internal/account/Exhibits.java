package org.obligor.engine.internal.account;

import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Exhibit;

/** Shows the cells of exhibits to people. */
public final class Exhibits {
  private static final int DIGITS = 4;

  private Exhibits() {}

  /** Empty for NaN. */
  public static String show(Object cell, Exhibit.Format format) {
    if (!(cell instanceof Number number)) {
      return Words.oneLine(cell.toString());
    }
    double value = number.doubleValue();
    if (Double.isNaN(value)) {
      return "";
    }
    return switch (format) {
      case COUNT -> Numbers.count(Math.round(value));
      case PERCENT -> Numbers.percent(value, DIGITS);
      case NUMBER, TEXT -> Numbers.rounded(value, DIGITS);
    };
  }
}
