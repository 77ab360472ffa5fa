package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The example of a model that is estimated on defaults, against what its simulation put in. */
class PrivateFirmsTest extends InProject {
  @BeforeEach
  void copyExample() throws IOException {
    project.example("private-firms");
  }

  @Test
  void itPassesItsOwnValidation() throws IOException {
    assertThat(project.command("check").out()).startsWith("0 errors and 0 warnings");
    Validated found = Validated.of(project);

    assertThat(found.record().get("requirements")).hasSize(6);
    assertThat(found.value("choice.suggested").asText().split(", ", -1))
        .containsExactlyInAnyOrder("leverage", "profitability", "liquidity", "growth", "size");
    assertThat(found.number("folds.accuracy_ratio"))
        .isLessThan(found.number("folds.in_sample_accuracy_ratio"));
    // One fold has another reference industry, whose coefficients must not be compared with these.
    found.assertNumber("folds.sign_changes", 0);
    assertThat(found.record().at("/excluded_rows/public").asInt())
        .isEqualTo(input().where("state_owned", "1").cells().size());
  }

  @Test
  void theCycleMovesEachPdTheRightWay() {
    Rows results = project.run();
    assertThat(results.texts("status")).containsOnly("ok");
    double[] pds = results.numbers("pd");
    double[] stressed = results.numbers("pd.Recession");
    double[] three = results.numbers("three_years.cumulative");
    double[] five = results.numbers("five_year_pd");

    assertThat(IntStream.range(0, pds.length))
        .allMatch(row -> stressed[row] > pds[row] || pds[row] == 0.0005)
        .allMatch(row -> pds[row] < three[row] && three[row] < five[row]);
    // The simulation has a sensitivity of 0.2, and its worst year is 2020.
    assertThat(results.numbers("current.sensitivity")[0])
        .isCloseTo(0.2, within(2 * results.numbers("current.standard_error")[0]));
    assertThat(Arrays.stream(results.where("year", "2020").numbers("cycle.gap")))
        .allMatch(gap -> gap < -0.5);
  }

  @Test
  void onceFittedItScoresAFileWithoutOutcomes() {
    Rows all = project.run();
    assertThat(project.command("fit").exit()).isZero();
    project.write(
        "firms.csv",
        input()
            .where("firm", "F001")
            .csv()
            .lines()
            .map(line -> line.replaceFirst(",[^,]*,[^,]*$", "\n"))
            .collect(Collectors.joining()));

    assertThat(project.read("firms.csv")).doesNotContain("default");
    assertThat(project.run()).isEqualTo(all.where("firm", "F001"));
  }

  private Rows input() {
    return Rows.of(project.folder().resolve("firms.csv"));
  }
}
