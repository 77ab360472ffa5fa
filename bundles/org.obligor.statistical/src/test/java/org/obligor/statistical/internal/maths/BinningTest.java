package org.obligor.statistical.internal.maths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BinningTest {
  private static final int VALUES = 8;
  private static final double[] NONE = {};

  @Test
  void aValueThatPartsTheOutcomesIsNotLeftWithOneBin() {
    double[] values = IntStream.range(0, 200).asDoubleStream().toArray();
    double[] outcomes = Arrays.stream(values).map(value -> value >= 160 ? 1 : 0).toArray();
    Binning binning = new Binning(values, outcomes, NONE, 8, 0.05);

    assertThat(
            WeightOfEvidence.count(binning.best(List.of(RiskShape.RISING)), values, outcomes)
                .counts())
        .startsWith(new Outcomes(160, 0), new Outcomes(40, 40));
    assertThat(binning.best(List.of(RiskShape.FALLING)).intervals()).isEqualTo(1);
  }

  @Property(tries = 60, seed = "1")
  void findsWhatTryingEverySetOfEdgesFinds(
      @ForAll long seed, @ForAll RiskShape shape, @ForAll @IntRange(min = 2, max = 6) int most) {
    Random random = new Random(seed);
    double[] rates = random.doubles(VALUES, 0, 0.3).toArray();
    double[] values = random.ints(600, 0, VALUES).asDoubleStream().toArray();
    double[] outcomes =
        IntStream.range(0, values.length)
            .mapToDouble(row -> random.nextDouble() < rates[(int) values[row]] ? 1 : 0)
            .toArray();
    double best = 0;
    for (int choice = 0; choice < 1 << (VALUES - 1); choice++) {
      int chosen = choice << 1;
      double[] edges =
          IntStream.range(1, VALUES).filter(i -> (chosen >> i & 1) == 1).asDoubleStream().toArray();
      WeightOfEvidence trial = WeightOfEvidence.count(new Bins(edges, NONE), values, outcomes);
      List<Outcomes> bins = trial.counts().subList(0, edges.length + 1);
      if (bins.size() <= most
          && bins.stream().allMatch(bin -> bin.rows() >= 72 && !bin.isOneSided())
          && shape.describes(bins.stream().mapToDouble(Outcomes::defaultRate).toArray())) {
        best = Math.max(best, trial.informationValue());
      }
    }
    Bins found = new Binning(values, outcomes, NONE, most, 0.12).best(List.of(shape));
    assertThat(WeightOfEvidence.count(found, values, outcomes).informationValue())
        .isCloseTo(best, within(1e-12));
  }
}
