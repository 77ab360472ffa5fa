package org.obligor.engine.internal.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Writes numbers for people. */
public final class Numbers {
  private static final MathContext EDGE = new MathContext(12, RoundingMode.HALF_EVEN);

  private Numbers() {}

  /** Rounds to the 12 significant digits at which values meet edges. */
  public static double atEdgePrecision(double value) {
    return Double.isFinite(value) ? new BigDecimal(value).round(EDGE).doubleValue() : value;
  }

  /** The shortest text that reads back as the same number; whole numbers have no point. */
  public static String roundTrip(double value) {
    if (isWhole(value)) {
      return Long.toString((long) value);
    }
    return NumberOutput.toString(value, true).replace('E', 'e');
  }

  /** Whether {@link #roundTrip} spells it as a long. */
  public static boolean isWhole(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15;
  }

  /** As a model would spell it, without binary noise. */
  public static String exact(double value) {
    return rounded(value, 12);
  }

  /** With at most so many significant digits, except that whole digits are kept. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "missing" : value > 0 ? "infinity" : "-infinity";
    }
    double size = Math.abs(value);
    boolean plain = size == 0 || (size >= 1e-7 && size < 1e15);
    BigDecimal decimal = new BigDecimal(value);
    int kept = plain ? Math.max(digits, decimal.precision() - decimal.scale()) : digits;
    decimal = decimal.round(new MathContext(kept, RoundingMode.HALF_EVEN)).stripTrailingZeros();
    return plain
        ? decimal.toPlainString()
        : decimal.toString().replace("E+", "e").replace('E', 'e');
  }

  /** A fraction as a percentage. */
  public static String percent(double fraction, int digits) {
    return rounded(fraction * 100, digits) + (Double.isFinite(fraction) ? "%" : "");
  }

  /** A fraction as a percentage that a model could spell. */
  public static String percent(double fraction) {
    return percent(fraction, 12);
  }

  /** A count with thousands separators. */
  public static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }
}
