package org.obligor.validation.internal.maths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.obligor.engine.method.MethodException;

class ConcentrationTest {
  @Test
  void runsFromEqualSharesToASingleGrade() {
    assertThat(Concentration.of(5, 5, 5, 5).index()).isZero();
    assertThat(Concentration.of(0, 7, 0, 0).index()).isCloseTo(1, within(1e-15));
    Concentration half = Concentration.of(3, 3, 0, 0);
    assertThat(half.cv()).isEqualTo(1);
    assertThat(half.index()).isCloseTo(0.5, within(1e-15));
    // z = √3 × 0.5 / √1.5 = 1 / √2, and 1 − N(z) = erfc(1/2) / 2.
    assertThat(half.pValue(0.5)).isCloseTo(0.4795001221869535 / 2, within(1e-14));
  }

  @Test
  void theTestCanBeUnableToReject() {
    Concentration single = Concentration.of(1, 0, 0, 0, 0, 0, 0, 0, 0, 0);
    assertThat(single.pValue(0.6)).isCloseTo(0.218, within(0.0005));
    assertThat(single.lowestPValue(0.6)).isCloseTo(0.137, within(0.0005));
    assertThat(single.lowestPValue(0)).isLessThan(0.001);
    assertThat(single.lowestPValue(4)).isGreaterThan(0.5);
  }

  @Test
  void needsSomethingToShareOut() {
    assertThatThrownBy(() -> Concentration.of(0, 0)).isInstanceOf(MethodException.class);
    assertThatThrownBy(() -> Concentration.of(5)).isInstanceOf(MethodException.class);
  }
}
