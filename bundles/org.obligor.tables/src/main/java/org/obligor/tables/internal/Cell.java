package org.obligor.tables.internal;

import com.fasterxml.jackson.core.io.NumberOutput;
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

  // No default: a Text would then initialise this interface, which makes a Text.
  boolean isBlank();

  /** A double, a float, or a number that spells all its digits. */
  static Cell of(Number number) {
    if (number instanceof Double real) {
      return new Real(real, false);
    }
    return number instanceof Float real
        ? Real.ofFloat(real)
        : new Exact(new BigDecimal(number.toString()));
  }

  /** From a format that knows its types. */
  sealed interface Typed extends Cell {
    @Override
    default boolean isBlank() {
      return false;
    }
  }

  /** As the source has it, with any padding. */
  record Text(String text) implements Cell {
    @Override
    public boolean isBlank() {
      return CellParser.trim(text).isEmpty();
    }
  }

  /**
   * A binary number. NaN is missing.
   *
   * @param percent whether it was shown as a percentage: 0.05 as 5%, which no unit divides again
   */
  record Real(double value, boolean percent) implements Typed {
    /**
     * The decimal that a float stands for: 0.1, not 0.10000000149, which lies beyond an edge at
     * 0.1.
     */
    public static Real ofFloat(float value) {
      return new Real(Double.parseDouble(NumberOutput.toString(value, true)), false);
    }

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
  record Exact(BigDecimal value) implements Typed {
    @Override
    public String text() {
      return Math.abs((long) value.scale()) > 400 ? value.toString() : value.toPlainString();
    }
  }

  /** A date, or the day of a timestamp. */
  record Day(LocalDate date) implements Typed {
    @Override
    public String text() {
      return date.toString();
    }
  }

  /** True or false. */
  record Truth(boolean value) implements Typed {
    @Override
    public String text() {
      return String.valueOf(value);
    }
  }

  /** Such as #DIV/0! in a workbook. It is invalid in any column, but #N/A is missing. */
  record Fault(String text) implements Typed {}
}
