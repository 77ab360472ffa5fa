package org.obligor.forecast.internal;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.Row;

/** A forecast starts where its series ends, which may be long before the valuation date. */
final class Staleness {
  static final Argument AS_OF = asOf().with(Argument.Trait.OPTIONAL, Argument.Trait.SERIES_END);

  private static final double WEEK = 7;

  private Staleness() {}

  static Argument asOf() {
    return Argument.of(
        "as_of",
        Kind.DATE,
        Argument.Shape.VALUE,
        "The date that the series should reach; one that ends well before gives a warning."
            + " Left out, it is the row's period or the valuation date.");
  }

  /** Warns if the series is older than a week and than the given days. */
  static void check(Row row, Argument asOf, LocalDate last, double allowedDays) {
    if (row.has(asOf)) {
      long age = ChronoUnit.DAYS.between(last, row.date(asOf));
      if (age > Math.max(WEEK, allowedDays)) {
        row.warn(
            "the series is stale: it ends on %s, %d days before %s"
                .formatted(last, age, row.date(asOf)));
      }
    }
  }
}
