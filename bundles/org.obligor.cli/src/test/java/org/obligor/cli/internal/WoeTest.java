package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.obligor.cli.internal.Borrowers.group;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Bins, their weights of evidence, and points. */
class WoeTest extends InProject {
  private static final String TABLE = "Weight of evidence";

  private Project woe(String call, String... groups) {
    return project
        .write("firms.csv", "x,default\n" + String.join("", groups))
        .values("x: number outcome default: flag", "let w = " + call);
  }

  /** Freezes the fit, and scores these values. */
  private Rows score(String... values) {
    assertThat(project.command("fit").err()).doesNotContain("error");
    return project
        .firms(Stream.concat(Stream.of("x"), Stream.of(values)).toArray(String[]::new))
        .run();
  }

  @Test
  void tableAndScoreAgreeWithAHandCheckAlsoForBlanksAndCodes() throws IOException {
    woe(
        "woe(x, edges: [35], special: [-999])",
        group("20", 140, 40),
        group("35", 420, 20),
        group("-999", 210, 10),
        group("", 330, 30));
    // Of 1,000 survivors and 100 defaults.
    double[] weights = {Math.log(0.1 / 0.4), Math.log(2), Math.log(2), 0};
    double information = 0.3 * Math.log(4) + 0.3 * Math.log(2);
    Rows table = Borrowers.exhibit(project, TABLE);
    assertThat(table.texts("Bin"))
        .containsExactly("(-infinity, 35)", "[35, infinity)", "-999", "missing", "All");
    new Rows(table.header(), table.cells().subList(0, 4))
        .assertClose("WoE", weights, Rows.mixed(1e-14));
    assertThat(table.numbers("Information value")[4]).isCloseTo(information, within(1e-14));

    Rows scored = score("34.999", "35", "-999", "NA");
    assertThat(scored.texts("w.bin")).isEqualTo(table.texts("Bin").subList(0, 4));
    scored.assertClose("w.woe", weights, Rows.mixed(1e-14));
    assertThat(scored.numbers("w.information_value")[0]).isCloseTo(information, within(1e-14));
  }

  @Test
  void edgesAreExactAndOpenEnded() {
    woe(
        "woe(x, edges: [0.0100905, 0.0129155, 0.1 + 0.2])",
        group("0", 100, 1),
        group("0.011", 100, 2),
        group("0.1", 100, 3),
        group("1", 100, 4));
    assertThat(
            score("-inf", "0.0100905", "0.29999999", "0.3", "0.29999999999999993", "inf")
                .texts("w.bin"))
        .containsExactly(
            "(-infinity, 0.0100905)",
            "[0.0100905, 0.0129155)",
            "[0.0129155, 0.3)",
            "[0.3, infinity)",
            "[0.3, infinity)",
            "[0.3, infinity)");
  }

  @Test
  void onlyAOneSidedBinIsSmoothedAndTheTableSaysSo() throws IOException {
    woe("woe(x, edges: [1, 2], shape: \"free\")", group("0", 1, 0), group("1", 99, 10));
    assertThat(Borrowers.exhibit(project, TABLE).texts("Note"))
        .containsExactly("smoothed", "", "empty", "empty", "");
    project.write("model.pdm", project.read("model.pdm").replace("1%", "w.default_rate"));
    Rows scored = score("0", "1", "2", "NA");
    scored.assertNumbers("w.default_rate", 1.0 / 11, 10.0 / 99, 0.1, 0.1);
    assertThat(scored.numbers("w.woe")).endsWith(0, 0);
    assertThat(scored.texts("status")).containsExactly("ok", "ok", "warning", "warning");
    assertThat(scored.texts("message").get(2)).contains("x is in [2, infinity), which it never");
  }

  @Test
  void ownEdgesThatBreakTheShapeAreRefusedByName() {
    String[] hump = {group("0", 100, 1), group("1", 100, 5), group("2", 100, 2)};
    woe("woe(x, edges: [1, 2])", hump)
        .command("fit")
        .refused(Exit.WRONG, "1% in (-infinity, 1), 5% in [1, 2), 2% in [2, infinity)");
    woe("woe(x, edges: [2, 1])", hump).command("fit").refused(Exit.WRONG, "ascend");
  }

  @Test
  void foundBinsAreMonotoneWithPlainEdges() throws IOException {
    woe(
        "woe(x)",
        group("0.137", 100, 30),
        group("0.262", 100, 10),
        group("0.291", 100, 14),
        group("7.5", 100, 5),
        group("inf", 100, 1));
    assertThat(Borrowers.exhibit(project, TABLE).texts("Bin"))
        .startsWith("(-infinity, 0.2)", "[0.2, 7)", "[7, 10)", "[10, infinity)", "missing");
  }

  @Test
  void pointsFollowTheScale() {
    project
        .firms("odds", "50", "100", "250", "10")
        .values(
            "odds: number",
            """
            let usual = points(1 / (1 + odds))
            let other = points(1 / (1 + odds), base_points: 1000, step: 10, odds_multiple: 5)
            """);
    Rows results = project.run();
    assertThat(results.numbers("usual")[1]).isCloseTo(620, within(1e-10));
    results.assertNumbers("other", 1000, 1000 + 10 * Math.log(2) / Math.log(5), 1010, 990);
  }

  @Test
  void aCardOfOneFactorGivesEachBinThePointsOfItsOdds() {
    woe(
        "points_card([woe(x)], base_points: 1000, step: 10, odds_multiple: 5)",
        group("1", 110, 10),
        group("2", 510, 10),
        group("3", 502, 2));
    Rows scored = score("1", "2", "3");
    assertThat(scored.numbers("w.points")).containsExactly(990, 1000, 1010);
    scored.assertNumbers("w.pd", 1.0 / 11, 1.0 / 51, 1.0 / 251);
  }

  @Test
  void everyRowGetsThePrintedPointsOfItsBins() throws IOException {
    project
        .write("firms.csv", Borrowers.simulate(2000, 5).csv())
        .values(
            Borrowers.COLUMNS,
            """
            let a = woe(leverage)
            let b = woe(cover)
            let card = points_card([a, b])
            let exact = points(logit([a, b]))
            """);
    Rows card = Borrowers.exhibit(project, "Points");
    Rows results = project.run();
    List<String> factors = card.texts("Factor").stream().distinct().toList();
    List<String> first = results.texts("a.bin");
    List<String> second = results.texts("b.bin");
    double[] printed = new double[first.size()];
    for (int row = 0; row < printed.length; row++) {
      printed[row] =
          card.where("Factor", factors.get(0)).where("Bin", first.get(row)).numbers("Points")[0]
              + card.where("Factor", factors.get(1))
                  .where("Bin", second.get(row))
                  .numbers("Points")[0];
    }
    assertThat(results.numbers("card.points")).containsExactly(printed);
    results.assertClose("exact", printed, size -> 1);
  }

  @Test
  void aCardRefusesAFactorWithoutBins() {
    woe("points_card([x])", group("1", 100, 10), group("2", 100, 5))
        .command("fit")
        .refused(Exit.WRONG, "x has no bins");
  }
}
