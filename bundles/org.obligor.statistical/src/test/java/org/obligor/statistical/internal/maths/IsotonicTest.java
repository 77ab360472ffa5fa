package org.obligor.statistical.internal.maths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.obligor.testing.internal.Reference;

class IsotonicTest {
  @Test
  void agreesWithScikitLearn() {
    Reference.rows("isotonic").stream()
        .collect(Collectors.groupingBy(row -> row.text("sample")))
        .values()
        .forEach(IsotonicTest::assertFitted);
  }

  private static void assertFitted(List<Reference> rows) {
    double[] xs = rows.stream().mapToDouble(row -> row.number("x")).distinct().sorted().toArray();
    double[] sums = new double[xs.length];
    double[] weights = new double[xs.length];
    for (Reference row : rows) {
      int at = Arrays.binarySearch(xs, row.number("x"));
      sums[at] += row.number("y") * row.number("weight");
      weights[at] += row.number("weight");
    }
    double[] means = MathArrays.ebeDivide(sums, weights);
    double[] fitted =
        rows.get(0).number("increasing") == 1
            ? Isotonic.rising(means, weights)
            : Isotonic.falling(means, weights);
    for (Reference row : rows) {
      assertThat(fitted[Arrays.binarySearch(xs, row.number("x"))])
          .isCloseTo(row.number("fitted"), within(1e-12));
    }
  }

  @Test
  void aValleyPoolsWhatBreaksEitherArm() {
    assertThat(Isotonic.valley(new double[] {5, 7, 1, 4, 2, 9}, new double[] {1, 1, 1, 1, 3, 1}))
        .containsExactly(6, 6, 1, 2.5, 2.5, 9);
  }
}
