package org.obligor.export.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Exports of the methods that are estimated on defaults, and of those that move PDs. */
class ExportEstimatesTest extends WithExports {
  private static final String COLUMNS =
      """
      key name: text  outcome defaulted: flag  kind: text  sector: text
      profit: money in thousands  debt: money in thousands missing -999  size: number
      """;

  private static String firm(Random random, boolean odd) {
    double profit = random.nextGaussian();
    double debt = random.nextInt(12) == 0 ? 0 : Math.exp(random.nextGaussian());
    boolean defaulted = random.nextGaussian() - 0.6 * profit + 0.2 * debt > 1.3;
    return String.format(
        Locale.ROOT,
        "%s,%s,%s,%s,%s,%s",
        defaulted,
        pick(random, "a", "b", "c"),
        odd ? pick(random, "trade", "building", "mining", "") : pick(random, "trade", "building"),
        random.nextInt(15) == 0 ? pick(random, "", "0", odd ? "x" : "") : Math.round(profit * 12),
        random.nextInt(15) == 0 ? "-999" : Math.round(debt * 3),
        odd && random.nextInt(9) == 0
            ? pick(random, "", "inf", "-3", "400")
            : 1 + random.nextInt(9));
  }

  @BeforeEach
  void simulateFirms() throws Exception {
    String header = "name,defaulted,kind,sector,profit,debt,size";
    write("firms.csv", table(header, 600, 6, random -> firm(random, false)));
    write("others.csv", table(header, 500, 7, random -> firm(random, true)));
  }

  @Test
  void probitsLogitsAndCards() throws Exception {
    model(
        COLUMNS,
        """
        let cover = transform(profit / debt, shape: "falling")
        let burden = woe(debt, special: [0])
        segment Probit when kind == "a" {
          let raw = probit([cover, transform(debt), size], categories: [sector],
            bends: true, interactions: true, ridge: 1)
          pd = calibrate(raw, central_tendency: 2%, mean_of: "result")
        }
        segment Card when kind == "b" {
          let card = points_card([woe(profit, edges: [-5000, 0, 8000]), burden],
            base_points: 1000, step: 10, odds_multiple: 5, base_odds: 50, decimals: 1)
          pd = if card.points > 1000 or burden.bin == "0" then burden.default_rate else card.pd
        }
        segment Logit otherwise {
          pd = 20 / points(logit([cover.default_rate, burden, coalesce(cover.percentile, 50)]))
        }
        floor 0.03%
        grades { [0, 1%) -> "A" [1%, 4%) -> "B" [4%, 1] -> "C" }
        """);
    Rows generated = assertExportsAgree("others.csv");

    assertThat(generated.texts("expected_segment")).contains("Probit", "Card", "Logit");
    assertThat(generated.texts("profit")).contains("8", "7.99999999999", "8.00000000001");
    assertThat(generated.texts("test_purpose"))
        .anyMatch(purpose -> purpose.matches(".*transform\\(debt\\): at 3000"))
        .anyMatch(purpose -> purpose.matches(".*calibrate.*: at -.*"));
    assertThat(Files.readString(file("out/model.sql"))).contains("LEFT JOIN");
  }

  @Test
  void cyclesHorizonsAndRatings() throws Exception {
    model(
        COLUMNS,
        """
        let base = 10 ^ (-size)
        let curve = weibull(base, five_year: base * (1 + profit / 4000), horizon: debt / 2000)
        let rating = implied_rating(base * 3, ratings: ["A", "B", "C"], default_rates: [1e-5, 1e-3, 0.1])
        let peers = peer_volatility(size, peer_sizes: [2, 4, 8], peer_volatilities: [0.4, 0.33, 0.2])
        let assets = implied_assets(base, default_point: debt, volatility: peers, drift: 3%)
        segment Horizons when kind == "a" {
          pd = coalesce(curve.cumulative + curve.forward + curve.annualised, 3) / 3
          adjust shaped = pd / (1 + coalesce(curve.shape, 0) + 1 / coalesce(curve.scale, 1))
        }
        segment Implied when kind == "b" {
          pd = if peers.extrapolated then rating.default_rate / rating.notch else debt / assets
        }
        segment Few otherwise {
          pd = pluto_tasche(sector, order: ["trade", "building"], confidence: 90%)
          adjust cycle = credit_cycle(pd * base, gap: profit / 10000, sensitivity: 0.4)
        }
        """);
    assertThat(assertExportsAgree("others.csv").texts("expected_segment"))
        .contains("Horizons", "Implied", "Few");
  }
}
