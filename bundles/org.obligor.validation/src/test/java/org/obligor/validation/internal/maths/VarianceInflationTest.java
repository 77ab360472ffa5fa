package org.obligor.validation.internal.maths;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.obligor.engine.method.MethodException;
import org.obligor.testing.internal.Reference;

class VarianceInflationTest {
  private static final List<String> TERMS = List.of("x1", "x2", "x3", "x4", "x5");

  @Test
  void matchesTheReference() {
    for (Reference row : Reference.rows("vif")) {
      VarianceInflation inflation =
          VarianceInflation.of(
              TERMS.stream().map(term -> row.input("regression_input", term)).toList());
      row.assertRelative("vif", inflation.factor(TERMS.indexOf(row.text("term"))), 1e-10);
    }
  }

  @Test
  void anExactDependenceSpoilsOnlyThoseInIt() {
    VarianceInflation inflation =
        VarianceInflation.of(
            List.of(
                new double[] {1, 2, 3, 4, 5, 6, 7},
                new double[] {0.3, 0.6, 0.9, 1.2, 1.5, NaN, 2.1},
                new double[] {2, 1, 4, 3, 5, 0, Double.POSITIVE_INFINITY},
                new double[] {7, 7, 7, 7, 7, 8, 9}));
    assertThat(inflation.rows()).isEqualTo(5);
    assertThat(inflation.factor(0)).isInfinite().isEqualTo(inflation.factor(1));
    // Its correlation with the first is 0.8.
    assertThat(inflation.factor(2)).isCloseTo(1 / 0.36, within(1e-12));
    assertThat(inflation.factor(3)).isNaN();
  }

  @Test
  void needsMoreRowsThanValues() {
    assertThatThrownBy(
            () -> VarianceInflation.of(List.of(new double[] {1, 2}, new double[] {2, 1})))
        .isInstanceOf(MethodException.class);
  }
}
