package org.obligor.tables.internal;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.stream.Stream;
import org.obligor.engine.internal.column.ColumnBuilder;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.method.Range;

/**
 * Reads the most common cells of one column straight from a block's bytes, with just the effect
 * that {@link CellParser} would have. It declines all others.
 */
final class PlainCells {
  private static final double[] POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };
  private static final int DIGITS_OF_A_LONG = 18;
  private static final int LONGEST_NUMBER = 40;

  private enum Way {
    NUMBER,
    DATE,
    FLAG,
    TEXT,
    NONE
  }

  private final CellParser parser;
  private final ColumnBuilder column;
  private final byte[] bytes;
  private final Way way;
  private final byte mark;
  private final int exponent;
  private final int telling;
  private final int twofold;
  private final double[] codes;
  private final boolean restricted;
  private final char[] spelt = new char[LONGEST_NUMBER + 8];
  private int lastStart;
  private int lastEnd = -1;
  private int lastRow;
  private int lastMonth = -1;
  private double firstOfMonth;

  PlainCells(CellParser parser, ColumnBuilder column, byte[] bytes) {
    this.parser = parser;
    this.column = column;
    this.bytes = bytes;
    Field field = parser.field();
    way =
        switch (field.type()) {
          case NUMBER, MONEY -> Way.NUMBER;
          case TEXT, CATEGORY -> Way.TEXT;
          case DATE -> field.missing().isEmpty() ? Way.DATE : Way.NONE;
          case FLAG -> field.missing().isEmpty() ? Way.FLAG : Way.NONE;
          case TENOR -> Way.NONE;
        };
    boolean point = parser.notation() == Evidence.POINT;
    mark = (byte) (point ? '.' : ',');
    exponent = parser.exponent();
    telling = point ? Evidence.sort(1.5, Double.NaN) : Evidence.sort(Double.NaN, 1.5);
    twofold = point ? Evidence.sort(1.234, 1234) : Evidence.sort(1234, 1.234);
    codes =
        field.missing().stream()
            .flatMap(code -> Stream.of(code, code.replace(',', '.')))
            .mapToDouble(code -> Figures.number(code, '.', exponent))
            .toArray();
    restricted =
        codes.length > 0 || field.role() == Field.Role.KEY || !field.plausible().equals(Range.ALL);
  }

  /** Whether it has set the row. A byte must follow the cell. */
  boolean read(int start, int end, int row) {
    if (way == Way.NUMBER) {
      return number(start, end, row);
    } else if (way == Way.TEXT) {
      return repeated(start, end, row);
    }
    return way == Way.DATE ? date(start, end, row) : way == Way.FLAG && flag(start, end, row);
  }

  /** Tells of a cell that was read the general way. Its end is negative if it had a fault. */
  void remember(int start, int end, int row) {
    lastStart = start;
    lastEnd = end;
    lastRow = row;
  }

  // The byte before a cell is compared too: inside quotes, two quotes are one.
  private boolean repeated(int start, int end, int row) {
    if (end - start != lastEnd - lastStart
        || lastEnd < 0
        || isQuoted(start) != isQuoted(lastStart)) {
      return false;
    }
    for (int i = end - start - 1; i >= 0; i--) {
      if (bytes[start + i] != bytes[lastStart + i]) {
        return false;
      }
    }
    column.repeat(row, lastRow);
    return true;
  }

  private boolean isQuoted(int start) {
    return start > 0 && bytes[start - 1] == '"';
  }

  private boolean flag(int start, int end, int row) {
    if (end - start != 1 || (bytes[start] != '0' && bytes[start] != '1')) {
      return false;
    }
    column.set(row, bytes[start] == '1');
    return true;
  }

  private boolean date(int start, int end, int row) {
    if (end - start != 10 || bytes[start + 4] != '-' || bytes[start + 7] != '-') {
      return false;
    }
    int century = twoDigits(start);
    int year = twoDigits(start + 2);
    int month = twoDigits(start + 5);
    int day = twoDigits(start + 8);
    if ((century | year | month | day) < 0) {
      return false;
    }
    int months = 100 * (100 * century + year) + month;
    if (months != lastMonth) {
      lastMonth = months;
      firstOfMonth = Dates.day(100 * century + year, month, 1);
    }
    double value =
        day >= 1 && day <= 28
            ? firstOfMonth + day - 1
            : Dates.day(100 * century + year, month, day);
    if (Double.isNaN(value)) {
      return false;
    }
    column.set(row, value);
    return true;
  }

  private int twoDigits(int at) {
    int tens = bytes[at] - '0';
    int ones = bytes[at + 1] - '0';
    return (tens | ones | (9 - tens) | (9 - ones)) < 0 ? -1 : 10 * tens + ones;
  }

  private boolean number(int start, int end, int row) {
    byte[] text = bytes;
    boolean negative = text[start] == '-';
    int first = negative ? start + 1 : start;
    int at = first;
    long digits = 0;
    for (int digit; at < end && (digit = text[at] - '0') >= 0 && digit <= 9; at++) {
      digits = 10 * digits + digit;
    }
    int whole = at - first;
    int decimals = 0;
    boolean marked = at < end && text[at] == mark;
    if (marked) {
      at++;
      for (int digit; at < end && (digit = text[at] - '0') >= 0 && digit <= 9; at++) {
        digits = 10 * digits + digit;
      }
      decimals = at - first - whole - 1;
    }
    int written = at < end ? writtenPower(at, end) : 0;
    if (whole == 0 || written == Integer.MIN_VALUE || at - first > LONGEST_NUMBER) {
      return false;
    }
    int power = exponent + written - decimals;
    double value;
    if (whole + decimals <= DIGITS_OF_A_LONG
        && digits < 1L << 53
        && Math.abs(power) < POWERS.length) {
      // Both operands are exact, so the one operation rounds correctly.
      value = power < 0 ? (double) digits / POWERS[-power] : (double) digits * POWERS[power];
    } else {
      value = manyDigits(first, at, power);
    }
    value = negative ? -value : value;
    if (Double.isInfinite(value) || (restricted && !isUnremarkable(value))) {
      return false;
    }
    boolean mayBeGrouped = decimals == 3 && whole <= 3 && text[first] != '0' && at == end;
    if (marked && !parser.evidence().addAnother(mayBeGrouped ? twofold : telling)) {
      return false;
    }
    column.set(row, value);
    return true;
  }

  /** That of e-05 or E+11, or else the least integer. */
  private int writtenPower(int at, int end) {
    boolean signed = bytes[at + 1] == '-' || bytes[at + 1] == '+';
    int power = (bytes[at] | 0x20) == 'e' && end - at == (signed ? 4 : 3) ? twoDigits(end - 2) : -1;
    return power < 0 ? Integer.MIN_VALUE : bytes[at + 1] == '-' ? -power : power;
  }

  private double manyDigits(int start, int end, int power) {
    int length = 0;
    for (int at = start; at < end; at++) {
      if (bytes[at] != mark) {
        spelt[length++] = (char) bytes[at];
      }
    }
    spelt[length++] = 'e';
    spelt[length++] = power < 0 ? '-' : '+';
    for (int place = 100; place > 0; place /= 10) {
      spelt[length++] = (char) ('0' + Math.abs(power) / place % 10);
    }
    return NumberInput.parseDouble(spelt, 0, length, true);
  }

  private boolean isUnremarkable(double value) {
    for (double code : codes) {
      if (value == code) {
        return false;
      }
    }
    return !parser.losesDigits(value) && parser.field().plausible().contains(value);
  }
}
