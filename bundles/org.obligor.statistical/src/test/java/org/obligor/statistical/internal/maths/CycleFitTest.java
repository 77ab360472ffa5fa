package org.obligor.statistical.internal.maths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CycleFitTest {
  private static CycleFit fit(List<Integer> rows) {
    return CycleFit.of(
        rows.stream().mapToDouble(i -> 0.005 * (1 + i % 20)).toArray(),
        rows.stream().mapToDouble(CycleFitTest::gap).toArray(),
        rows.stream()
            .mapToDouble(i -> i * 37 % 100 < 10 - 4 * gap(i) + (i % 20) / 4.0 ? 1 : 0)
            .toArray());
  }

  private static double gap(int row) {
    return (row % 7 - 3) / 2.0;
  }

  private static List<Integer> rows() {
    return new ArrayList<>(IntStream.range(0, 600).boxed().toList());
  }

  // From SciPy: the zero of the score, and its Jacobian by central differences.
  @Test
  void findsTheMaximumOfTheLikelihood() {
    CycleFit fit = fit(rows());
    assertThat(fit.cycle().sensitivity()).isCloseTo(0.17554848671478276, within(1e-10));
    assertThat(fit.standardError()).isCloseTo(0.0676021616, within(1e-8));
  }

  @Property(tries = 20)
  void isTheSameInAnyOrder(@ForAll long seed) {
    List<Integer> shuffled = rows();
    Collections.shuffle(shuffled, new Random(seed));
    assertThat(fit(shuffled)).isEqualTo(fit(rows()));
  }
}
