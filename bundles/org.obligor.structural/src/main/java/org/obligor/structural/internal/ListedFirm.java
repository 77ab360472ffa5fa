package org.obligor.structural.internal;

import java.util.List;
import java.util.stream.Stream;
import org.obligor.engine.maths.Normal;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.CallSite;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.Measure;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.structural.internal.maths.Assets;
import org.obligor.structural.internal.maths.EquityHistory;

/** What the methods that work on a history of equity read from a row, and what they all give. */
final class ListedFirm {
  private static final int FEWEST_RETURNS = 30;

  static final Argument EQUITY =
      Argument.series(
              "equity",
              "The market value of the firm's shares day by day, such as price × number of shares.")
          .within(Range.POSITIVE)
          .with(Trait.MONEY);
  static final Argument DEBT =
      Argument.series(
              "debt",
              "The default point, such as short-term debt plus half the long-term debt. A dated"
                  + " series is interpolated in a straight line between its dates, and is flat"
                  + " outside them. If it ends over two years before the prices, the row gets a"
                  + " warning.")
          .within(Range.NOT_NEGATIVE)
          .with(Trait.MONEY, Trait.OR_SINGLE);
  static final Argument MIN_RETURNS =
      Argument.number(
              "min_returns",
              "With fewer returns the row fails. Left out, it is the window, or else 30.")
          .within(Range.atLeast(2))
          .with(Trait.OPTIONAL, Trait.WHOLE, Trait.CONSTANT);
  static final Argument PROJECT_DEBT =
      Argument.of(
              "project_debt",
              Kind.FLAG,
              Argument.Shape.VALUE,
              "Whether the distances are to a default point that has grown for one more horizon, at"
                  + " the average compound rate of the dated series of debt.")
          .orElse(false);
  static final Argument AS_OF = PriceChecks.asOf().with(Trait.OPTIONAL, Trait.SERIES_END);

  private static final Result ASSET_VALUE =
      Result.money("asset_value", EQUITY, "The implied value of the assets on the last day.");
  private static final Result DRIFT =
      Result.number(
          "drift",
          Range.FINITE,
          "The estimated annual return on the assets, continuously compounded.");
  private static final Result REAL_WORLD_PD =
      Result.pd(
          "real_world_pd",
          Measure.REAL_WORLD,
          Market.HORIZON,
          "The PD if the assets grow at their estimated drift.");
  private static final Result REAL_WORLD_DISTANCE =
      Result.number("real_world_distance", "The distance to default at that drift.");
  private static final Result DEFAULT_POINT =
      Result.money("default_point", DEBT, "The debt to which the distances are measured.");

  static final String DISTANCES_IN_WORDS =
      "The distance to default is (ln(A / default_point) + (μ − σ² / 2) × horizon) / (σ × √horizon)"
          + " for the last day's A, and the PD is N(−distance), where μ is the rate or, for the"
          + " real-world results, the drift. ";
  static final List<String> ASSUMPTIONS =
      List.of(
          "The assets follow a geometric Brownian motion with constant volatility and pay nothing"
              + " out, and the firm can default only at the horizon.",
          "The rate and the horizon are the same on every day. Prices are evenly spaced, and the"
              + " number of shares suits each of them.",
          "A drift estimated from a year of prices is uncertain by about the volatility itself, and"
              + " so is the real-world PD.");

  private final Row row;
  private final double rate;
  private final double horizon;
  private final double defaultPoint;
  private final Prices prices;
  private final EquityHistory history;

  ListedFirm(Row row) {
    this.row = row;
    prices = Market.windowOf(row, EQUITY);
    double fewest =
        row.has(MIN_RETURNS)
            ? row.number(MIN_RETURNS)
            : row.has(Market.WINDOW) ? row.number(Market.WINDOW) : FEWEST_RETURNS;
    if (prices.size() <= fewest) {
      throw new MethodException(
          "too few prices: "
              + (long) fewest
              + " returns take "
              + (long) (fewest + 1)
              + ", but the series has "
              + prices.size());
    }
    double daysPerYear = row.number(Market.DAYS_PER_YEAR);
    PriceChecks checks = new PriceChecks(prices, daysPerYear);
    checks.refuseSuspended();
    checks.warn(row, AS_OF);
    rate = Fractions.rate(row, Market.RATE);
    horizon = row.number(Market.HORIZON);
    DefaultPoints debt = new DefaultPoints(row.series(DEBT));
    double[] daily = debt.on(prices);
    debt.staleness(prices).ifPresent(row::warn);
    defaultPoint = daily[daily.length - 1] * (row.flag(PROJECT_DEBT) ? debt.growth(horizon) : 1);
    history = new EquityHistory(prices.values(), daily, rate, horizon, daysPerYear);
  }

  static Result[] results(Result... more) {
    return Stream.concat(
            Stream.of(
                Market.PD,
                Market.DISTANCE,
                ASSET_VALUE,
                Market.ASSET_VOLATILITY,
                DRIFT,
                REAL_WORLD_PD,
                REAL_WORLD_DISTANCE,
                DEFAULT_POINT),
            Stream.of(more))
        .toArray(Result[]::new);
  }

  static void check(CallSite call) {
    if (call.number(MIN_RETURNS).orElse(0)
        > call.number(Market.WINDOW).orElse(Double.POSITIVE_INFINITY)) {
      call.reject(
          MIN_RETURNS,
          "No row can have more returns than the window holds.",
          "Lower min_returns, or leave it out.");
    }
  }

  Prices prices() {
    return prices;
  }

  EquityHistory history() {
    return history;
  }

  void report(Assets assets, double drift) {
    double neutral = assets.distance(defaultPoint, rate, horizon);
    double real = assets.distance(defaultPoint, drift, horizon);
    row.set(Market.PD, Normal.cdf(-neutral));
    row.set(Market.DISTANCE, neutral);
    row.set(ASSET_VALUE, assets.value());
    row.set(Market.ASSET_VOLATILITY, assets.volatility());
    row.set(DRIFT, drift);
    row.set(REAL_WORLD_PD, Normal.cdf(-real));
    row.set(REAL_WORLD_DISTANCE, real);
    row.set(DEFAULT_POINT, defaultPoint);
  }
}
