package org.obligor.forecast.internal.maths.nar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.obligor.engine.method.Work;

class SearchTest {
  private static final Search SMALL = new Search(4, 2, 6, 16, 1, 0.95);

  private static double[] henon(long seed) {
    Random random = Search.random(seed);
    double[] values = new double[150];
    double now = random.nextDouble() / 10;
    double before = 0;
    for (int i = 0; i < values.length; i++) {
      double next = 1 - 1.4 * now * now + 0.3 * before;
      before = now;
      now = next;
      values[i] = now + 0.05 * random.nextGaussian();
    }
    return values;
  }

  private static double[] walk(long seed, int size) {
    Random random = Search.random(seed);
    return DoubleStream.iterate(100, value -> value + random.nextGaussian()).limit(size).toArray();
  }

  private static Selection search(double[] values, Work work) {
    return SMALL.on(SplitSeries.byShares(values, 0.2, 0.2), 12, Limits.USUAL, work, "");
  }

  private static Contest contest(double[] values) {
    return new Contest(
        SplitSeries.byShares(values, 0.2, 0.2), search(values, Work.ALONE).network(), SMALL.lags());
  }

  @Test
  void theGradientIsThatOfTheLoss() {
    Random random = new Random(1);
    Architecture shape = new Architecture(5, List.of(6, 5, 2));
    double[][] inputs = new double[5][];
    Arrays.setAll(inputs, lag -> random.doubles(11, -2, 2).toArray());
    double[] targets = random.doubles(11).toArray();
    double[] weights = random.doubles(shape.weights(), -1, 1).toArray();
    Layers layers = new Layers(shape, inputs);
    double[] gradient = new double[weights.length];
    double[] unused = new double[weights.length];
    layers.loss(weights, targets, gradient);
    for (int i = 0; i < weights.length; i++) {
      double[] moved = weights.clone();
      moved[i] += 1e-6;
      double up = layers.loss(moved, targets, unused);
      moved[i] -= 2e-6;
      assertThat(gradient[i])
          .isCloseTo((up - layers.loss(moved, targets, unused)) / 2e-6, within(1e-8));
    }
  }

  @Test
  void descentFindsTheBottomOfRosenbrocksValley() {
    Lbfgs descent =
        new Lbfgs(
            (at, gradient) -> {
              double wall = at[1] - at[0] * at[0];
              gradient[0] = -400 * at[0] * wall - 2 * (1 - at[0]);
              gradient[1] = 200 * wall;
              return 100 * wall * wall + (1 - at[0]) * (1 - at[0]);
            },
            new double[] {-1.2, 1});
    for (int step = 0; step < 60; step++) {
      descent.step();
    }
    assertThat(descent.point()).containsExactly(new double[] {1, 1}, within(1e-6));
  }

  @Test
  void onANoisyNonLinearSeriesItHasUnderHalfTheLinearError() {
    for (long seed = 0; seed < 8; seed++) {
      Contest contest = contest(henon(seed));
      assertThat(contest.testRmse(Member.NETWORK)).isLessThan(contest.testRmse(Member.LINEAR) / 2);
      assertThat(contest.hasSkill(Member.NETWORK)).isTrue();
      assertThat(contest.best(12, Limits.USUAL)).isEqualTo(Member.NETWORK);
    }
  }

  @Test
  void onRandomWalksItClaimsNoSkillAndItsIntervalHolds() {
    int held = 0;
    for (long seed = 0; seed < 100; seed++) {
      double[] values = walk(seed, 162);
      Contest contest = contest(Arrays.copyOf(values, 150));
      assertThat(contest.hasSkill(Member.NETWORK)).as("seed %d", seed).isFalse();
      Forecast.Step last = contest.forecast(Member.NETWORK, 12, 0.9, Limits.USUAL).last();
      if (contest.unbeaten(Member.NETWORK).contains(Member.RANDOM_WALK)) {
        Forecast.Step walk = contest.forecast(Member.RANDOM_WALK, 12, 0.9, Limits.USUAL).last();
        assertThat(last.lower()).isLessThanOrEqualTo(walk.lower());
        assertThat(last.upper()).isGreaterThanOrEqualTo(walk.upper());
      }
      held += last.lower() < values[161] && values[161] < last.upper() ? 1 : 0;
    }
    // Three standard errors around 90.
    assertThat(held).isBetween(81, 99);
  }

