package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The example of daily prices, against what its simulation put in. */
class ListedFirmsTest extends InProject {
  @BeforeEach
  void copyExample() throws IOException {
    project.example("listed-firms");
  }

  @Test
  void itFindsTheSimulatedAssetVolatilities() {
    assertThat(project.command("check").out()).startsWith("0 errors and 0 warnings");
    Rows results = project.run();
    assertThat(results.texts("status")).containsOnly("ok");
    double[] simulated = {0.20, 0.22, 0.12, 0.35, 0.18, 0.24, 0.20, 0.40, 0.11, 0.21, 0.25, 0.26};
    for (int row = 0; row < simulated.length; row++) {
      // Three standard errors of a volatility from 252 returns.
      assertThat(Double.parseDouble(results.texts("firm.asset_volatility").get(row)))
          .isCloseTo(simulated[row], withinPercentage(300 / Math.sqrt(2 * 252)));
    }
  }
}
