package org.obligor.structural.internal.maths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.obligor.testing.internal.Reference;

class VolatilityTest {
  @Test
  void matchesTheReferenceInEveryConvention() {
    List<Reference> days = Reference.rows("merton_series_input");
    assertThat(Reference.rows("merton_iterative"))
        .hasSize(24)
        .allSatisfy(
            row -> {
              double[] prices =
                  days.stream()
                      .filter(day -> day.text("firm").equals(row.text("firm")))
                      .mapToDouble(day -> day.number("equity"))
                      .toArray();
              double got =
                  Volatility.annualised(
                      prices,
                      row.text("returns").equals("log")
                          ? Volatility.Returns.LOG
                          : Volatility.Returns.SIMPLE,
                      row.number("ddof") == 0
                          ? Volatility.Divisor.N
                          : Volatility.Divisor.N_MINUS_ONE,
                      252);
              assertThat(got / row.number("equity_vol")).isCloseTo(1, within(1e-8));
            });
  }

  @Test
  void refusesSeriesThatShowNoVolatility() {
    assertThatThrownBy(() -> volatility(10, 11)).hasMessageContaining("at least 3 prices");
    assertThatThrownBy(() -> volatility(10, 0, 11)).hasMessageContaining("above 0");
    assertThatThrownBy(() -> volatility(7, 7, 7, 7)).hasMessageContaining("all the same");
    assertThatThrownBy(() -> volatility(100, 110, 121, 133.1))
        .hasMessageContaining("constant rate");
  }

  private static double volatility(double... prices) {
    return Volatility.annualised(
        prices, Volatility.Returns.LOG, Volatility.Divisor.N_MINUS_ONE, 252);
  }
}
