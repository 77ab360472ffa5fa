package org.obligor.structural.internal.maths.signals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** What Baldassarri and Chen state of the functions that they withhold. */
class PenaltiesTest {
  private static final double[] SCALE =
      IntStream.range(0, 19).mapToDouble(i -> 1e-4 * Math.pow(1.5, i)).toArray();

  private static double anyPd(Random random) {
    return Math.exp(random.nextDouble(Math.log(1e-6), Math.log(0.6)));
  }

  /** A step never lowers a PD, keeps it a probability, and keeps two PDs apart and in order. */
  private static void assertOrderlyPenalty(DoubleUnaryOperator step, double pd) {
    assertThat(step.applyAsDouble(pd)).isBetween(pd, 1.0).isLessThan(step.applyAsDouble(1.01 * pd));
    assertThat(step.applyAsDouble(0)).isBetween(0.0, step.applyAsDouble(pd));
    assertThat(step.applyAsDouble(1)).isEqualTo(1);
  }

  @Property(seed = "2016", tries = 2_000)
  void onlyACountryWorseThanTheThresholdPenalises(@ForAll Random random) {
    double pd = anyPd(random);
    double threshold = random.nextDouble(1e-3, 1e-2);
    CountryRisk risk = new CountryRisk(threshold, random.nextDouble(0.05, 1));
    double worse = threshold * random.nextDouble(1.1, 40);

    assertThat(risk.adjust(pd, threshold)).isEqualTo(pd);
    assertThat(risk.adjust(pd, threshold * random.nextDouble())).isEqualTo(pd);
    assertThat(risk.adjust(pd, threshold * (1 + 1e-9))).isCloseTo(pd, withinPercentage(1e-6));
    assertThat(risk.adjust(pd, worse)).isStrictlyBetween(pd, risk.adjust(pd, 1.1 * worse));
    assertThat(new CountryRisk(threshold, 2 * risk.strength()).adjust(pd, worse))
        .isGreaterThan(risk.adjust(pd, worse));
    assertOrderlyPenalty(p -> risk.adjust(p, worse), pd);
  }

  @Property(seed = "2016", tries = 2_000)
  void aRiskyIndustryAndARiskyCountryCompound(@ForAll Random random) {
    CountryRisk risk = new CountryRisk(0.002, random.nextDouble(0.05, 0.5));
    double country = random.nextDouble(0.003, 0.05);
    double safe = random.nextDouble(1e-5, 0.05);
    double risky = safe * random.nextDouble(1.1, 3);
    assertThat(risk.adjust(risky, country) - risky)
        .isGreaterThan(risk.adjust(safe, country) - safe);
  }

  @Property(seed = "2016", tries = 2_000)
  void onlyABankingSystemWorseThanTheCutOffPenalises(@ForAll Random random) {
    double pd = anyPd(random);
    int cutOff = random.nextInt(2, 15);
    BankingRisk risk = new BankingRisk(SCALE, cutOff, random.nextDouble(0.05, 1));
    DoubleUnaryOperator atScore = score -> risk.adjust(pd, risk.systemPd(score, score));
    double worse = random.nextDouble(cutOff + 0.1, 18);

    assertThat(atScore.applyAsDouble(cutOff)).isEqualTo(pd);
    assertThat(atScore.applyAsDouble(random.nextDouble(1, cutOff))).isEqualTo(pd);
    assertThat(atScore.applyAsDouble(cutOff + 1e-9)).isCloseTo(pd, within(1e-10));
    assertThat(atScore.applyAsDouble(worse))
        .isStrictlyBetween(pd, atScore.applyAsDouble(worse + 1));
    assertThat(risk.systemPd(cutOff - 1, cutOff + 1)).isEqualTo(SCALE[cutOff - 1]);
    assertOrderlyPenalty(p -> risk.adjust(p, risk.systemPd(worse, worse)), pd);
  }

  @Test
  void aScoreMustBeOnARisingScale() {
    BankingRisk risk = new BankingRisk(SCALE, 19, 1);
    assertThat(risk.systemPd(19, 19)).isEqualTo(SCALE[18]);
    assertThatThrownBy(() -> risk.systemPd(20, 2)).hasMessageContaining("from 1 to 19");
    assertThatThrownBy(() -> new BankingRisk(new double[] {0.02, 0.01}, 1, 1))
        .hasMessageContaining("best to worst");
  }

  @Property(seed = "2016", tries = 2_000)
  void movementBelowTheSovereignStaysVisible(@ForAll Random random) {
    double sovereign = anyPd(random);
    double weight = random.nextDouble(0.05, 0.95);
    SovereignBlend blend = new SovereignBlend(sovereign, weight);
    double better = sovereign * random.nextDouble(0.01, 0.9);
    double worse = random.nextDouble(sovereign, 1);

    assertThat(blend.adjust(worse)).isEqualTo(worse);
    assertThat(blend.adjust(better))
        .isStrictlyBetween(better, sovereign)
        .isCloseTo((1 - weight) * better + weight * sovereign, withinPercentage(1e-10));
    assertThat(blend.adjust(better) - blend.adjust(better / 2))
        .isCloseTo((1 - weight) * better / 2, withinPercentage(1e-6));
    assertOrderlyPenalty(blend::adjust, better);
  }

  @Property(seed = "2016", tries = 2_000)
  void aWiderSpreadRaisesTheSovereignsPd(@ForAll Random random) {
    double assessment = anyPd(random);
    double share = random.nextDouble(0.05, 0.95);
    double spread = random.nextDouble(1e-4, 0.3);
    double cds = SovereignBlend.cdsPd(spread, 0.4, 2);

    assertThat(cds).isLessThan(SovereignBlend.cdsPd(spread, 0.4, 1));
    assertThat(SovereignBlend.mix(assessment, cds, share))
        .isBetween(Math.min(assessment, cds), Math.max(assessment, cds))
        .isLessThan(
            SovereignBlend.mix(assessment, SovereignBlend.cdsPd(1.1 * spread, 0.4, 2), share));
  }

  @Test
  void aSovereignCannotBeAFloor() {
    assertThatThrownBy(() -> new SovereignBlend(0.02, 1)).hasMessageContaining("below 1");
  }

  @Property(seed = "2016", tries = 2_000)
  void onlySmallFirmsAreScaledAndHighPdsLess(@ForAll Random random) {
    double pd = anyPd(random);
    double limit = random.nextDouble(2e9, 1e11);
    SizeScaling scaling = new SizeScaling(limit, random.nextDouble(0.05, 0.6));
    double small = limit * random.nextDouble(0.001, 0.9);

    assertThat(scaling.adjust(pd, limit)).isEqualTo(pd);
    assertThat(scaling.adjust(pd, limit * random.nextDouble(1, 100))).isEqualTo(pd);
    assertThat(scaling.factor(pd, limit * (1 - 1e-9))).isCloseTo(1, within(1e-8));
    assertThat(scaling.adjust(pd, small)).isStrictlyBetween(pd, scaling.adjust(pd, small / 2));
    assertThat(scaling.factor(1.5 * pd, small)).isStrictlyBetween(1.0, scaling.factor(pd, small));
    assertThat(scaling.factor(0, small)).isGreaterThan(scaling.factor(pd, small));
    assertOrderlyPenalty(p -> scaling.adjust(p, small), pd);
  }
}
