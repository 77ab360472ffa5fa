package org.obligor.scorecard.internal.maths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class SigmoidTest {
  @Test
  void matchesTheReference() {
    ReferenceTable table = ReferenceTable.read("sigmoid_mapping");
    double[] pds =
        table
            .indices()
            .mapToDouble(
                i ->
                    new Sigmoid(table.number("m", i), table.number("k", i))
                        .pd(
                            table.number("score", i),
                            table.number("floor", i),
                            table.number("ceiling", i)))
            .toArray();
    table.assertColumn("pd", pds, 1e-300, 1e-12);
  }

  @Test
  void anInfiniteScoreIsAtItsEnd() {
    assertThat(new Sigmoid(10, 0.1).pd(Double.POSITIVE_INFINITY, 0.25, 0.75)).isEqualTo(0.25);
    assertThat(new Sigmoid(10, 0.1).pd(Double.NEGATIVE_INFINITY, 0.25, 0.75)).isEqualTo(0.75);
    assertThat(new Sigmoid(10, -0.1).pd(Double.POSITIVE_INFINITY, 0.25, 0.75)).isEqualTo(0.75);
    assertThat(new Sigmoid(10, 0).pd(Double.POSITIVE_INFINITY, 0.25, 0.75)).isEqualTo(0.5);
  }

  @Test
  void refusesBoundsThatAreNotTwoPdsInOrder() {
    assertThatThrownBy(() -> new Sigmoid(0, 1).pd(0, 0.05, 0.01))
        .hasMessageContaining("above the ceiling");
    assertThatThrownBy(() -> new Sigmoid(0, 1).pd(0, 0, 5)).hasMessageContaining("from 0 to 100%");
  }
}
