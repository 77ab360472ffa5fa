package org.obligor.market.internal.maths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What is solved for must give the price back, however odd the terms. */
class RoundTripTest {
  private final Random random = new Random(2022);

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private ZeroCurve curve() {
    return new ZeroCurve(
        LinearCurve.through(new double[] {10, 0.5, 3}, random.doubles(3, -0.01, 0.08).toArray()),
        any(List.of(Compounding.values())),
        any(List.of(360, 365)));
  }

  @Test
  void aBondsSpreadIsFoundAgain() {
    for (int i = 0; i < 3000; i++) {
      LocalDate today = LocalDate.of(2024, 1, 1).plusDays(random.nextInt(366));
      Bond bond =
          new Bond(
              today.minusDays(random.nextInt(400)),
              today.plusDays(1 + random.nextInt(any(List.of(5, 400, 36_000)))),
              any(List.of(0.0, 0.01, 0.15)),
              any(List.of(1, 2, 3, 4, 6, 12)),
              any(List.of(DayCount.values())));
      CashFlows flows = bond.flows(today);
      ZeroCurve curve = curve();
      Compounding compounding = any(List.of(Compounding.values()));
      double spread = any(List.of(-0.1, 0.0, 0.003, 0.5, 3.0));

      assertThat(flows.zSpread(curve, flows.dirtyPrice(curve, spread, compounding), compounding))
          .as("%s on %s", bond, today)
          .isCloseTo(spread, within(1e-10));
    }
  }

  @Test
  void hazardsAreFoundAgainFromTheirParSpreads() {
    double[] tenors = {0.1, 0.5, 1, 2.37, 5, 10};
    for (int i = 0; i < 200; i++) {
      PremiumSchedule schedule =
          any(
              List.of(
                  PremiumSchedule.quarters(),
                  PremiumSchedule.dated(LocalDate.of(2024, 1, 1).plusDays(2L * i))));
      CdsPricer pricer = new CdsPricer(schedule, curve(), 0.9 * random.nextDouble());
      double[] ends =
          Arrays.stream(tenors)
              .mapToObj(schedule::periods)
              .mapToDouble(periods -> periods.get(periods.size() - 1).end())
              .toArray();
      double[] hazards = random.doubles(tenors.length, 0, any(List.of(1e-4, 0.05, 1.5))).toArray();
      hazards[random.nextInt(hazards.length)] = 0;
      HazardCurve truth = new HazardCurve(ends, hazards);

      assertThat(
              pricer
                  .bootstrap(
                      tenors,
                      Arrays.stream(tenors).map(tenor -> pricer.parSpread(truth, tenor)).toArray())
                  .hazards())
          .containsExactly(hazards, within(1e-9));
    }
  }
}
