package org.obligor.engine.internal.column;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.method.Kind;

/**
 * Knows whether periods can be put in order. As texts, "Q1 2025" would come before "Q4 2024", and
 * "10" before "9".
 */
public final class Periods {
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(FY ?)?\\d{4}([-/ ]?([QH]\\d|[MW]?\\d\\d(-?\\d\\d)?))?");

  private Periods() {}

  /** Null if the row's period sorts by time. */
  public static @Nullable Cause disorder(Column periods, int row) {
    return periods.kind() != Kind.TEXT
            || !periods.has(row)
            || YEAR_FIRST.matcher(periods.spell(row)).matches()
        ? null
        : Cause.invalid(
            "the period "
                + Cells.show(periods, row)
                + " cannot be put in order; write the year first, as in 2025-Q1, or use a number or"
                + " date");
  }
}
