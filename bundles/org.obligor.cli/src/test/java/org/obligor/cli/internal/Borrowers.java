package org.obligor.cli.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.StreamSupport;
import org.obligor.engine.maths.Normal;

/** Portfolios with outcomes, for the methods that are estimated on defaults. */
final class Borrowers {
  static final String COLUMNS =
      "key name: text sector: text leverage: number cover: number growth: number noise: number"
          + " truth: number outcome defaulted: flag within_five: flag";
  static final String MODEL =
      """
      let risk = probit([transform(leverage, shape: "rising"), transform(cover, shape: "falling"),
        transform(growth, shape: "u")], categories: [sector])
      segment All otherwise { pd = calibrate(risk, central_tendency: 2%) }
      """;

  private Borrowers() {}

  /**
   * Simulated firms whose true PD rises with leverage, falls with cover, is U-shaped in growth, and
   * is higher in building and where cover is missing.
   */
  static Rows simulate(int firms, long seed) {
    Random random = new Random(seed);
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < firms; i++) {
      double leverage = random.nextDouble();
      double logCover = random.nextGaussian();
      double growth = Math.rint(20 * random.nextGaussian()) / 100;
      boolean gap = random.nextInt(10) == 0;
      String sector = List.of("trade", "trade", "building", "services").get(random.nextInt(4));
      double index =
          -2.6
              + 1.5 * leverage * leverage
              + (gap ? 0.7 : -0.4 * logCover)
              + 2 * Math.abs(growth)
              + (sector.equals("building") ? 0.4 : 0);
      double luck = random.nextGaussian();
      rows.add(
          List.of(
              "F" + i,
              sector,
              String.valueOf(leverage),
              gap ? "" : String.valueOf(Math.exp(logCover)),
              String.valueOf(growth),
              String.valueOf(random.nextGaussian()),
              String.valueOf(Normal.cdf(index)),
              luck < index ? "1" : "0",
              luck < index + 0.8 ? "1" : "0"));
    }
    return new Rows(
        List.of(
            "name",
            "sector",
            "leverage",
            "cover",
            "growth",
            "noise",
            "truth",
            "defaulted",
            "within_five"),
        rows);
  }

  /** Lines of CSV that start with the same cells, and end with an outcome. */
  static String group(String cells, int rows, int defaults) {
    return (cells + ",1\n").repeat(defaults) + (cells + ",0\n").repeat(rows - defaults);
  }

  /** The rows of the first table of this title that {@code validate} writes for a fitted step. */
  static Rows exhibit(Project project, String title) throws IOException {
    project.command("validate");
    for (JsonNode step : project.json("out/validation.json").get("steps")) {
      for (JsonNode exhibit : step.get("exhibits")) {
        if (exhibit.get("title").asText().equals(title)) {
          return new Rows(
              exhibit.get("columns").findValuesAsText("name"),
              StreamSupport.stream(exhibit.get("rows").spliterator(), false)
                  .map(
                      row ->
                          StreamSupport.stream(row.spliterator(), false)
                              .map(cell -> cell.asText(""))
                              .toList())
                  .toList());
        }
      }
    }
    throw new AssertionError("no exhibit is called " + title);
  }
}
