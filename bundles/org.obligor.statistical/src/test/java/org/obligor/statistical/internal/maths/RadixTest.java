package org.obligor.statistical.internal.maths;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RadixTest {
  private static final double[] CORNERS = {
    0, -0.0, Double.NaN, Double.MIN_VALUE, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY
  };

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2047, 2048, 30_000})
  void itSortsAsTheJdkDoes(int count) {
    Random random = new Random(count);
    double[] values = new double[count + 5];
    Arrays.setAll(
        values,
        i ->
            switch (random.nextInt(4)) {
              case 0 -> CORNERS[random.nextInt(CORNERS.length)];
              case 1 -> Double.longBitsToDouble(random.nextLong());
              case 2 -> (random.nextBoolean() ? 3 : -3) + 1e-12 * random.nextInt(500);
              default -> random.nextGaussian();
            });
    double[] expected = values.clone();
    Arrays.sort(expected, 0, count);
    Radix.sort(values, count);
    assertThat(Arrays.mismatch(values, expected)).isEqualTo(-1);
  }
}
