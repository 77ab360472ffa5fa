package org.obligor.validation.internal.maths;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.obligor.testing.internal.Reference;

class HosmerLemeshowTest {
  @Test
  void matchesTheReference() {
    for (Reference row : Reference.rows("hosmer_lemeshow")) {
      double[] pds = row.input("validation_input", "pd_a");
      double[] groups = row.input("validation_input", "group");
      boolean[] defaulted = row.flags("validation_input", "default");
      List<Backtest> tests = new ArrayList<>();
      for (double group : Arrays.stream(groups).distinct().toArray()) {
        int[] members = IntStream.range(0, pds.length).filter(i -> groups[i] == group).toArray();
        tests.add(
            Backtest.of(
                Arrays.stream(members).mapToDouble(i -> pds[i]).toArray(),
                (int) Arrays.stream(members).filter(i -> defaulted[i]).count()));
      }
      HosmerLemeshow test = HosmerLemeshow.of(tests);
      row.assertAbsolute("groups", test.groups(), 0);
      row.assertRelative("statistic", test.statistic(), 1e-9);
      row.assertRelative("p_value_fitted", test.pValueFitted(), 1e-9);
      row.assertRelative("p_value_backtest", test.pValueBacktest(), 1e-9);
    }
  }

  @Test
  void aCertainPdCountsOnlyIfItProvedWrong() {
    Backtest even = new Backtest(100, 60, 0.5);
    HosmerLemeshow right = HosmerLemeshow.of(List.of(even, new Backtest(10, 0, 0)));
    assertThat(right).isEqualTo(new HosmerLemeshow(4, 1));
    assertThat(right.pValueFitted()).isNaN();
    assertThat(HosmerLemeshow.of(List.of(even, new Backtest(10, 1, 0))).pValueBacktest()).isZero();
  }
}
