package org.obligor.tables.internal;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.obligor.engine.internal.text.Numbers;

/**
 * One cell of a record. Only {@link Text} has a notation to be found out; the others come from
 * formats that know their types.
 */
public sealed interface Cell {
  Cell EMPTY = new Text("");

  /** A typed cell is spelt with a decimal point, or as an ISO date. */
  String text();

  default boolean isBlank() {
    return this instanceof Text && CellParser.trim(text()).isEmpty();
  }

  /** As the source has it, with any padding. */
  record Text(String text) implements Cell {}

  /**
   * A binary number. NaN is missing.
   *
   * @param percent whether it was shown as a percentage: 0.05 as 5%, which no unit divides again
   */
  record Real(double value, boolean percent) implements Cell {
    @Override
    public String text() {
      if (!Double.isFinite(value)) {
        return Double.isNaN(value) ? "" : String.valueOf(value);
      }
      BigDecimal digits = new BigDecimal(Numbers.roundTrip(value)).stripTrailingZeros();
      return percent ? digits.movePointRight(2).toPlainString() + "%" : digits.toPlainString();
    }
  }

  /** An integer or a decimal with all its digits. */
  record Exact(BigDecimal value) implements Cell {
    @Override
    public String text() {
      return Math.abs((long) value.scale()) > 400 ? value.toString() : value.toPlainString();
    }
  }

  /** A date, or the day of a timestamp. */
  record Day(LocalDate date) implements Cell {
    @Override
    public String text() {
      return date.toString();
    }
  }

  /** True or false. */
  record Truth(boolean value) implements Cell {
    @Override
    public String text() {
      return String.valueOf(value);
    }
  }

  /** Such as #DIV/0! in a workbook. It is invalid in any column, but #N/A is missing. */
  record Fault(String text) implements Cell {}
}
