package org.obligor.structural.internal;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.obligor.engine.method.MethodException;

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

  static final String IN_WORDS =
      "A row fails if its price has not moved for the last 20 trading days. It gets a warning if"
          + " the price has not moved for 5, if the last one is over a week older than as_of, or if"
          + " a price jumps by a factor of 1.4 or more against calm surroundings, as an unadjusted"
          + " split or a switch between pence and pounds makes it. Blank prices are skipped with a"
          + " warning.";

  /** Gives the warnings, and refuses a suspended share. */
  List<String> warnings(Optional<LocalDate> asOf) {
    return Stream.of(standstill(), asOf.flatMap(this::age), jump(), blanks())
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<String> standstill() {
    double[] values = prices.values();
    int since = values.length - 1;
    while (since > 0 && values[since - 1] == values[since]) {
      since--;
    }
    int repeats = values.length - 1 - since;
    double tradingDays = repeats < 2 ? 0 : repeats * TRADING_DAYS / daysPerYear;
    String fact = "the last " + (repeats + 1) + " prices are the same";
    if (tradingDays >= SUSPENDED_DAYS) {
      throw new MethodException(fact + ", as for a suspended share");
    }
    return tradingDays >= STALE_DAYS
        ? Optional.of(fact + ", so the last one may be stale")
        : Optional.empty();
  }

  private Optional<String> age(LocalDate asOf) {
    if (!prices.series().isDated()) {
      return Optional.empty();
    }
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

  Optional<String> blanks() {
    int blanks = prices.blanks();
    return blanks == 0
        ? Optional.empty()
        : Optional.of(
            "the volatility skips " + blanks + (blanks == 1 ? " blank price" : " blank prices"));
  }
}
