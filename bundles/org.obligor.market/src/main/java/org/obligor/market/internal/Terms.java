package org.obligor.market.internal;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Locale;
import org.obligor.engine.maths.Decimals;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Shape;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.Measure;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.market.internal.maths.Compounding;

/** What several methods declare alike. */
final class Terms {
  static final String PAPER = "Agnese, Giribone and Querci (2022)";

  static final Argument RECOVERY =
      Argument.number("recovery", "The share of the debt that creditors get back after a default.")
          .within(new Range(0, true, 1, false))
          .orElse(0.4);
  static final Argument HORIZON =
      Argument.number("horizon", "The years that the PD covers.").within(Range.POSITIVE).orElse(1);
  static final Argument AS_OF = asOf().with(Trait.OPTIONAL, Trait.SERIES_END);

  /** For methods that only warn by it, so that it stays out of their digests. */
  static final Argument ADDED_AS_OF = asOf().with(Trait.OPTIONAL, Trait.SERIES_END, Trait.ADDED);

  static final Result PD =
      Result.pd(
          "pd", Measure.RISK_NEUTRAL, HORIZON, "The probability of default within the horizon.");

  static final String RISK_NEUTRAL =
      "The whole spread pays for expected losses. What it pays for risk and illiquidity counts as"
          + " default too, so the PD is risk-neutral, and usually above the real-world one.";

  private static final int STALE_DAYS = 7;
  private static final double SMALLEST_PLAUSIBLE_SPREAD = 0.1e-4;

  private Terms() {}

  private static Argument asOf() {
    return Argument.of(
        "as_of",
        Kind.DATE,
        Shape.VALUE,
        "The day for which the quotes should stand. Left out, it is where series end: the"
            + " valuation date, or the row's period.");
  }

  static Argument compounding(String name, String meaning) {
    return Argument.choice(
        name,
        meaning,
        Arrays.stream(Compounding.values()).map(Compounding::word).toArray(String[]::new));
  }

  static Compounding compounding(Row row, Argument argument) {
    return Compounding.valueOf(row.text(argument).toUpperCase(Locale.ROOT));
  }

  static LocalDate valuation(Row row) {
    if (!row.has(AS_OF)) {
      throw new MethodException("it needs a date: declare a valuation date, or give as_of");
    }
    return row.date(AS_OF);
  }

  static void warnIfStale(Row row, Argument asOf, String what, LocalDate last) {
    long age = row.has(asOf) ? ChronoUnit.DAYS.between(last, row.date(asOf)) : 0;
    if (age > STALE_DAYS) {
      row.warn(
          "the last "
              + what
              + " are stale: they are from "
              + last
              + ", "
              + age
              + " days before "
              + row.date(asOf));
    } else if (age < 0) {
      throw new MethodException("the " + what + " run to " + last + ", which is after as_of");
    }
  }

  static void warnIfImplausible(Row row, double spread) {
    if (spread > 1) {
      row.warn(
          "a spread of "
              + Decimals.percent(spread)
              + " is implausible; is its column declared in bp?");
    } else if (spread > 0 && spread < SMALLEST_PLAUSIBLE_SPREAD) {
      row.warn("a spread below 0.1 bp is implausible; is a column of fractions declared in bp?");
    }
  }
}
