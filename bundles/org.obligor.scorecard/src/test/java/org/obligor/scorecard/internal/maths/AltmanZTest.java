package org.obligor.scorecard.internal.maths;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.obligor.scorecard.internal.maths.AltmanZ.Accounts;
import org.obligor.scorecard.internal.maths.AltmanZ.Zone;

class AltmanZTest {
  @ParameterizedTest
  @CsvSource({
    "LISTED, market_equity, z, z_zone",
    "PRIVATE, book_equity, z_prime, z_prime_zone",
    "NON_MANUFACTURING, book_equity, z_double_prime, z_double_prime_zone",
    "EMERGING, book_equity, z_emerging, z_double_prime_zone"
  })
  void matchesTheReference(AltmanZ variant, String equity, String score, String zone) {
    ReferenceTable table = ReferenceTable.read("altman");
    double[] scores =
        table
            .indices()
            .mapToObj(
                i ->
                    new Accounts(
                        table.number("working_capital", i),
                        table.number("retained_earnings", i),
                        table.number("ebit", i),
                        table.number(equity, i),
                        table.number("sales", i),
                        table.number("total_assets", i),
                        table.number("total_liabilities", i)))
            .mapToDouble(variant::score)
            .toArray();
    table.assertColumn(score, scores, 1e-12, 1e-12);
    assertThat(Arrays.stream(scores).mapToObj(z -> variant.zone(z).name().toLowerCase(Locale.ROOT)))
        .isEqualTo(table.texts(zone));
  }

  @ParameterizedTest
  @CsvSource({
    "LISTED, 1.81, 2.99",
    "PRIVATE, 1.23, 2.9",
    "NON_MANUFACTURING, 1.1, 2.6",
    "EMERGING, 4.35, 5.85"
  })
  void roundingDoesNotCrossACutOff(AltmanZ variant, double lower, double upper) {
    assertThat(
            DoubleStream.of(lower - 1e-11, lower - 1e-13, upper + 1e-13, upper + 1e-11)
                .mapToObj(variant::zone))
        .containsExactly(Zone.DISTRESS, Zone.GREY, Zone.GREY, Zone.SAFE);
  }

  @Test
  void withoutLiabilitiesTheEquityDecides() {
    assertThat(score(5, 10, 0)).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(score(5, 10, -0.0)).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(score(-5, 10, 0)).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(score(0, 10, 0)).isNaN();
    assertThat(AltmanZ.EMERGING.zone(Double.POSITIVE_INFINITY)).isEqualTo(Zone.SAFE);
  }

  @Test
  void refusesImpossibleTotals() {
    assertThatThrownBy(() -> score(5, 0, 5)).hasMessageContaining("assets");
    assertThatThrownBy(() -> score(5, 10, -5)).hasMessageContaining("liabilities");
  }

  private static double score(double equity, double assets, double liabilities) {
    return AltmanZ.NON_MANUFACTURING.score(new Accounts(1, 1, 1, equity, NaN, assets, liabilities));
  }
}
