package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole models that are estimated on defaults. */
class EstimationTest extends InProject {
  private static final Rows FIRMS = Borrowers.simulate(3000, 4);
  private static final String ALL_STEPS =
      Borrowers.MODEL
          + """
          floor 0.2%
          let pairs = logit([transform(cover), transform(growth), noise], bends: true,
            interactions: true, ridge: 5)
          let card = points_card([woe(leverage), woe(cover), woe(growth, shape: "u")])
          """;

  private Project model(Rows firms, String body) {
    return project.write("firms.csv", firms.csv()).model(Borrowers.COLUMNS, body);
  }

  @Test
  void rowOrderAndThreadCountChangeNothing() {
    Rows plain = model(FIRMS, ALL_STEPS).run("--threads", "1");
    assertThat(plain.texts("status")).containsOnly("ok");
    List<List<String>> shuffled = new ArrayList<>(FIRMS.cells());
    Collections.shuffle(shuffled, new Random(1));
    Rows other = model(new Rows(FIRMS.header(), shuffled), ALL_STEPS).run("--threads", "5");
    assertThat(other.csv().lines().sorted().toList())
        .isEqualTo(plain.csv().lines().sorted().toList());
  }

  @Test
  void aFittedModelScoresAFileWithoutOutcomesOrBenchmarks() {
    model(FIRMS, ALL_STEPS + "let curve = sigmoid(-leverage, floor: 0, ceiling: 1, fit_to: truth)");
    Rows batch = project.run();
    assertThat(project.command("fit").exit()).isZero();
    project.write(
        "new.csv",
        new Rows(
                FIRMS.header().subList(0, 6),
                FIRMS.cells().stream().limit(30).map(row -> row.subList(0, 6)).toList())
            .csv());
    String data = "firms=" + project.path("new.csv");
    assertThat(project.run("--data", data).cells()).isEqualTo(batch.cells().subList(0, 30));
    project.command("run", "--data", data, "--refit").refused(Exit.WRONG, "new.csv");
  }

  @Test
  void excludedRowsAreCountedByRuleAndScoredButTeachNothing() throws IOException {
    String rules =
        Borrowers.MODEL + "exclude geared when leverage > 0.9\nexclude odd when noise > 1";
    Rows all = model(FIRMS, rules).run();
    assertThat(all.texts("status")).containsOnly("ok");
    double[] leverage = FIRMS.numbers("leverage");
    double[] noise = FIRMS.numbers("noise");
    project.command("validate");
    JsonNode counts = project.json("out/validation.json").get("excluded_rows");
    assertThat(counts.get("geared").asLong())
        .isEqualTo(IntStream.range(0, noise.length).filter(row -> leverage[row] > 0.9).count());
    assertThat(counts.get("odd").asLong())
        .isEqualTo(IntStream.range(0, noise.length).filter(row -> noise[row] > 1).count());

    List<Integer> kept =
        IntStream.range(0, noise.length)
            .filter(row -> leverage[row] <= 0.9 && noise[row] <= 1)
            .boxed()
            .toList();
    Rows rest = new Rows(FIRMS.header(), kept.stream().map(FIRMS.cells()::get).toList());
    assertThat(model(rest, Borrowers.MODEL).run().texts("pd"))
        .isEqualTo(kept.stream().map(all.texts("pd")::get).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"us-bankruptcies.pdm", "polish-bankruptcies.pdm", "letter-scores.pdm"})
  void theStudiesHaveNothingToMend(String study) {
    Project.Outcome checked =
        Project.obligor("check", Project.ROOT.resolve("releng/studies/" + study).toString());
    assertThat(checked.out() + checked.err()).doesNotContain("error:", "warning:");
    assertThat(checked.exit()).isZero();
  }

  private JsonNode folds(Rows firms, String body) throws IOException {
    model(firms, body + "validation { let folds = k_fold() let best = discrimination(truth) }")
        .command("validate");
    return project.json("out/validation.json").get("values");
  }

  @Test
  void comesCloseToTheTruePdsOutOfSample() throws IOException {
    JsonNode values = folds(FIRMS, Borrowers.MODEL);
    assertThat(values.get("folds.accuracy_ratio").asDouble())
        .isGreaterThan(values.get("best.accuracy_ratio").asDouble() - 0.03);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void shuffledOutcomesLeaveNoPowerOutOfSample(long seed) throws IOException {
    List<String> outcomes = new ArrayList<>(FIRMS.texts("within_five"));
    Collections.shuffle(outcomes, new Random(seed));
    Rows shuffled =
        new Rows(
            FIRMS.header(),
            IntStream.range(0, outcomes.size())
                .mapToObj(
                    row ->
                        Stream.concat(
                                FIRMS.cells().get(row).stream().limit(7),
                                Stream.of(outcomes.get(row), "0"))
                            .toList())
                .toList());
    // Many useless factors, so that there is much to overfit and a leak would show.
    List<String> factors =
        IntStream.rangeClosed(1, 24)
            .mapToObj(i -> "transform(leverage * %d - floor(leverage * %<d))".formatted(37 * i))
            .toList();
    JsonNode values =
        folds(shuffled, "segment All otherwise { pd = calibrate(probit(" + factors + "), 2%) }");
    // With 800 defaults in 3,000 rows, the standard error is 0.024.
    assertThat(values.get("folds.accuracy_ratio").asDouble()).isBetween(-0.07, 0.07);
    assertThat(values.get("folds.in_sample_accuracy_ratio").asDouble()).isGreaterThan(0.09);
  }
}