  @Test
  void theCommitteeContinuesALinearSeriesByItsRecursion() {
    double[] wave = IntStream.range(0, 100).mapToDouble(i -> 5 + Math.sin(i / 3.0)).toArray();
    Contest contest = contest(wave);
    assertThat(contest.best(12, Limits.USUAL)).isEqualTo(Member.LINEAR);
    assertThat(contest.forecast(Member.LINEAR, 12, 0.9, Limits.USUAL).last().value())
        .isCloseTo(5 + Math.sin(111 / 3.0), within(1e-9));
  }

  @Test
  void neitherTheTestPeriodNorTheOrderOfWorkChangesTheChoice() {
    double[] other = henon(1);
    Arrays.fill(other, 120, 150, 1e3);
    Work backwards =
        new Work() {
          @Override
          public <T> List<T> map(String what, int pieces, IntFunction<T> piece) {
            List<T> done = new ArrayList<>();
            for (int i = pieces - 1; i >= 0; i--) {
              done.add(0, piece.apply(i));
            }
            return done;
          }
        };
    Selection one = search(henon(1), Work.ALONE);
    Selection two = search(other, backwards);
    assertThat(two.leaders()).isEqualTo(one.leaders());
    assertThat(two.network().weights()).isEqualTo(one.network().weights());
  }

  @Test
  void theGridsAreThePapersAndABudgetSamplesThem() {
    assertThat(Set.copyOf(new Search(25, 3, 10, 1_000_000, 1, 0).architectures(25)))
        .hasSize(27_750);
    assertThat(Set.copyOf(new Search(15, 2, 20, 6300, 1, 0).architectures(15)))
        .hasSize(15 * 20 * 21);
    List<Architecture> sample = new Search(12, 3, 10, 90, 1, 0).architectures(12);
    assertThat(sample).doesNotHaveDuplicates().hasSize(90);
    assertThat(sample).filteredOn(shape -> shape.layers().size() == 1).hasSize(30);
    assertThat(sample).isNotEqualTo(new Search(12, 3, 10, 90, 2, 0).architectures(12));
  }

  @Test
  void itSelectsAsThePaperDoes() {
    Architecture any = new Architecture(1, List.of(1));
    Candidate correlated = new Candidate(any, 1, 1, 0.99, 0.04, true);
    Candidate inaccurate = new Candidate(any, 1, 2, 0.94, 0.5, true);
    Candidate infeasible = new Candidate(any, 1, 3, 0.98, 0.5, false);
    Candidate lowestError = new Candidate(any, 9, 4, 0.97, 0.5, true);
    Candidate lowestMean = new Candidate(any, 2, 5, 0.96, 0.5, true);
    assertThat(SMALL.ranked(List.of(correlated, inaccurate, lowestMean, lowestError)))
        .containsExactly(lowestError, lowestMean);
    assertThat(SMALL.ranked(List.of(correlated, infeasible, lowestError, lowestMean)))
        .containsExactly(lowestMean, lowestError);
    assertThat(SMALL.ranked(List.of(infeasible, inaccurate, correlated)))
        .containsExactly(correlated, inaccurate);
  }

  @Test
  void aPositiveSeriesMayNeitherTurnNegativeNorRunAway() {
    double[] history = {1, 4, 2};
    assertThat(Limits.USUAL.allow(new double[] {0.1, 7}, history)).isTrue();
    assertThat(Limits.USUAL.allow(new double[] {-0.1, 1}, history)).isFalse();
    assertThat(Limits.USUAL.allow(new double[] {7.1}, history)).isFalse();
    assertThat(new Limits(-1, 5, false).allow(new double[] {-0.1}, history)).isTrue();
    assertThat(new Limits(-1, 5, false).allow(new double[] {5.1}, history)).isFalse();
  }
}
