package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pluto and Tasche's bounds. */
class FewDefaultsTest extends InProject {
  private static final String COLUMNS = "rating: text outcome defaulted: flag";
  private static final String MODEL =
      """
      parameter level = 75%
      let bound = pluto_tasche(rating, ["A", "B"], confidence: level)
      segment All otherwise { pd = bound }
      """;

  private Project history(String... rows) {
    return project.firms("rating,defaulted", String.join("\n", rows)).model(COLUMNS, MODEL);
  }

  @ParameterizedTest
  @ValueSource(strings = {"no_defaults", "few_defaults", "small", "large"})
  void matchesTheReference(String portfolio) {
    Rows cases = Rows.reference("pluto_tasche").where("portfolio", portfolio);
    Rows grades = cases.where("confidence", "0.5").where("rho", "0");
    StringBuilder firms = new StringBuilder("rating,defaulted\n");
    for (int i = 0; i < grades.cells().size(); i++) {
      int defaults = (int) grades.numbers("defaults")[i];
      String grade = grades.texts("grade").get(i);
      firms.append((grade + ",1\n").repeat(defaults));
      firms.append((grade + ",0\n").repeat((int) grades.numbers("obligors")[i] - defaults));
    }
    String order = "[\"" + String.join("\", \"", grades.texts("grade")) + "\"]";
    Map<String, Rows> expected = new LinkedHashMap<>();
    StringBuilder lets = new StringBuilder();
    Rows settings = cases.where("grade", "1");
    for (int i = 0; i < settings.cells().size(); i++) {
      String confidence = settings.texts("confidence").get(i);
      String rho = settings.texts("rho").get(i);
      lets.append(
          "let b%s = pluto_tasche(rating, %s, %s, %s).pd\n".formatted(i, order, confidence, rho));
      expected.put("b" + i, cases.where("confidence", confidence).where("rho", rho));
    }
    assertThat(
            project
                .write("firms.csv", firms.toString())
                .values(COLUMNS, lets.toString())
                .command("fit")
                .exit())
        .isZero();

    Rows results = project.firms("rating", String.join("\n", grades.texts("grade"))).run();
    assertThat(expected).hasSize(15);
    expected.forEach(
        (name, rows) ->
            results.assertClose(name, rows.numbers("upper_bound"), Rows.relative(1e-6)));
  }

  // Without defaults, (1 − bound) ^ obligors = 1 − confidence.
  @Test
  void aFrozenFitFollowsAnotherConfidence() {
    assertThat(history("A,0", "B,0").command("fit").exit()).isZero();
    project.run().assertClose("pd", new double[] {0.5, 0.75}, Rows.relative(1e-10));
    project
        .run("--set", "level=96%")
        .assertClose("pd", new double[] {0.8, 0.96}, Rows.relative(1e-10));
  }

  @Test
  void showsItsTable() {
    assertThat(history("A,0", "B,0").command("validate", "--tables").out())
        .contains("Upper bounds by grade")
        .containsPattern("A +1 +0 +2 +0 +75% +0% +50%");
  }

  @Test
  void theOrderOfTheRowsDoesNotChangeTheFit() throws IOException {
    history("A,0", "B,1", "B,0", "A,").command("fit");
    JsonNode first = project.json("model.fit.json").get("steps");
    history("A,", "B,0", "B,1", "A,0").command("fit");
    assertThat(project.json("model.fit.json").get("steps")).isNotEmpty().isEqualTo(first);
  }

  @Test
  void warnsOfBoundsThatSayNothingOrAreOutOfOrder() {
    Rows certain = history("A,0", "B,1").run();
    assertThat(certain.numbers("pd")[1]).isEqualTo(1);
    assertThat(certain.texts("status")).containsExactly("ok", "warning");
    assertThat(history("A,1", "B,0", "B,0").run().texts("message").get(1))
        .contains("below that of a better one");
  }

  @Test
  void noDefaultIsDroppedSilently() {
    history("A,0", "C,1").command("fit").refused(1, "\"C\" is not in the order A, B");
    history("A,0", ",1").command("fit").refused(1, "defaulted has no grade");
    history("A,", "B,").command("fit").refused(1, "no row has both");
  }

  @Test
  void anUnknownGradeFailsItsRow() {
    history("A,0", "B,0").command("fit");
    assertThat(project.firms("rating", "C", "A").run().texts("status"))
        .containsExactly("failed", "ok");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          obligors | [1] | one count for each grade
          obligors | [1.5, 1] | one count for each grade
          defaults | [-1, 0] | one count for each grade
          defaults | [2, 0] | 2 defaults cannot come from 1
          grades | ["A", "A"] | listed twice
          """)
  void refusesADamagedFit(String parameter, String value, String words) {
    history("A,0", "B,0").command("fit");
    String damaged =
        project
            .read("model.fit.json")
            .replaceFirst("(\"" + parameter + "\"[^:]*:[^:]*: )\\[[^]]*]", "$1" + value);
    project.write("model.fit.json", damaged).command("run").refused(1, words);
  }
}
