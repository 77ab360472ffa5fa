package org.obligor.structural.internal.maths;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.obligor.engine.maths.Normal;
import org.obligor.testing.internal.Reference;

class MertonTest {
  @Test
  void matchesTheReferenceFromTypicalFirmsToTheFarTail() {
    List<Reference> rows = Reference.rows("merton_two_equation");
    assertThat(rows).hasSize(710);
    for (Reference row : rows) {
      Merton.Solution firm =
          Merton.solve(
              row.number("equity"),
              row.number("equity_vol"),
              row.number("debt"),
              row.number("rate"),
              row.number("horizon"));
      String name = "case " + row.text("case");
      double dd = row.number("dd");
      assertRelative(name, firm.assetValue(), row.number("asset_value"), 1e-8);
      assertRelative(name, firm.assetVolatility(), row.number("asset_vol"), 1e-8);
      assertRelative(name, firm.pd(), row.number("pd"), 1e-8 * (1 + dd * dd));
      assertThat(firm.distanceToDefault())
          .as(name)
          .isCloseTo(dd, within(1e-8 * Math.max(1, Math.abs(dd))));
    }
  }

  @Test
  void reproducesPublishedFigures() {
    List<Reference> rows =
        Reference.rows("published").stream()
            .filter(row -> row.text("model").equals("merton_two_equation"))
            .toList();
    assertThat(rows).hasSize(68);
    for (Reference row : rows) {
      Map<String, Double> given =
          Stream.of(row.text("inputs").split(";", -1))
              .map(pair -> pair.split("=", -1))
              .collect(Collectors.toMap(pair -> pair[0], pair -> Double.valueOf(pair[1])));
      Merton.Solution firm =
          Merton.solve(
              given.get("equity"),
              given.get("equity_vol"),
              given.get("debt"),
              given.get("rate"),
              given.get("horizon"));
      Map<String, Double> results =
          Map.of(
              "pd",
              firm.pd(),
              "asset_value",
              firm.assetValue(),
              "asset_vol",
              firm.assetVolatility());
      assertThat(results.get(row.text("quantity")))
          .as(row.text("location"))
          .isCloseTo(row.number("printed"), within(row.number("tolerance")));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1, 1e6, 1e15})
  void theMoneyUnitChangesNothing(double unit) {
    Merton.Solution firm = Merton.solve(45.63363371 * unit, 0.73064501, 100 * unit, 0.05, 1);
    assertThat(firm.assetValue() / unit).isCloseTo(140, within(1e-6));
    assertThat(firm.assetVolatility()).isCloseTo(0.25, within(1e-8));
    assertThat(firm.pd()).isCloseTo(0.0776745, within(5e-8));
  }

  @Property(seed = "1974", tries = 20_000)
  void bothEquationsHoldOverAVeryWideRange(@ForAll Random random) {
    double equity = logUniform(random, 1e-3, 1e13);
    double debt = equity * logUniform(random, 1e-12, 1e12);
    double volatility = logUniform(random, 1e-4, 20);
    double rate = random.nextDouble() * 0.6 - 0.1;
    double horizon = logUniform(random, 1e-3, 50);

    Merton.Solution firm = Merton.solve(equity, volatility, debt, rate, horizon);

    double spread = firm.assetVolatility() * Math.sqrt(horizon);
    double d2 = firm.distanceToDefault();
    double discounted = debt * Math.exp(-rate * horizon);
    double held = firm.assetValue() * Normal.cdf(d2 + spread);
    assertRelative("value of equity", held, equity + discounted * Normal.cdf(d2), 1e-12);
    assertRelative(
        "volatility of equity", firm.assetVolatility() * held, volatility * equity, 1e-12);
    assertRelative(
        "definition of d2",
        discounted * Math.exp(spread * (d2 + spread / 2)),
        firm.assetValue(),
        1e-11);
  }

  /** As equity vanishes beside debt, d2 tends to the root of v (d + density(d) / N(d)) = 1. */
  @ParameterizedTest
  @ValueSource(doubles = {-2, 0, 1, 5})
  void keepsItsDigitsAtExtremeLeverage(double distance) {
    double volatility = 1 / (distance + Normal.density(distance) / Normal.cdf(distance));
    assertThat(Merton.solve(1, volatility, 1e18, 0, 1).distanceToDefault())
        .isCloseTo(distance, within(1e-11));
  }

  @Test
  void aFirmWithoutDebtCannotDefault() {
    Merton.Solution firm = Merton.solve(80, 0.3, 0, 0.03, 1);
    assertThat(firm).isEqualTo(new Merton.Solution(80, 0.3, Double.POSITIVE_INFINITY));
    assertThat(firm.pd()).isZero();
  }

  @Test
  void refusesWhatHasNoAnswer() {
    assertThatThrownBy(() -> Merton.solve(0, 0.3, 1, 0, 1)).hasMessageContaining("equity is 0");
    assertThatThrownBy(() -> Merton.solve(1, NaN, 1, 0, 1)).hasMessageContaining("volatility");
    assertThatThrownBy(() -> Merton.solve(1, 0.3, -1, 0, 1)).hasMessageContaining("debt is -1");
    assertThatThrownBy(() -> Merton.solve(1, 0.3, 1, 300, 30)).hasMessageContaining("too extreme");
    assertThatThrownBy(() -> Merton.solve(1, 0.3, 1, -300, 30)).hasMessageContaining("too extreme");
  }

  private static double logUniform(Random random, double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }

  private static void assertRelative(String what, double got, double expected, double tolerance) {
    assertThat(got).as(what).isCloseTo(expected, within(tolerance * expected + 1e-300));
  }
}
