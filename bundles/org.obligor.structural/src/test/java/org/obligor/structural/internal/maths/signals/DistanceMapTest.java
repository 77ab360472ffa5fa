package org.obligor.structural.internal.maths.signals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.obligor.engine.method.MethodException;

class DistanceMapTest {
  private static DistanceMap anyMap(Random random) {
    return new DistanceMap(random.nextDouble(-1, 2), random.nextDouble(0.3, 1.5));
  }

  @Test
  void hasTheSignsOfThePaper() {
    DistanceMap map = new DistanceMap(1, 2);
    assertThat(map.pd(1.5)).isCloseTo(1 / (1 + Math.exp(4)), within(1e-16));
    assertThat(map.pd(Double.POSITIVE_INFINITY)).isZero();
  }

  @Test
  void theFitToRatesAgreesWithSciPy() {
    DistanceMap map =
        new DistanceSample(
                new double[] {0.5, 1, 2, 3, 4, 6, Double.POSITIVE_INFINITY, 2},
                new double[] {0.25, 0.06, 0.04, 0.004, 0.002, 0, 0.5, Double.NaN})
            .fitToRates();
    assertThat(map.intercept()).isCloseTo(0.48372872501664116, within(1e-8));
    assertThat(map.slope()).isCloseTo(1.6089412956324212, within(1e-8));
  }

  @Property(seed = "2016", tries = 200)
  void exactRatesGiveTheirCurveBack(@ForAll Random random) {
    DistanceMap truth = anyMap(random);
    double[] distances = random.doubles(30, -1, 12).toArray();
    DistanceMap map =
        new DistanceSample(distances, Arrays.stream(distances).map(truth::pd).toArray())
            .fitToRates();
    assertThat(map.intercept()).isCloseTo(truth.intercept(), within(1e-7));
    assertThat(map.slope()).isCloseTo(truth.slope(), within(1e-7));
  }

  @Property(seed = "2016", tries = 20)
  void outcomesGiveTheirCurveAndTheirMeanInAnyOrder(@ForAll Random random) {
    DistanceMap truth = anyMap(random);
    int rows = 5_000;
    double[] distances = random.doubles(rows, -1, 5).toArray();
    double[] outcomes =
        Arrays.stream(distances).map(d -> random.nextDouble() < truth.pd(d) ? 1 : 0).toArray();
    DistanceSample sample = new DistanceSample(distances, outcomes);
    DistanceMap map = sample.fitToOutcomes();

    assertThat(map.slope()).isCloseTo(truth.slope(), withinPercentage(30));
    assertThat(Arrays.stream(distances).map(map::pd).sum())
        .isCloseTo(Arrays.stream(outcomes).sum(), within(1e-5));
    assertThat(sample.fitToRates().slope()).isCloseTo(map.slope(), within(1e-7));
    assertThat(sample.bands(10)).extracting(DistanceSample.Band::rows).containsOnly(rows / 10);
    DistanceSample reversed = new DistanceSample(reversed(distances), reversed(outcomes));
    assertThat(reversed.fitToOutcomes()).isEqualTo(map);
    assertThat(reversed.fitToRates()).isEqualTo(sample.fitToRates());
  }

  private static double[] reversed(double[] values) {
    return IntStream.range(0, values.length)
        .mapToDouble(i -> values[values.length - 1 - i])
        .toArray();
  }

  @Test
  void refusesRatesThatGiveNoFallingCurve() {
    refused("do not get rarer", 0.01, 0.02, 0.03, 0.04, 0.05);
    refused("same in every row", 0.01, 0.01, 0.01, 0.01, 0.01);
    refused("no finite slope", 0.2, 0, 0, 0, 0);
    refused("no finite slope", 1, 1, 0, 0, 0);
    refused("at least 5", 0.2, 0.1, 0.05, 0.01, Double.NaN);
  }

  private static void refused(String words, double... rates) {
    assertThatThrownBy(new DistanceSample(new double[] {1, 2, 3, 4, 5}, rates)::fitToRates)
        .isInstanceOf(MethodException.class)
        .hasMessageContaining(words);
  }

  @Property(seed = "2016", tries = 500)
  void theShiftGivesTheMedianFirmTheIndustrysRateAndKeepsTheOrder(@ForAll Random random) {
    DistanceMap map = anyMap(random);
    double[] distances = random.doubles(2L * random.nextInt(1, 20) + 1, -1, 10).toArray();
    distances[0] = Double.POSITIVE_INFINITY;
    double rate = random.nextDouble(1e-4, 0.2);
    IndustryShift shift = IndustryShift.of(IndustryShift.medianOf(distances), rate, map);

    double[] pds = Arrays.stream(distances).sorted().map(shift::adjust).map(map::pd).toArray();
    assertThat(pds[pds.length / 2]).isCloseTo(rate, withinPercentage(1e-9));
    assertThat(reversed(pds)).isSorted().doesNotHaveDuplicates();
    assertThat(IndustryShift.of(shift.median(), 2 * rate, map).shift()).isLessThan(shift.shift());
  }

  @Test
  void theMedianOfAnEvenNumberLiesBetweenTheMiddleTwo() {
    assertThat(IndustryShift.medianOf(new double[] {9, 1, 4, 2})).isEqualTo(3);
  }
}
