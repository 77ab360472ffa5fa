package org.obligor.engine.internal.plan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Cells;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.NumberColumn;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.maths.Normal;
import org.obligor.engine.method.Kind;

/** Loops over columns of numbers. StrictMath gives the same bits on every machine. */
final class Arithmetic {
  private static final double LAST_DAY = (double) LocalDate.of(9999, 12, 31).toEpochDay();
  private static final double FIRST_DAY = (double) LocalDate.of(1, 1, 1).toEpochDay();

  private Arithmetic() {}

  static Column apply(Operator operator, Kind kind, List<Column> operands, Origin origin) {
    double[] a = operands.get(0).numbers();
    double[] values =
        operands.size() == 1
            ? map(a, unary(operator))
            : combine(operator, a, operands.get(1).numbers());
    if (kind == Kind.DATE) {
      values =
          map(
              values,
              day ->
                  day == Math.rint(day) && day >= FIRST_DAY && day <= LAST_DAY ? day : Double.NaN);
    }
    return NumberColumn.of(kind, values, row -> why(operands, row, origin));
  }

  /** The cause of a gap in a result: a gap in an operand, or else the operands' values. */
  static Cause why(List<Column> operands, int row, Origin origin) {
    Cause cause = Cells.cause(operands, row);
    return cause != null
        ? cause
        : Cause.missing(
            Words.oneLine(origin.text())
                + " is undefined for "
                + Words.all(operands.stream().map(column -> Cells.show(column, row, 6)).toList()));
  }

  private static double[] map(double[] a, DoubleUnaryOperator function) {
    double[] out = new double[a.length];
    for (int i = 0; i < out.length; i++) {
      out[i] = Double.isNaN(a[i]) ? Double.NaN : function.applyAsDouble(a[i]);
    }
    return out;
  }

  private static DoubleUnaryOperator unary(Operator operator) {
    return switch (operator) {
      case NEGATE -> x -> -x;
      case NOT -> x -> 1 - x;
      case ABS -> Math::abs;
      case LN -> StrictMath::log;
      case LOG10 -> StrictMath::log10;
      case EXP -> StrictMath::exp;
      case SQRT -> Math::sqrt;
      case FLOOR -> x -> Math.floor(withoutNoise(x));
      case CEIL -> x -> Math.ceil(withoutNoise(x));
      case ROUND -> x -> round(x, 0);
      case NORMAL_CDF -> Normal::cdf;
      case NORMAL_QUANTILE -> Normal::quantile;
      case YEAR -> day -> LocalDate.ofEpochDay((long) day).getYear();
      default -> throw new IllegalArgumentException(operator + " takes two operands");
    };
  }

  // The four commonest have loops of their own, which the compiler vectorises.
  private static double[] combine(Operator operator, double[] a, double[] b) {
    double[] out = new double[a.length];
    switch (operator) {
      case ADD -> {
        for (int i = 0; i < out.length; i++) {
          out[i] = a[i] + b[i];
        }
      }
      case SUBTRACT -> {
        for (int i = 0; i < out.length; i++) {
          out[i] = a[i] - b[i];
        }
      }
      case MULTIPLY -> {
        for (int i = 0; i < out.length; i++) {
          out[i] = a[i] * b[i];
        }
      }
      case DIVIDE -> {
        for (int i = 0; i < out.length; i++) {
          out[i] = a[i] / b[i];
        }
      }
      default -> {
        DoubleBinaryOperator function = binary(operator);
        for (int i = 0; i < out.length; i++) {
          out[i] =
              Double.isNaN(a[i]) || Double.isNaN(b[i])
                  ? Double.NaN
                  : function.applyAsDouble(a[i], b[i]);
        }
      }
    }
    return out;
  }

  private static DoubleBinaryOperator binary(Operator operator) {
    return switch (operator) {
      case POWER -> StrictMath::pow;
      case MIN -> Math::min;
      case MAX -> Math::max;
      case ROUND -> Arithmetic::round;
      default -> throw new IllegalArgumentException(operator + " takes one operand");
    };
  }

  // Halves go away from zero, as in a spreadsheet.
  private static double round(double value, double places) {
    if (places != Math.rint(places) || Math.abs(places) > 300) {
      return Double.NaN;
    }
    return Double.isInfinite(value)
        ? value
        : decimal(value).setScale((int) places, RoundingMode.HALF_UP).doubleValue();
  }

  // 0.29 * 100 is a hair below 29 in binary, and must not be floored to 28.
  private static double withoutNoise(double value) {
    double whole = Math.rint(value);
    return Math.abs(value - whole) <= 4 * Math.ulp(whole) && Math.abs(whole) < 1e14 && whole != 0
        ? whole
        : value;
  }

  private static BigDecimal decimal(double value) {
    return Math.abs(value) < 1e14
        ? new BigDecimal(value, new MathContext(15))
        : new BigDecimal(value);
  }
}
