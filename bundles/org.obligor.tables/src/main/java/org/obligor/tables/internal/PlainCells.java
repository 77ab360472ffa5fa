package org.obligor.tables.internal;

import com.fasterxml.jackson.core.io.NumberInput;
import java.nio.charset.Charset;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.ColumnBuilder;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.data.FieldType;
import org.obligor.engine.method.Kind;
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

  // Sorts of number, such as 12, 1.5 and 1.234.
  private static final int WHOLE = 0;
  private static final int TELLING = 1;
  private static final int TWOFOLD = 2;

  private final CellParser parser;
  private final Field field;
  private final ColumnBuilder column;
  private final Stretch stretch;
  private final byte[] bytes;
  private final Charset charset;
  private final byte mark;
  private final int exponent;
  private final double[] codes;
  private final boolean restricted;
  private final char[] spelt = new char[LONGEST_NUMBER + 8];
  private final BitSet declined = new BitSet();
  private final int[] numbersOfSort = new int[3];
  private int sort;
  private @Nullable String lastText;
  private int lastStart;
  private int lastEnd = -1;
  private int lastMonth = -1;
  private double firstOfMonth;

  PlainCells(CellParser parser, ColumnBuilder column, Stretch stretch, Charset charset) {
    this.parser = parser;
    this.column = column;
    this.stretch = stretch;
    this.charset = charset;
    field = parser.field();
    bytes = stretch.bytes();
    mark = (byte) (parser.notation() == Evidence.POINT ? '.' : ',');
    exponent = parser.exponent();
    codes = new double[field.missing().size()];
    for (int i = 0; i < codes.length; i++) {
      codes[i] = Figures.number(field.missing().get(i).replace(',', '.'), '.', exponent);
    }
    restricted =
        codes.length > 0 || field.role() == Field.Role.KEY || !field.plausible().equals(Range.ALL);
  }

  /**
   * Sets the rows of the stretch, from this one on. False if it has declined any.
   *
   * @param position negative if the file lacks the column
   */
  boolean read(int position, int first) {
    declined.clear();
    FieldType type = field.type();
    if (position < 0 || type == FieldType.TENOR) {
      declined.set(0, stretch.size());
    } else if (type.kind() == Kind.NUMBER) {
      numbers(position, first);
    } else if (type.kind() == Kind.TEXT) {
      texts(position, first);
    } else if (codes.length > 0) {
      declined.set(0, stretch.size());
    } else if (type == FieldType.DATE) {
      dates(position, first);
    } else {
      flags(position, first);
    }
    return declined.isEmpty();
  }

  /** Rows of the stretch. */
  BitSet declined() {
    return declined;
  }

  /** Adds to the evidence, once all that was declined has been read. */
  void finish() {
    boolean point = mark == '.';
    parser
        .evidence()
        .addMore(
            point ? Evidence.sort(1.5, Double.NaN) : Evidence.sort(Double.NaN, 1.5),
            Math.max(0, numbersOfSort[TELLING] - 1));
    parser
        .evidence()
        .addMore(
            point ? Evidence.sort(1.234, 1234) : Evidence.sort(1234, 1.234),
            Math.max(0, numbersOfSort[TWOFOLD] - 1));
  }

  // The first of each sort is declined, so that the evidence has a cell to quote.
  private void numbers(int position, int first) {
    for (int row = 0; row < stretch.size(); row++) {
      double value = number(stretch.start(row, position), stretch.end(row, position));
      if (Double.isFinite(value)
          && (!restricted || isUnremarkable(value))
          && numbersOfSort[sort]++ > 0) {
        column.set(first + row, value);
      } else {
        declined.set(row);
      }
    }
  }

  private void texts(int position, int first) {
    for (int row = 0; row < stretch.size(); row++) {
      int start = stretch.start(row, position);
      int end = stretch.end(row, position);
      if (!isAsLast(start, end)) {
        lastText = text(start, end);
        lastStart = start;
        lastEnd = end;
      }
      if (lastText != null) {
        column.set(first + row, lastText);
      } else {
        declined.set(row);
      }
    }
  }

  private boolean isAsLast(int start, int end) {
    int at = end - start == lastEnd - lastStart ? end - start - 1 : -2;
    while (at >= 0 && bytes[start + at] == bytes[lastStart + at]) {
      at--;
    }
    return at == -1;
  }

  private @Nullable String text(int start, int end) {
    if (start == end || bytes[start] <= ' ' || bytes[end - 1] <= ' ') {
      return null;
    }
    String text = new String(bytes, start, end - start, charset);
    if (text.indexOf('"') >= 0 || CellParser.saysNoValue(text) || field.missing().contains(text)) {
      return null;
    }
    if (field.type() == FieldType.TEXT) {
      return parser.texts().share(text);
    }
    int category = field.categories().indexOf(text);
    return category < 0 ? null : field.categories().get(category);
  }

  private void dates(int position, int first) {
    for (int row = 0; row < stretch.size(); row++) {
      double day = date(stretch.start(row, position), stretch.end(row, position));
      if (Double.isNaN(day)) {
        declined.set(row);
      } else {
        column.set(first + row, day);
      }
    }
  }

  private void flags(int position, int first) {
    for (int row = 0; row < stretch.size(); row++) {
      int start = stretch.start(row, position);
      if (stretch.end(row, position) == start + 1 && (bytes[start] | 1) == '1') {
        column.set(first + row, bytes[start] == '1');
      } else {
        declined.set(row);
      }
    }
  }

  private double date(int start, int end) {
    if (end - start != 10 || bytes[start + 4] != '-' || bytes[start + 7] != '-') {
      return Double.NaN;
    }
    int century = twoDigits(start);
    int year = twoDigits(start + 2);
    int month = twoDigits(start + 5);
    int day = twoDigits(start + 8);
    if ((century | year | month | day) < 0) {
      return Double.NaN;
    }
    int months = 100 * (100 * century + year) + month;
    if (months != lastMonth) {
      lastMonth = months;
      firstOfMonth = Dates.day(100 * century + year, month, 1);
    }
    return day >= 1 && day <= 28
        ? firstOfMonth + day - 1
        : Dates.day(100 * century + year, month, day);
  }

  private int twoDigits(int at) {
    int tens = bytes[at] - '0';
    int ones = bytes[at + 1] - '0';
    return (tens | ones | (9 - tens) | (9 - ones)) < 0 ? -1 : 10 * tens + ones;
  }

  /** NaN if it is not plain. Notes its sort. A byte must follow the cell. */
  private double number(int start, int end) {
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
      return Double.NaN;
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
    boolean mayBeGrouped = decimals == 3 && whole <= 3 && text[first] != '0' && at == end;
    sort = !marked ? WHOLE : mayBeGrouped ? TWOFOLD : TELLING;
    return negative ? -value : value;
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
