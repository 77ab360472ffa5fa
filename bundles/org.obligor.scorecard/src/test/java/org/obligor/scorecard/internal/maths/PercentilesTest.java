package org.obligor.scorecard.internal.maths;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.obligor.engine.method.MethodException;

class PercentilesTest {
  @ParameterizedTest
  @ValueSource(strings = {"single", "all_equal", "ties", "missing", "rounded"})
  void matchesTheReference(String sample) {
    ReferenceTable table = ReferenceTable.read("percentile_rank").sample(sample);
    table.assertColumn("percentile", ranks(table.numbers("value")), 1e-11, 0);
  }

  @Test
  void aNewValueFallsBetweenTheRanksAndNeverAbove100() {
    Percentiles sample = Percentiles.of(1, 2, 3, 4);
    assertThat(DoubleStream.of(0, 2.5, 9).map(sample::percentile))
        .containsExactly(12.5, 62.5, 100.0);
  }

  @Test
  void infinitiesRankAtTheirEnd() {
    double infinity = Double.POSITIVE_INFINITY;
    assertThat(ranks(infinity, 1e300, -infinity, infinity)).containsExactly(87.5, 50, 25, 87.5);
  }

  @Test
  void onlyRoundingIsATie() {
    assertThat(ranks(0.1 + 0.2, 0.3, 0.0, -0.0, 0.300000000001))
        .containsExactly(70, 70, 30, 30, 100);
  }

  @Test
  void refusesASampleWithoutValues() {
    assertThatThrownBy(() -> Percentiles.of(NaN)).isInstanceOf(MethodException.class);
  }

  @Property(seed = "43", tries = 200)
  void rowOrderAndMoneyScaleChangeNothing(@ForAll Random random) {
    double[] ebit = random.ints(60, -5, 9).asDoubleStream().toArray();
    double[] interest = random.ints(60, 0, 7).asDoubleStream().toArray();
    double unit = Math.exp(10 * random.nextGaussian());
    double[] cover = IntStream.range(0, 60).mapToDouble(i -> ebit[i] / interest[i]).toArray();
    double[] scaled =
        IntStream.range(0, 60).mapToDouble(i -> (ebit[i] * unit) / (interest[i] * unit)).toArray();
    Shuffle shuffle = Shuffle.of(60, random);
    assertThat(ranks(shuffle.apply(scaled))).isEqualTo(shuffle.apply(ranks(cover)));
  }

  private static double[] ranks(double... values) {
    return Arrays.stream(values).map(Percentiles.of(values)::percentile).toArray();
  }
}
