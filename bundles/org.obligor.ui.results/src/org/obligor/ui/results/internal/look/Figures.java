package org.obligor.ui.results.internal.look;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Pattern;
import org.obligor.engine.internal.text.Numbers;

/** Spells numbers for reading. */
public final class Figures {
  private static final Pattern LONG_NUMBER = Pattern.compile("-?\\d{5,}(\\.\\d+)?");

  private Figures() {}

  /**
   * A percentage with four decimals, so that a column lines up. Below 0.01% it has three digits
   * instead, so only 0 reads as 0.
   */
  public static String pd(double pd) {
    return inPercent(pd) + "%";
  }

  /** A difference of PDs, signed, in percentage points. */
  public static String points(double difference) {
    return (difference > 0 ? "+" : "") + inPercent(difference) + " pp";
  }

  public static String number(double value) {
    return grouped(Numbers.rounded(value, 6));
  }

  /** Puts thousands separators into a text that is a long number, and leaves any other alone. */
  public static String grouped(String text) {
    return LONG_NUMBER.matcher(text).matches()
        ? String.format(
            Locale.ROOT, "%,." + new BigDecimal(text).scale() + "f", new BigDecimal(text))
        : text;
  }

  private static String inPercent(double fraction) {
    return Math.abs(fraction) >= 1e-4 && Double.isFinite(fraction)
        ? BigDecimal.valueOf(fraction)
            .movePointRight(2)
            .setScale(4, RoundingMode.HALF_EVEN)
            .toPlainString()
        : Numbers.rounded(fraction * 100, 3);
  }
}
