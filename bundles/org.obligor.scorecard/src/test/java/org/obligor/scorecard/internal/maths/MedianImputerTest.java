package org.obligor.scorecard.internal.maths;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class MedianImputerTest {
  private final MedianImputer imputer =
      MedianImputer.fit(
          List.of(
              new double[] {9, 1, NaN, 2},
              new double[] {40, 10, 20, 1000},
              new double[] {NaN, NaN, NaN, NaN}));

  @Test
  void fillsWithTheMiddleValueOrTheMeanOfTwo() {
    double[] row = {NaN, NaN, NaN};
    imputer.fill(row);
    assertThat(row).isEqualTo(new double[] {2, 30, NaN});
  }

  @Test
  void keepsKnownFigures() {
    double[] row = {7, NaN, 5};
    imputer.fill(row);
    assertThat(row).containsExactly(7, 30, 5);
  }

  @Test
  void saysWhyNothingCanBeFilled() {
    assertThatThrownBy(() -> imputer.fill(new double[] {1, 2, NaN}))
        .hasMessageContaining("no median");
  }
}
