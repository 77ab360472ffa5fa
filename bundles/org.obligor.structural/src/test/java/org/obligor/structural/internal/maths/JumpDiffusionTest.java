package org.obligor.structural.internal.maths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.obligor.engine.method.MethodException;
import org.obligor.structural.internal.maths.climate.Firm;
import org.obligor.structural.internal.maths.climate.JumpDiffusion;
import org.obligor.structural.internal.maths.climate.Jumps;
import org.obligor.structural.internal.maths.climate.Sensitivities;
import org.obligor.testing.internal.Reference;

class JumpDiffusionTest {
  private static final Firm STYLISED = new Firm(100, 0.2, 80, 0.05, 1);

  @Test
  void matchesTheReferenceWithBothWeightings() {
    List<Reference> rows = Reference.rows("jump_diffusion");
    assertThat(rows).isNotEmpty();
    for (Reference row : rows) {
      Firm firm =
          new Firm(
              row.number("asset_value"),
              row.number("asset_vol"),
              row.number("debt"),
              row.number("rate"),
              row.number("horizon"));
      assertColumn(row, "pd_no_jumps", firm.pd());
      Map.of("pd", Jumps.Form.COMPENSATED, "pd_lambda_bar", Jumps.Form.THESIS)
          .forEach(
              (column, form) ->
                  assertColumn(
                      row,
                      column,
                      JumpDiffusion.of(
                              firm,
                              new Jumps(
                                  row.number("lambda"),
                                  row.number("jump_mean"),
                                  row.number("jump_sd"),
                                  form))
                          .pd()));
    }
  }

  private static void assertColumn(Reference row, String column, double actual) {
    double expected = row.number(column);
    assertThat(actual)
        .as("%s of case %s", column, row.text("case"))
        .isCloseTo(expected, within(1e-9 * expected + 1e-300));
  }

  @Test
  void reproducesTables31And55OfTheThesis() {
    List<Reference> rows =
        Reference.rows("published").stream()
            .filter(row -> row.text("source").startsWith("Maneschijn"))
            .toList();
    assertThat(rows).extracting(row -> row.text("location")).containsOnly("Table 3.1", "Table 5.5");
    for (Reference row : rows) {
      double[] given =
          Arrays.stream(row.text("inputs").split(";", -1))
              .mapToDouble(pair -> Double.parseDouble(pair.substring(pair.indexOf('=') + 1)))
              .toArray();
      Firm firm = new Firm(given[0], given[2], given[1], given[3], given[4]);
      assertThat(
              row.text("quantity").equals("dd")
                  ? firm.distanceToDefault()
                  : JumpDiffusion.of(firm, Jumps.NONE).pd())
          .isCloseTo(row.number("printed"), within(row.number("tolerance")));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "8, -0.05, 0.015, COMPENSATED",
    "1, -0.3, 0.15, COMPENSATED",
    "8, -0.01, 0.015, UNCOMPENSATED",
    "1, -0.3, 0.15, UNCOMPENSATED"
  })
  void agreesWithASimulationOfTheAssets(
      double intensity, double mean, double deviation, Jumps.Form form) {
    Random random = new Random(2025);
    int paths = 200_000;
    double compensation =
        form == Jumps.Form.COMPENSATED
            ? intensity * (Math.exp(mean + deviation * deviation / 2) - 1)
            : 0;
    int defaults = 0;
    double total = 0;
    for (int path = 0; path < paths; path++) {
      double growth = 0.05 - compensation - 0.2 * 0.2 / 2 + 0.2 * random.nextGaussian();
      for (double time = random.nextExponential();
          time < intensity;
          time += random.nextExponential()) {
        growth += mean + deviation * random.nextGaussian();
      }
      defaults += 100 * Math.exp(growth) < 80 ? 1 : 0;
      total += Math.exp(growth - 0.05);
    }
    Jumps jumps = new Jumps(intensity, mean, deviation, form);
    double simulated = (double) defaults / paths;
    assertThat(JumpDiffusion.of(STYLISED, jumps).pd())
        .isCloseTo(simulated, within(4 * Math.sqrt(simulated * (1 - simulated) / paths)));
    assertThat(jumps.expectedAssetChange(1)).isCloseTo(total / paths - 1, within(0.004));
  }

  @ParameterizedTest
  @EnumSource(Jumps.Form.class)
  void sensitivitiesAreTheSlopesOfThePd(Jumps.Form form) {
    for (double intensity : new double[] {0.3, 8}) {
      double[] at = {Math.log(100), 0.03, 0.25, Math.log(60), 2, intensity, -0.08, 0.05};
      Sensitivities found = evaluate(at, form).sensitivities();
      double[] slopes = {
        found.assets(),
        found.drift(),
        found.volatility(),
        found.debt(),
        found.horizon(),
        found.intensity(),
        found.jumpMean(),
        found.jumpDeviation()
      };
      for (int i = 0; i < at.length; i++) {
        double[] up = at.clone();
        double[] down = at.clone();
        up[i] += 1e-6;
        down[i] -= 1e-6;
        assertThat(slopes[i])
            .as("input %d", i)
            .isCloseTo((evaluate(up, form).pd() - evaluate(down, form).pd()) / 2e-6, within(1e-8));
      }
    }
  }

  private static JumpDiffusion evaluate(double[] at, Jumps.Form form) {
    return JumpDiffusion.of(
        new Firm(Math.exp(at[0]), at[2], Math.exp(at[3]), at[1], at[4]),
        new Jumps(at[5], at[6], at[7], form));
  }

  @Test
  void aFirmWithoutDebtOrAssetsHasACertainFate() {
    Jumps jumps = new Jumps(900, -0.05, 0.02, Jumps.Form.COMPENSATED);
    JumpDiffusion safe = JumpDiffusion.of(new Firm(100, 0.2, 0, 0.05, 1), jumps);
    assertThat(safe.pd()).isZero();
    assertThat(Math.abs(safe.sensitivities().horizon())).isZero();
    assertThat(JumpDiffusion.of(new Firm(0, 0.2, 80, 0.05, 1), jumps).pd()).isEqualTo(1);
  }

  @Test
  void refusesWhatCannotBeSummed() {
    assertThatThrownBy(
            () -> JumpDiffusion.of(STYLISED, new Jumps(1e9, -0.1, 0, Jumps.Form.COMPENSATED)))
        .isInstanceOf(MethodException.class)
        .hasMessageContaining("check the intensity");
    assertThatThrownBy(() -> new Jumps(1, 5e6, 0, Jumps.Form.COMPENSATED))
        .isInstanceOf(MethodException.class)
        .hasMessageContaining("not amounts");
  }
}
