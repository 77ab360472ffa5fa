package org.obligor.structural.internal.maths.signals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.obligor.statistical.internal.maths.RatingScale;

class TermStructureTest {
  @Property(seed = "2016", tries = 1_000)
  void noLinesMakeThePdFallWithTheHorizonOrTheOneYearPd(@ForAll Random random) {
    TermStructure structure =
        new TermStructure(
            IntStream.rangeClosed(2, 5)
                .filter(years -> years == 5 || random.nextBoolean())
                .mapToObj(
                    years ->
                        new TermStructure.Line(
                            years, random.nextDouble(-1, 3), random.nextDouble(0.4, 1.3)))
                .toList());
    double pd = Math.exp(-random.nextDouble(0.1, 20));
    double[] curve = curve(structure, pd);
    double[] higher = curve(structure, 1.1 * pd);

    assertThat(curve).startsWith(pd).isSorted();
    for (int i = 0; i < curve.length; i++) {
      assertThat(higher[i]).isGreaterThan(curve[i]).isLessThan(1);
    }
    assertThat(Arrays.stream(curve).distinct().count() < curve.length)
        .isEqualTo(structure.levelsOff(pd));
    assertThat(curve(structure, 0)).containsOnly(0);
    assertThat(curve(structure, 1)).containsOnly(1);
  }

  private static double[] curve(TermStructure structure, double pd) {
    return IntStream.rangeClosed(4, 20)
        .mapToDouble(q -> structure.cumulative(pd, q / 4.0))
        .toArray();
  }

  @Property(seed = "2016", tries = 500)
  void noisyRatesGiveScoresInTheOrderOfThePds(@ForAll Random random) {
    List<String> names = IntStream.range(0, 17).mapToObj(i -> "R" + i).toList();
    double[] rates =
        IntStream.range(0, names.size())
            .mapToDouble(i -> i < 2 ? 0 : 1e-4 * Math.exp(0.45 * i + random.nextDouble(-0.5, 0.5)))
            .toArray();
    RatingScale scale = RatingScale.smoothed(names, rates);

    assertThat(scale.ratings().stream().mapToDouble(RatingScale.Rating::defaultRate).toArray())
        .isSorted()
        .doesNotHaveDuplicates()
        .doesNotContain(0);
    for (RatingScale.Rating rating : scale.ratings()) {
      assertThat(scale.nearest(rating.defaultRate())).isEqualTo(rating);
      assertThat(scale.nearest(scale.lowestPd(rating.notch()))).isEqualTo(rating);
      assertThat(scale.nearest(0.999 * scale.lowestPd(rating.notch())).notch())
          .isEqualTo(Math.max(1, rating.notch() - 1));
    }
  }

  @Test
  void aYearWithoutRatesHasTheHazardOfItsNeighbours() {
    TermStructure structure =
        new TermStructure(
            List.of(new TermStructure.Line(3, 1, 0.9), new TermStructure.Line(5, 1.5, 0.9)));
    assertThat(Math.pow(1 - structure.cumulative(0.02, 4), 2))
        .isCloseTo(
            (1 - structure.cumulative(0.02, 3)) * (1 - structure.cumulative(0.02, 5)),
            within(1e-14));
  }

  @Test
  void refusesRatesThatGiveNoRisingLine() {
    double[] oneYear = {0.001, 0.01, 0.1};
    assertThatThrownBy(() -> TermStructure.Line.fit(5, oneYear, new double[] {0.3, 0.2, 0.1}))
        .hasMessageContaining("do not rise");
    assertThatThrownBy(() -> TermStructure.Line.fit(5, oneYear, new double[] {0, 0, 0.3}))
        .hasMessageContaining("at least 2");
    assertThatThrownBy(() -> TermStructure.Line.fit(5, oneYear, new double[] {0.1, 0.3}))
        .hasMessageContaining("3 ratings, but 2");
  }
}
