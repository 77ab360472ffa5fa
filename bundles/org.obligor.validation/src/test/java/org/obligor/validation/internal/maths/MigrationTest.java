package org.obligor.validation.internal.maths;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class MigrationTest {
  private final Migration matrix =
      new Migration(new int[][] {{80, 5, 15}, {10, 30, 10}, {0, 0, 9}});

  @Test
  void bandwidthsWeighMovesAgainstTheLongestPossible() {
    assertThat(matrix.upperBandwidth()).isEqualTo((5 + 2 * 15 + 10) / (2.0 * 20 + 10));
    assertThat(matrix.lowerBandwidth()).isEqualTo(1);
    assertThat(matrix.unchanged()).isEqualTo(119.0 / 159);
    assertThat(new Migration(new int[][] {{1, 0}, {0, 1}}).upperBandwidth()).isNaN();
  }

  @Test
  void aLongerMoveThatIsMoreFrequentGetsASmallPValue() {
    // z = -0.1 / √0.0019 and 0.4 / √0.0128; the p-values are from Python's statistics.NormalDist.
    assertThat(matrix.pValue(0, 2)).isCloseTo(0.0108907313956, within(1e-12));
    assertThat(matrix.pValue(1, 0)).isCloseTo(0.9997965239913, within(1e-12));
  }

  @Test
  void withoutVarianceThereIsNoTest() {
    assertThat(List.of(matrix.pValue(2, 0), matrix.pValue(2, 1), matrix.pValue(1, 1)))
        .containsOnly(NaN);
  }
}
