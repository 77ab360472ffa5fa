package org.obligor.structural.internal.maths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.obligor.engine.maths.Normal;

class NormalTailTest {
  @Test
  void agreesWithTheErrorFunctionFarIntoTheTail() {
    for (double x = -14; x < 14; x += 0.003) {
      assertThat(NormalTail.cdf(x, Normal.density(x)) / Normal.cdf(x))
          .as("at %s", x)
          .isCloseTo(1, within(1e-15 * (4 + x * x)));
    }
  }
}
