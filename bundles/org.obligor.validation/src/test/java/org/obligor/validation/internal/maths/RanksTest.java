package org.obligor.validation.internal.maths;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.obligor.testing.internal.Reference;

class RanksTest {
  @Test
  void matchesTheReference() {
    for (Reference row : Reference.rows("spearman")) {
      Ranks a = Ranks.of(row.input("regression_input", row.text("a")));
      Ranks b = Ranks.of(row.input("regression_input", row.text("b")));
      row.assertAbsolute("spearman", a.spearman(b), 1e-12);
    }
  }

  @Test
  void ranksAnewOnTheRowsThatHaveBoth() {
    Ranks a = Ranks.of(Double.NEGATIVE_INFINITY, 1, 2, 3, Double.POSITIVE_INFINITY, NaN);
    // Ranks 1 2 3 4 against 2 1 3 4: 1 − 6 × 2 / (4 × 15).
    assertThat(a.spearman(Ranks.of(20, NaN, 10, 30, 40, 15))).isCloseTo(0.8, within(1e-15));
  }

  @Test
  void needsThreeRowsThatVary() {
    assertThat(Ranks.of(1, 2, 3).spearman(Ranks.of(0.0, -0.0, 0.0))).isNaN();
    assertThat(Ranks.of(1, 2, 3).spearman(Ranks.of(1, 2, NaN))).isNaN();
  }
}
