package org.obligor.validation.internal.maths;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.obligor.testing.internal.Reference;

class BacktestTest {
  @Test
  void matchesTheReference() {
    for (Reference row : Reference.rows("grade_tests")) {
      Backtest test =
          new Backtest(
              (int) row.number("obligors"), (int) row.number("defaults"), row.number("pd"));
      row.assertRelative("binomial_p", test.binomialP(), 1e-8);
      row.assertRelative("jeffreys_p", test.jeffreysP(), 1e-8);
    }
  }

  @Test
  void certainPdsAreJudged() {
    assertThat(new Backtest(10, 1, 0).binomialP()).isZero();
    assertThat(new Backtest(10, 1, 0).jeffreysP()).isZero();
    assertThat(new Backtest(10, 0, 0).binomialP()).isEqualTo(1);
    assertThat(new Backtest(10, 10, 1).binomialP()).isEqualTo(1);
    assertThat(new Backtest(10, 3, 1).jeffreysP()).isEqualTo(1);
  }
}
