package org.obligor.scorecard.internal.maths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ParentSupportTest {
  @Test
  void theParentTakesTheSubsidiarysShare() {
    assertThat(ParentSupport.pd(0.03, 0.01, ParentSupport.weight(5, 100)))
        .isCloseTo(0.029, within(1e-17));
  }

  @Test
  void aSubsidiaryLargerThanItsParentGetsTheParentsPd() {
    assertThat(ParentSupport.pd(0.03, 0.04, ParentSupport.weight(300, 100))).isEqualTo(0.04);
  }

  @Property(seed = "443", tries = 200)
  void equalPdsStayExactlyAsTheyAre(@ForAll Random random) {
    assertThat(ParentSupport.pd(0.05, 0.05, random.nextDouble())).isEqualTo(0.05);
  }

  @Test
  void refusesSizesThatGiveNoShare() {
    assertThatThrownBy(() -> ParentSupport.weight(0, 0))
        .hasMessageContaining("parent's size is 0,");
    assertThatThrownBy(() -> ParentSupport.weight(1, -2))
        .hasMessageContaining("parent's size is -2");
    assertThatThrownBy(() -> ParentSupport.weight(-1, 2)).hasMessageContaining("the size is -1");
  }
}
