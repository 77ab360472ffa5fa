package org.obligor.statistical.internal.maths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Corners that the reference file does not reach, against closed forms. */
class PlutoTascheTest {
  // One obligor survives with the probability 1 − PD, whatever the correlation.
  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-12, 0.01, 0.5, 0.99, 0.999999})
  void oneSurvivorGivesTheConfidenceItself(double correlation) {
    for (double confidence : new double[] {0.5, 0.9, 0.9999}) {
      assertThat(new PlutoTasche(confidence, correlation).upperBound(new GradeCount(1, 0)))
          .isCloseTo(confidence, within(1e-10));
    }
  }

  // At a correlation and a PD of one half, every number of defaults is as likely as any other.
  @ParameterizedTest
  @ValueSource(ints = {9, 999, 999_999})
  void defaultsCanBeUniform(int obligors) {
    GradeCount tenth = new GradeCount(obligors, (obligors + 1) / 10 - 1);
    assertThat(new PlutoTasche(0.9, 0.5).upperBound(tenth)).isCloseTo(0.5, within(1e-8));
  }

  @Test
  void aMillionIndependentSurvivors() {
    assertThat(new PlutoTasche(0.99, 0).upperBound(new GradeCount(1_000_000, 0)))
        .isCloseTo(-Math.expm1(Math.log(0.01) / 1e6), withinPercentage(1e-6));
  }
}
