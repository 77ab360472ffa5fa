package org.obligor.forecast.internal.maths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.obligor.engine.maths.Normal;
import org.obligor.engine.method.MethodException;
import org.obligor.testing.internal.Reference;

class GarchTest {
  private static double[] returns(String series) {
    return Reference.rows("garch_input", "series", series).stream()
        .mapToDouble(row -> row.number("log_return"))
        .toArray();
  }

  private static Garch process(Reference row) {
    return new Garch(0, row.number("omega"), row.number("alpha"), row.number("beta"));
  }

  private static void assertRelative(double actual, double expected, double tolerance) {
    assertThat(actual).isCloseTo(expected, within(tolerance * Math.abs(expected)));
  }

  private static double[] noise(long seed, IntToDoubleFunction deviation) {
    Random random = new Random(seed);
    return IntStream.range(0, 600)
        .mapToDouble(day -> deviation.applyAsDouble(day) * random.nextGaussian())
        .toArray();
  }

  @Test
  void likelihoodsAreTheReferences() {
    for (Reference row : Reference.rows("garch_likelihood")) {
      double[] returns = returns(row.text("series"));
      Garch process = process(row);
      assertRelative(
          process.logLikelihood(returns, Garch.Start.SAMPLE), row.number("log_likelihood"), 1e-11);
      assertRelative(
          process.variances(returns, Garch.Start.SAMPLE)[returns.length],
          row.number("next_variance"),
          1e-11);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 100, 1e4, 1e-6})
  void fitsAreTheReferencesInAnyUnit(double unit) {
    for (Reference row : Reference.rows("garch_fit")) {
      double[] returns = Arrays.stream(returns(row.text("series"))).map(u -> u * unit).toArray();
      GarchFit fit = GarchFit.of(returns, false, Garch.Start.SAMPLE);
      Garch found = fit.process();
      assertThat(fit.maximum()).isEqualTo(GarchFit.Maximum.PROPER);
      assertRelative(found.omega() / unit / unit, row.number("omega"), 1e-5);
      assertRelative(found.alpha(), row.number("alpha"), 1e-5);
      assertRelative(found.beta(), row.number("beta"), 1e-5);
      assertThat(found.logLikelihood(returns, Garch.Start.SAMPLE) + returns.length * Math.log(unit))
          .isCloseTo(row.number("log_likelihood"), within(1e-6));
    }
  }

  @Test
  void termStructuresAreTheReferences() {
    for (Reference row : Reference.rows("garch_term_structure")) {
      Garch process = process(row);
      assertRelative(Math.sqrt(252 * process.longRunVariance()), row.number("long_run_vol"), 1e-9);
      for (Garch.Averaging averaging : Garch.Averaging.values()) {
        double mean = process.meanVariance(row.number("variance"), row.number("days"), averaging);
        assertRelative(
            Math.sqrt(252 * mean),
            row.number("vol_" + averaging.name().toLowerCase(Locale.ROOT)),
            1e-9);
      }
    }
  }

  @Test
  void ljungBoxIsTheReferences() {
    for (Reference row : Reference.rows("ljung_box")) {
      boolean plain = row.text("applied_to").equals("returns");
      double[] values =
          Arrays.stream(returns(row.text("series"))).map(u -> plain ? u : u * u).toArray();
      LjungBox test = LjungBox.of(values, (int) row.number("lags"));
      assertRelative(test.q(), row.number("q"), 1e-10);
      assertRelative(test.pValue(), row.number("p_value"), 1e-7);
    }
  }

  @Test
  void table13OfThePaperCountsTradingDays() {
    // Company 24, with the omega whose decimal point the print has shifted.
    double variance =
        new Garch(0, 2.3e-5, 0.1004, 0.8407)
            .meanVariance(0.3014 * 0.3014 / 252, 252, Garch.Averaging.CONTINUOUS);
    assertThat(Math.sqrt(252 * variance)).isCloseTo(0.3128, within(2e-4));
    // Company 15, as printed.
    assertThatThrownBy(new Garch(0, 6e-6, 0.8558, 0.8949)::longRunVariance)
        .hasMessageContaining("not stationary: alpha + beta is 1.7507");
  }

  @ParameterizedTest
  @EnumSource(Garch.Start.class)
  void derivativesAreThoseOfTheLikelihood(Garch.Start start) {
    double[] returns = noise(1, day -> 1);
    double average = Arrays.stream(returns).average().orElseThrow();
    Function<double[], GarchLikelihood> at =
        point ->
            GarchLikelihood.at(point, returns, average, Garch.meanSquare(returns, average), start);
    GarchLikelihood here = at.apply(new double[] {0.1, 0.15, 0.7, 0.2});
    assertRelative(
        -(here.loss() + returns.length * Math.log(2 * Math.PI)) / 2,
        new Garch(0.2, 0.1, 0.15, 0.7).logLikelihood(returns, start),
        1e-12);
    for (int i = 0; i < 4; i++) {
      double[] up = here.point().clone();
      double[] down = here.point().clone();
      up[i] += 1e-6;
      down[i] -= 1e-6;
      assertRelative(here.slope()[i], (at.apply(up).loss() - at.apply(down).loss()) / 2e-6, 1e-6);
      for (int j = 0; j <= i && i != GarchLikelihood.MEAN; j++) {
        double change = at.apply(up).slope()[j] - at.apply(down).slope()[j];
        assertRelative(here.curvature()[i][j], change / 2e-6, 1e-6);
      }
    }
  }

  @Test
  void plainNoiseIsNotRefusedAndKeepsItsVolatility() {
    for (long seed = 0; seed < 100; seed++) {
      Garch found = GarchFit.of(noise(seed, day -> 0.01), false, Garch.Start.SAMPLE).process();
      assertThat(Math.sqrt(found.meanVariance(1e-4, 252, Garch.Averaging.CONTINUOUS)))
          .isCloseTo(0.01, within(0.0015));
    }
  }

  @Test
  void seriesWithoutAnAnswerAreRefused() {
    double[] prices = noise(2, day -> 1);
    Arrays.parallelPrefix(prices, Double::sum);
    Map.of(
            "zero variance",
            new double[250],
            "at least 30 returns, but has 29",
            Arrays.copyOf(noise(3, day -> 1), 29),
            "looks like prices",
            prices,
            "not stationary: alpha + beta",
            noise(4, day -> Math.exp(day / 100.0)))
        .forEach(
            (words, returns) ->
                assertThatThrownBy(() -> GarchFit.of(returns, false, Garch.Start.SAMPLE))
                    .isInstanceOf(MethodException.class)
                    .hasMessageContaining(words));
  }

  @Test
  void debtIsThatOfTable7() {
    List<Reference> rows = Reference.rows("published", "model", "lognormal_debt");
    assertThat(rows).hasSize(10);
    for (Reference row : rows) {
      // debt, mu, sigma and z
      double[] in =
          Arrays.stream(row.text("inputs").replaceAll("[a-z]+=", "").split(";"))
              .mapToDouble(Double::parseDouble)
              .toArray();
      assertThat(new LognormalDebt(in[1], in[2]).quantile(in[0], 1, Normal.cdf(in[3])))
          .isCloseTo(row.number("printed"), within(row.number("tolerance")));
    }
  }
}
