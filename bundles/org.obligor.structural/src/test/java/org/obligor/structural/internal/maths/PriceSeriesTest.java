package org.obligor.structural.internal.maths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.obligor.engine.maths.Normal;
import org.obligor.testing.internal.Reference;

class PriceSeriesTest {
  private static final IterativeMerton PLAIN =
      new IterativeMerton(Volatility.Returns.LOG, Volatility.Divisor.N_MINUS_ONE);

  private static double[] series(String firm, String column) {
    return Reference.rows("merton_series_input").stream()
        .filter(day -> day.text("firm").equals(firm))
        .mapToDouble(day -> day.number(column))
        .toArray();
  }

  private static EquityHistory history(Reference row) {
    String firm = row.text("firm");
    return new EquityHistory(
        series(firm, "equity"),
        series(firm, "default_point"),
        row.number("rate"),
        row.number("horizon"),
        252);
  }

  @Test
  void newtonsMethodArrivesWhereIteratingDoes() {
    Random random = new Random(9);
    int arrived = 0;
    for (int firm = 0; firm < 400; firm++) {
      double daily = (0.05 + 1.5 * random.nextDouble()) / 16;
      double[] equity = new double[60];
      double[] debt = new double[60];
      equity[0] = 1000;
      debt[0] = firm % 50 == 0 ? 0 : 1000 * Math.exp(2 * random.nextGaussian());
      for (int day = 1; day < equity.length; day++) {
        equity[day] = equity[day - 1] * Math.exp(daily * random.nextGaussian());
        debt[day] = debt[day - 1] * (firm % 3 == 0 ? 1.002 : 1);
      }
      EquityHistory history = new EquityHistory(equity, debt, 0.03, 1 + firm % 4, 252);
      IterativeMerton rule =
          new IterativeMerton(
              firm % 2 == 0 ? Volatility.Returns.LOG : Volatility.Returns.SIMPLE,
              Volatility.Divisor.N);
      IterativeMerton.Estimate slow = rule.iterate(history, history.equity());
      IterativeMerton.Estimate fast = rule.estimate(history);
      arrived += new JointNewton(history, rule).solve().isPresent() ? 1 : 0;
      assertThat(fast.assets().volatility() / slow.assets().volatility())
          .isCloseTo(1, within(1e-10));
      assertThat(fast.assets().value() / slow.assets().value()).isCloseTo(1, within(1e-10));
      assertThat(fast.drift()).isCloseTo(slow.drift(), within(1e-9));
    }
    assertThat(arrived).isGreaterThan(360);
  }

  private static void relative(double actual, Reference row, String column, double tolerance) {
    assertThat(actual)
        .as("%s of %s", column, row)
        .isCloseTo(row.number(column), within(tolerance * Math.abs(row.number(column)) + 1e-300));
  }

  private static void mixed(double actual, Reference row, String column, double tolerance) {
    assertThat(actual)
        .as("%s of %s", column, row)
        .isCloseTo(
            row.number(column), within(tolerance * Math.max(1, Math.abs(row.number(column)))));
  }

  private static void agrees(Assets assets, double drift, Reference row, double tolerance) {
    relative(assets.value(), row, "asset_value", tolerance);
    relative(assets.volatility(), row, "asset_vol", tolerance);
    mixed(drift, row, "drift", tolerance);
    double[] debt = series(row.text("firm"), "default_point");
    Map.of("risk_neutral", row.number("rate"), "physical", drift)
        .forEach(
            (measure, growth) -> {
              double distance =
                  assets.distance(debt[debt.length - 1], growth, row.number("horizon"));
              mixed(distance, row, "dd_" + measure, tolerance);
              relative(
                  Normal.cdf(-distance),
                  row,
                  "pd_" + measure,
                  tolerance * (1 + distance * distance));
            });
  }

  @Test
  void theIterationMatchesTheReference() {
    List<Reference> rows = Reference.rows("merton_iterative");
    assertThat(rows).hasSize(24);
    for (Reference row : rows) {
      IterativeMerton.Estimate estimate =
          new IterativeMerton(
                  Volatility.Returns.valueOf(row.text("returns").toUpperCase(Locale.ROOT)),
                  row.number("ddof") == 0 ? Volatility.Divisor.N : Volatility.Divisor.N_MINUS_ONE)
              .estimate(history(row));
      agrees(estimate.assets(), estimate.drift(), row, 1e-8);
    }
  }

