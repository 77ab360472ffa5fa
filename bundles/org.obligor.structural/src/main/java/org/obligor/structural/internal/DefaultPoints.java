package org.obligor.structural.internal;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Series;

/** The default point on the days of some prices, from one value or from a series. */
final class DefaultPoints {
  private static final double DAYS_IN_YEAR = 365.25;
  private static final int SHORTEST_TREND_DAYS = 180;

  private final Series debt;
  private final NavigableMap<LocalDate, Integer> sheets = new TreeMap<>();

  DefaultPoints(Series debt) {
    this.debt = debt;
    if (debt.isDated()) {
      IntStream.range(0, debt.size())
          .filter(debt::has)
          .forEach(i -> sheets.put(debt.observedOn(i), i));
    }
  }

  double[] on(Prices prices) {
    IntToDoubleFunction value;
    if (debt.size() == 0) {
      throw new MethodException("the series of debt is empty");
    } else if (debt.size() == 1 || (debt.isDated() && sheets.isEmpty())) {
      double[] steady = new double[prices.size()];
      Arrays.fill(steady, debt.number(debt.size() - 1));
      return steady;
    } else if (debt.isDated() && prices.series().isDated()) {
      value = price -> between(prices.day(price));
    } else if (debt.size() == prices.series().size()) {
      value = price -> debt.number(prices.place(price));
    } else {
      throw new MethodException(
          "there are "
              + prices.series().size()
              + " values of equity and "
              + debt.size()
              + " of debt; give both dates, or make them equally long");
    }
    return IntStream.range(0, prices.size()).mapToDouble(value).toArray();
  }

  /** Says so if the last balance sheet is so old that a later one must be lacking. */
  Optional<String> staleness(Prices prices) {
    if (sheets.isEmpty() || !prices.series().isDated()) {
      return Optional.empty();
    }
    return sheets.lastKey().plusYears(2).isBefore(prices.day(prices.size() - 1))
        ? Optional.of(
            "the last debt is stale: it is from "
                + sheets.lastKey()
                + ", over two years before the last price")
        : Optional.empty();
  }

  private double between(LocalDate day) {
    Map.Entry<LocalDate, Integer> before = sheets.floorEntry(day);
    Map.Entry<LocalDate, Integer> after = sheets.ceilingEntry(day);
    if (before == null || after == null || before.equals(after)) {
      return debt.number(requireNonNull(before == null ? after : before).getValue());
    }
    double share =
        (double) ChronoUnit.DAYS.between(before.getKey(), day)
            / ChronoUnit.DAYS.between(before.getKey(), after.getKey());
    double from = debt.number(before.getValue());
    return from + share * (debt.number(after.getValue()) - from);
  }

  /** By what factor the debt grows in so many years, at its average rate so far. */
  double growth(double years) {
    long days = sheets.isEmpty() ? 0 : ChronoUnit.DAYS.between(sheets.firstKey(), sheets.lastKey());
    if (days < SHORTEST_TREND_DAYS) {
      throw new MethodException(
          "projecting the debt takes a dated series of it that spans at least 180 days");
    }
    double first = debt.number(sheets.firstEntry().getValue());
    double last = debt.number(sheets.lastEntry().getValue());
    if (first == 0 && last > 0) {
      throw new MethodException("the first debt is 0, so it has no rate of growth to project");
    }
    return last == 0 ? 1 : Math.pow(last / first, years * DAYS_IN_YEAR / days);
  }
}
