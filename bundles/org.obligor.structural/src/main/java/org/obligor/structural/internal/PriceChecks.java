package org.obligor.structural.internal;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.obligor.engine.maths.Decimals;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Row;

/** The faults of price files that would give a wrong PD and no other sign. */
record PriceChecks(Prices prices, double daysPerYear) {
  private static final double TRADING_DAYS = 252;
  private static final double STALE_DAYS = 5;
  private static final double SUSPENDED_DAYS = 20;
  private static final double OLD_CALENDAR_DAYS = 7;
  private static final double PENCE = 100;

  /** Just short of three shares for two. */
  private static final double SMALLEST_SPLIT = 1.4;

  /** In medians of the absolute returns; about six deviations of a normal distribution. */
  private static final double UNUSUAL = 9;

  /** Longer than any exchange closes for a holiday. */
  private static final long LONGEST_CLOSURE = 14;

  static final String WARNINGS_IN_WORDS =
      "A row gets a warning if its price has not moved for the last 5 trading days, if the last one"
          + " is over a week older than as_of, if the dates do not suit days_per_year or have a gap"
          + " of over two weeks and three usual steps, or if a price jumps by a factor of 1.4 or"
          + " more against calm surroundings, as an unadjusted split or a switch between pence and"
          + " pounds makes it. Blank prices are skipped with a warning.";
  static final String IN_WORDS =
      WARNINGS_IN_WORDS + " The row fails if its price has not moved for the last 20 trading days.";

  static Argument asOf() {
    return Argument.of(
        "as_of",
        Kind.DATE,
        Argument.Shape.VALUE,
        "The day for which the last price should stand. Left out, it is where series end: the"
            + " valuation date, or the row's period.");
  }

  void refuseSuspended() {
    standstill(SUSPENDED_DAYS)
        .ifPresent(
            fact -> {
              throw new MethodException(fact + ", as for a suspended share");
            });
  }

  /** There are at least two prices. */
  void warn(Row row, Argument asOf) {
    standstill(STALE_DAYS).ifPresent(fact -> row.warn(fact + ", so the last one may be stale"));
    if (prices.series().isDated()) {
      if (row.has(asOf)) {
        age(row.date(asOf)).ifPresent(row::warn);
      }
      spacing().ifPresent(row::warn);
    }
    jump().ifPresent(row::warn);
    blanks().ifPresent(row::warn);
  }

  private Optional<String> standstill(double tradingDays) {
    double[] values = prices.values();
    int since = values.length - 1;
    while (since > 0 && values[since - 1] == values[since]) {
      since--;
    }
    int repeats = values.length - 1 - since;
    return repeats >= 2 && repeats * TRADING_DAYS / daysPerYear >= tradingDays
        ? Optional.of("the last " + (repeats + 1) + " prices are the same")
        : Optional.empty();
  }

  // Weekly prices taken for daily ones would give over twice the volatility.
  private Optional<String> spacing() {
    long[] steps = new long[prices.size() - 1];
    int longest = 0;
    long day = prices.day(0).toEpochDay();
    for (int i = 0; i < steps.length; i++) {
      steps[i] = prices.day(i + 1).toEpochDay() - day;
      day += steps[i];
      longest = steps[i] > steps[longest] ? i : longest;
    }
    long gap = steps[longest];
    Arrays.sort(steps);
    if (steps[0] == 0) {
      return Optional.of("some prices share a date, as those of several securities would");
    }
    long usual = steps[(steps.length - 1) / 2];
    double expected = 365.25 / daysPerYear;
    if (usual > 2 * expected || usual < Math.floor(expected) / 2) {
      return Optional.of(
          "the prices are usually %s %s apart, but days_per_year is %s"
              .formatted(usual, usual == 1 ? "day" : "days", Decimals.exact(daysPerYear)));
    }
    return gap > Math.max(LONGEST_CLOSURE, 3 * usual)
        ? Optional.of(
            "there is no price between %s and %s, and the return across them counts as one step"
                .formatted(prices.day(longest), prices.day(longest + 1)))
        : Optional.empty();
  }

  private Optional<String> age(LocalDate asOf) {
    LocalDate last = prices.day(prices.size() - 1);
    long age = ChronoUnit.DAYS.between(last, asOf);
    return age > Math.max(OLD_CALENDAR_DAYS, 366 / daysPerYear)
        ? Optional.of(
            "the last price is stale: it is from " + last + ", " + age + " days before " + asOf)
        : Optional.empty();
  }

  private Optional<String> jump() {
    double[] values = prices.values();
    double[] factors = new double[values.length - 1];
    int largest = 0;
    for (int i = 0; i < factors.length; i++) {
      factors[i] = Math.max(values[i + 1], values[i]) / Math.min(values[i + 1], values[i]);
      largest = factors[i] > factors[largest] ? i : largest;
    }
    double factor = factors[largest];
    if (factor < SMALLEST_SPLIT) {
      return Optional.empty();
    }
    Arrays.sort(factors);
    if (Math.log(factor) < UNUSUAL * Math.log(factors[factors.length / 2])) {
      return Optional.empty();
    }
    boolean pence = factor > PENCE / SMALLEST_SPLIT && factor < PENCE * SMALLEST_SPLIT;
    return Optional.of(
        String.format(
            Locale.ROOT,
            "the price %s by a factor of %.2f %s, as %s would make it",
            values[largest + 1] > values[largest] ? "rises" : "falls",
            factor,
            prices.where(largest + 1),
            pence ? "a switch between pence and pounds" : "an unadjusted split"));
  }

  private Optional<String> blanks() {
    int blanks = prices.blanks();
    return blanks == 0
        ? Optional.empty()
        : Optional.of(
            "the volatility skips " + blanks + (blanks == 1 ? " blank price" : " blank prices"));
  }
}
