package org.obligor.validation.internal.maths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.obligor.engine.method.Exhibit.Point;
import org.obligor.engine.method.MethodException;
import org.obligor.testing.internal.Reference;

class DiscriminationTest {
  private static final boolean[] FIRST_TWO = {true, true, false, false};

  @Test
  void matchesTheReference() {
    for (Reference row : Reference.rows("discrimination")) {
      Discrimination power = power(row, row.text("model"));
      row.assertRelative("auc", power.auc(), 1e-11);
      row.assertRelative("accuracy_ratio", power.accuracyRatio(), 1e-11);
      row.assertRelative("delong_variance", power.variance(), 1e-11);
      row.assertRelative("ks", power.ks(), 1e-11);
      row.assertRelative("brier", power.brier(), 1e-11);
    }
  }

  @Test
  void thePairedTestMatchesTheReference() {
    for (Reference row : Reference.rows("delong_paired")) {
      Estimate lead = power(row, "pd_a").leadOver(power(row, "pd_b"));
      row.assertRelative("auc_difference", lead.value(), 1e-9);
      row.assertRelative("variance", lead.variance(), 1e-9);
      row.assertRelative("z", lead.z(0), 1e-9);
      row.assertRelative("p_value", lead.pValueApart(0), 1e-9);
    }
  }

  @Test
  void reproducesThePublishedAccuracyRatios() {
    List<Reference> printed =
        Reference.rows("published").stream()
            .filter(row -> row.text("model").equals("accuracy_ratio"))
            .toList();
    assertThat(printed).hasSize(9);
    for (Reference row : printed) {
      // One default that outranks so many of 10,000 others has the printed AUC.
      double[] scores = IntStream.rangeClosed(0, 10_000).asDoubleStream().toArray();
      scores[0] = 10_000 * Double.parseDouble(row.text("inputs").replace("auc=", "")) + 0.5;
      boolean[] defaulted = new boolean[scores.length];
      defaulted[0] = true;
      row.assertAbsolute(
          "printed", Discrimination.of(scores, defaulted).accuracyRatio(), row.number("tolerance"));
    }
  }

  @Test
  void equalScoresTellNothingInEitherOrder() {
    for (boolean[] defaulted : List.of(FIRST_TWO, new boolean[] {false, false, true, true})) {
      Discrimination power = Discrimination.of(new double[] {0.1, 0.1, 0.1, 0.1}, defaulted);
      assertThat(power.auc()).isEqualTo(0.5);
      assertThat(power.ks()).isZero();
      assertThat(power.roc()).containsExactly(new Point(0, 0), new Point(1, 1));
    }
  }

  @Test
  void aScoreThatRunsTheWrongWayKeepsItsKs() {
    Discrimination power = Discrimination.of(new double[] {0.1, 0.2, 0.3, 0.4}, FIRST_TWO);
    assertThat(power.auc()).isZero();
    assertThat(power.ks()).isEqualTo(1);
    assertThat(power.estimate().margin(0.95)).isNaN();
  }

  @Test
  void infinitiesRankAtTheirEndsAndBothZerosTie() {
    double infinity = Double.POSITIVE_INFINITY;
    Discrimination power =
        Discrimination.of(new double[] {infinity, -0.0, 0, -infinity}, FIRST_TWO);
    assertThat(power.auc()).isEqualTo(3.5 / 4);
    assertThat(power.brier()).isNaN();
    assertThat(power.cap())
        .containsExactly(
            new Point(0, 0), new Point(0.25, 0.5), new Point(0.75, 1), new Point(1, 1));
  }

  @Test
  void aThinnedCurveKeepsItsArea() {
    Reference row = Reference.rows("discrimination").get(0);
    List<Point> roc = power(row, "pd_a").roc();
    double area =
        IntStream.range(1, roc.size())
            .mapToDouble(
                i ->
                    (roc.get(i).x() - roc.get(i - 1).x())
                        * (roc.get(i).y() + roc.get(i - 1).y())
                        / 2)
            .sum();
    assertThat(roc).hasSizeLessThan(400);
    // A piece that skips points spans at most 0.01, and so misses at most 0.01² / 8 of area.
    row.assertAbsolute("auc", area, 200 * 0.01 * 0.01 / 8);
  }

  @Test
  void theIntervalIsTwoSided() {
    assertThat(new Estimate(0.8, 0.0004).margin(0.95)).isCloseTo(1.959964 * 0.02, within(1e-8));
  }

  @Test
  void needsBothOutcomes() {
    assertThatThrownBy(() -> Discrimination.of(new double[] {1, 2}, new boolean[2]))
        .isInstanceOf(MethodException.class)
        .hasMessageContaining("no default");
  }

  private static Discrimination power(Reference row, String model) {
    return Discrimination.of(
        row.input("validation_input", model), row.flags("validation_input", "default"));
  }
}