  @Test
  void maximumLikelihoodMatchesTheReference() {
    List<Reference> rows = Reference.rows("merton_duan");
    assertThat(rows).hasSize(6);
    for (Reference row : rows) {
      Duan estimate = Duan.estimate(history(row));
      agrees(estimate.assets(), estimate.drift(), row, 1e-5);
      relative(estimate.logLikelihood(), row, "log_likelihood", 1e-10);
    }
  }

  @Test
  void theNaiveDistanceMatchesTheReference() {
    assertThat(Reference.rows("merton_naive"))
        .hasSize(60)
        .allSatisfy(
            row -> {
              Assets assets =
                  Assets.naive(row.number("equity"), row.number("equity_vol"), row.number("debt"));
              double distance =
                  assets.distance(
                      row.number("debt"), row.number("past_return"), row.number("horizon"));
              relative(assets.value(), row, "asset_value", 1e-10);
              relative(assets.volatility(), row, "asset_vol", 1e-10);
              mixed(distance, row, "dd", 1e-10);
              relative(Normal.cdf(-distance), row, "pd", 1e-10);
            });
  }

  @Test
  void firstPassageMatchesTheReference() {
    assertThat(Reference.rows("black_cox"))
        .hasSize(148)
        .allSatisfy(
            row -> {
              Assets assets = new Assets(row.number("asset_value"), row.number("asset_vol"));
              double barrier = row.number("barrier");
              relative(
                  assets.firstPassage(
                      barrier,
                      row.number("barrier_growth"),
                      row.number("drift"),
                      row.number("horizon")),
                  row,
                  "pd",
                  1e-10);
              relative(
                  Normal.cdf(-assets.distance(barrier, row.number("drift"), row.number("horizon"))),
                  row,
                  "pd_at_horizon_only",
                  1e-10);
            });
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.1, 1.25, 1.5, 2})
  void aJumpUpDoesNotRaiseThePdOnceOutliersAreRemoved(double factor) {
    double[] equity = series("typical", "equity");
    double[] debt = new double[equity.length];
    Arrays.fill(debt, series("typical", "default_point")[0]);
    double[] bid = equity.clone();
    IntStream.range(equity.length - 10, equity.length).forEach(day -> bid[day] *= factor);
    BiFunction<double[], Double, Double> distance =
        (prices, limit) ->
            PLAIN
                .estimate(new EquityHistory(prices, debt, 0.03, 1, 252), limit)
                .assets()
                .distance(debt[0], 0.03, 1);
    assertThat(distance.apply(bid, 4.0)).isGreaterThan(distance.apply(equity, 4.0));
    if (factor == 2) {
      assertThat(distance.apply(bid, Double.POSITIVE_INFINITY))
          .as("with the outlier")
          .isLessThan(distance.apply(equity, Double.POSITIVE_INFINITY));
    }
  }

  @Test
  void theMoneyUnitChangesNothingAtAnyLeverage() {
    Random random = new Random(6);
    for (int firm = 0; firm < 200; firm++) {
      double daily = 0.005 + 0.06 * random.nextDouble();
      double[] equity =
          DoubleStream.iterate(1, value -> value * Math.exp(daily * random.nextGaussian()))
              .limit(60)
              .toArray();
      double[] debt = new double[equity.length];
      Arrays.fill(debt, Math.pow(10, 6 * random.nextDouble() - 3));
      Function<Double, Assets> inUnitsOf =
          unit ->
              PLAIN
                  .estimate(
                      new EquityHistory(
                          Arrays.stream(equity).map(value -> value * unit).toArray(),
                          Arrays.stream(debt).map(value -> value * unit).toArray(),
                          0.02,
                          1,
                          252))
                  .assets();
      Assets small = inUnitsOf.apply(1.0);
      Assets large = inUnitsOf.apply(1e9);
      assertThat(large.volatility() / small.volatility()).isCloseTo(1, within(1e-8));
      assertThat(large.value() / small.value() / 1e9).isCloseTo(1, within(1e-8));
    }
  }
}
