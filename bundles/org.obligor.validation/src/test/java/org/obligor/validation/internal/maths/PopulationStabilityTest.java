package org.obligor.validation.internal.maths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.obligor.testing.internal.Reference;

class PopulationStabilityTest {
  @Test
  void matchesTheReference() {
    for (Reference row : Reference.rows("psi")) {
      PopulationStability shift =
          PopulationStability.between(counts(row, "expected_counts"), counts(row, "actual_counts"));
      row.assertAbsolute("psi", shift.index(), 1e-12);
      assertThat(shift.fillsEmptyBins()).isFalse();
    }
  }

  @Test
  void aBinEmptyOnOneSideGetsHalfARowThere() {
    PopulationStability shift =
        PopulationStability.between(new double[] {10, 0, 0}, new double[] {15, 5, 0});
    assertThat(shift.index()).isCloseTo(-0.25 * Math.log(0.75) + 0.2 * Math.log(5), within(1e-15));
    assertThat(shift.fillsEmptyBins()).isTrue();
    assertThat(PopulationStability.against(new double[] {1, 0}, new double[] {15, 5}).term(1))
        .isCloseTo(0.225 * Math.log(10), within(1e-15));
  }

  private static double[] counts(Reference row, String column) {
    return Arrays.stream(row.text(column).split(";", -1))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
