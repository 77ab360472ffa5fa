package org.obligor.statistical.internal.maths;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;

/** The properties that the source states of the function it withholds. */
class CreditCycleTest {
  private final CreditCycle cycle = new CreditCycle(0.2);

  @Property
  void neutralTimesChangeNothing(@ForAll @DoubleRange(min = 0, max = 1) @Scale(12) double pd) {
    double[] steady = {0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1};
    assertThat(cycle.adjust(pd, CyclePosition.of(steady).gap())).isEqualTo(pd);
  }

  @Property
  void badTimesRaiseAndGoodTimesLower(
      @ForAll @DoubleRange(min = 1e-6, max = 0.99) @Scale(6) double pd,
      @ForAll @DoubleRange(min = 0.01, max = 5) double gap) {
    assertThat(cycle.adjust(pd, -gap)).isGreaterThan(pd).isLessThan(cycle.adjust(pd, -2 * gap));
    assertThat(cycle.adjust(pd, gap)).isLessThan(pd).isGreaterThan(cycle.adjust(pd, 2 * gap));
    assertThat(cycle.adjust(pd, 1e-18)).isLessThanOrEqualTo(pd);
  }

  @Property
  void obligorsKeepTheirOrderAndCertaintyStays(
      @ForAll @DoubleRange(min = 1e-6, max = 0.99) @Scale(6) double pd,
      @ForAll @DoubleRange(min = -5, max = 5) double gap) {
    assertThat(cycle.adjust(pd, gap)).isLessThan(cycle.adjust(pd * 1.001, gap));
    assertThat(cycle.adjust(0, gap)).isZero();
    assertThat(cycle.adjust(1, gap)).isOne();
  }
}
