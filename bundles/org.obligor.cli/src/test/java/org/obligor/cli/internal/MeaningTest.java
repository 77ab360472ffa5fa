package org.obligor.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.obligor.engine.internal.methods.Methods;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.governance.internal.meaning.Contents;
import org.obligor.governance.internal.meaning.Digests;
import org.obligor.governance.internal.meaning.Prose;
import org.obligor.language.internal.compile.CompiledModel;
import org.obligor.language.internal.syntax.Lexeme;
import org.obligor.language.internal.syntax.Tokenizer;
import org.obligor.workflow.internal.ModelFile;
import org.obligor.workflow.internal.Request;

/** What counts as a change, for sign-offs and comparisons alike. */
class MeaningTest extends InProject {
  private static final Methods METHODS = Methods.on(MeaningTest.class.getClassLoader());

  private static Digests digests(String text) {
    ModelFile model = ModelFile.of(Path.of("absent", "model.pdm"), text.getBytes(UTF_8), METHODS);
    return Contents.read(model, Request.asWritten(false, Monitor.SILENT)).digests();
  }

  private String changes(String from, String to) {
    project.utilities().write("old.pdm", project.read("model.pdm")).edit("model.pdm", from, to);
    return diff();
  }

  private String diff() {
    Project.Outcome outcome =
        Project.obligor("diff", project.path("old.pdm"), project.path("model.pdm"), "--no-run");
    assertThat(outcome.exit()).as(outcome.err()).isZero();
    return outcome.out();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '\'',
      textBlock =
          """
          highest_pd = 5%         | highest_pd = 6%         | parameter highest_pd 5% → 6% (line 27)
          free = 3.037%           | free = 2%               | Listed: parameter risk_free 3.037% → 2% (line 25)
          (neighbours: 5)         | (neighbours: 3)         | neighbours of method 5 → 3 (impute, line 29)
          [60, 80) -> 1.5%        | [60, 80) -> 2%          | Trading: interval [60, 80) 1.5% → 2% (pd, line 66)
          "BBB"                   | "Baa"                   | interval [0.05%, 0.25%) "BBB" → "Baa" (grades, line 79)
          revenue: money in millions | revenue: money      | column revenue money in millions → money (portfolio companies, line 11)
          when listed             | when not listed         | Listed: condition listed → not listed
          rate: risk_free)        | rate: risk_free, horizon: 2) | Listed: horizon 1 (the default) → 2 (let firm, line 54)
          pd = firm.pd            | pd = firm.pd floor 1bp  | Listed: floor added: 1bp (line 55)
          ceiling highest_pd      | ''                      | ceiling removed: highest_pd (old line 75)
          adjust support          | adjust group            | Trading: adjust support → adjust group
          ranks best              | ranks first             | comment on ratio ffo_to_net_debt
          regraded > 5%           | regraded > 50%          | material when regraded > 5% → when regraded > 50%
          by developer, validator | by developer            | roles developer, validator → developer
          """)
  void aChangeIsNamedByWhatItMeans(String from, String to, String sentence) {
    assertThat(changes(from, to)).contains("  " + sentence);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '\'',
      textBlock =
          """
          weight 50%                       | weight 5_000bp
          total_debt - cash                | ((total_debt) - /* less */ cash)
          knn(neighbours: 5)               | knn
          (pd, parent: parent, size: revenue) | (size: revenue, parent: parent, pd: pd)
          rate: risk_free)                 | rate: risk_free, horizon: 1.0)
          listed: flag                     | listed: flag as "listed"
          approval by developer, validator | ''
          "companies.csv"                  | "companies.csv" with (part_of_model: false)
          by developer, validator          | by validator, developer
          """)
  void anotherSpellingIsNone(String from, String to) {
    assertThat(changes(from, to)).contains("Nothing has changed but layout.");
    assertThat(digests(project.read("model.pdm"))).isEqualTo(digests(project.read("old.pdm")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"decimal_mark: \".\"", "date_order: \"ymd\""})
  void declaringWhatWasLeftToTheCellsIsAChange(String option) {
    changes("\"companies.csv\"", "\"companies.csv\" with (" + option + ")");
    assertThat(digests(project.read("model.pdm"))).isNotEqualTo(digests(project.read("old.pdm")));
  }

  @Test
  void orderCountsOnlyWhereItHasAMeaning() {
    String a = "segment A when x > 1 { pd = 1% }\n";
    String b = "segment B when x > 0 { pd = 2% }\n";
    String up = "adjust up = pd + 1%\n";
    String twice = "adjust twice = pd * 2\n";
    project
        .model("x: number", a + b + up + twice + "floor 1% ceiling 9%")
        .write("old.pdm", project.read("model.pdm"));
    project.model("x: number", "ceiling 9% " + up + a + twice + "floor 1% " + b);
    assertThat(diff()).contains("Nothing has changed");
    project.model("x: number", a + b + twice + up + "floor 1% ceiling 9%");
    assertThat(diff()).contains("order of adjustments up, twice → twice, up");
    project
        .model("x: number y: number", a + b.replace("x >", "y >"))
        .write("old.pdm", project.read("model.pdm"));
    project.model("x: number y: number", b.replace("x >", "y >") + a);
    assertThat(diff()).contains("order of segments A, B → B, A");
  }

  private String changesOf(String before, String after) {
    String rest = "\nsegment All otherwise { pd = 1% }";
    project.model("x: number y: number", before + rest).write("old.pdm", project.read("model.pdm"));
    project.model("x: number y: number", after + rest);
    String report = diff();
    assertThat(digests(project.read("model.pdm")).equals(digests(project.read("old.pdm"))))
        .as(report)
        .isEqualTo(report.contains("Nothing has changed"));
    return report;
  }

  @Test
  void theOrderOfAScorecardCountsBecauseItCanMoveAPd() {
    // 0.1 + 0.2 + 0.7 is 1, and 0.7 + 0.2 + 0.1 is just below.
    String model = "scorecard s { %s }\nsegment All otherwise { pd = if s >= 1 then 1%% else 9%% }";
    project.firms("a,b,c", "1,1,1");
    String columns = "a: number b: number c: number";
    project.model(columns, model.formatted("a weight 10% b weight 20% c weight 70%"));
    assertThat(project.run().numbers("pd")).containsExactly(0.01);
    project.write("old.pdm", project.read("model.pdm"));
    project.model(columns, model.formatted("c weight 70% b weight 20% a weight 10%"));
    assertThat(project.run().numbers("pd")).containsExactly(0.09);
    assertThat(diff()).contains("order a, b, c → c, b, a (scorecard s");
    assertThat(digests(project.read("model.pdm"))).isNotEqualTo(digests(project.read("old.pdm")));
  }

  @Test
  void likeThingsAreToldApart() {
    assertThat(
            changesOf(
                "scorecard s { (x / y) weight 30% (x * y) weight 70% }",
                "scorecard s { (x * y) weight 60% (x / y) weight 40% }"))
        .contains("weight of (x * y) 70% → 60%", "weight of (x / y) 30% → 40%", "order ")
        .doesNotContain("formula");
    assertThat(
            changesOf(
                "let z = intervals x { (-infinity, 1) -> 0 [1, 2) -> 5 [2, infinity) -> 0 }",
                "let z = intervals x { [3, infinity) -> 0 [0, 3) -> 5 (-infinity, 0) -> 0 }"))
        .contains("interval (-infinity, 1) → interval (-infinity, 0)");
    assertThat(changesOf("let z = round(x)", "let z = round(x, places: 0)"))
        .contains("Nothing has changed");
  }

  @Test
  void proseCountsWithTheSectionThatItStandsIn() {
    String purpose = "/** # Purpose\nFirms. */";
    String limits = "/** # Limitations\nFew. */";
    String banks = "/** ## Banks\nAll of them. */";
    assertThat(changesOf(purpose + limits + banks, purpose + banks + limits))
        .contains("section Purpose Firms. → Firms. ## Banks All of them.");
    assertThat(changesOf(purpose, purpose.replace("\n", " ")))
        .contains("section Purpose removed: Firms.");
    assertThat(changesOf(purpose, purpose + "/** # Owner */")).contains("section Owner added");
    assertThat(changesOf(purpose + limits, limits + purpose)).contains("Nothing has changed");
  }

  @Test
  void aCommentCountsWithWhatItDescribes() {
    String rules = "validation { %s require mean(pd) < 5%% %s require max(pd) < 9%% }";
    assertThat(changesOf(rules.formatted("/** Law. */", ""), rules.formatted("", "/** Law. */")))
        .contains("comment on require removed: Law.", "comment on require added: Law.");
  }

  @Test
  void noDifferenceIsCutOffALongText() {
    String text = "/** # Purpose\n%s " + "word ".repeat(100) + "%s */";
    assertThat(changesOf(text.formatted("Firms", "never"), text.formatted("Banks", "always")))
        .contains("Firms", "Banks", "never", "always");
  }

  @Test
  void theFactorsOfARegressionAreFollowedOneByOne() {
    String columns = "a: number b: number c: number outcome d: flag";
    String model = "segment All otherwise { pd = probit([%s]) }";
    project
        .model(columns, model.formatted("transform(a, shape: \"rising\"), b"))
        .write("old.pdm", project.read("model.pdm"));
    project.model(columns, model.formatted("b, transform(a, shape: \"u\"), c"));
    assertThat(diff())
        .contains(
            "shape of a of factors \"rising\" → \"u\"",
            "c of factors added",
            "order of factors a, b → b, a, c");
  }

  @ParameterizedTest
  @ValueSource(strings = {"utilities", "private-firms", "climate", "market-signals"})
  void noNumberTextOrOperatorEscapesTheDigest(String example) {
    String text =
        new Project(Project.ROOT)
            .read("examples/" + example + "/model.pdm")
            .replace("part_of_model: true", "part_of_model: false");
    Set<Digests> seen = new HashSet<>(Set.of(digests(text)));
    Map<String, String> opposites =
        Map.of(
            "+", "-", "-", "+", "*", "/", "/", "*", "<", "<=", ">", ">=", ">=", ">", "<=", "<",
            "and", "or", "true", "false");
    for (Lexeme token : Tokenizer.split(text)) {
      String other =
          switch (token.type()) {
            case NUMBER ->
                token
                    .text()
                    .replaceFirst(
                        "^[\\d_]+(\\.\\d+)?", token.text().contains(".") ? "$01" : "$0.001");
            case STRING -> token.text().replaceFirst("\"$", "x\"");
            case BLOCK_COMMENT ->
                token.isDocumentation() ? token.text().replaceFirst("\\*/$", "x */") : null;
            default -> opposites.get(token.text());
          };
      String changed =
          other == null
              ? ""
              : text.substring(0, token.offset()) + other + text.substring(token.end());
      if (other != null && CompiledModel.of(changed, METHODS).plan().isPresent()) {
        assertThat(seen.add(digests(changed)))
            .as("%s at offset %s", other, token.offset())
            .isTrue();
      }
    }
    assertThat(seen).hasSizeGreaterThan(30);
  }

  @Test
  void proseIsCutAtItsHeadings() {
    String text =
        """
        language 1
        /** Opening.

        ## Purpose and scope
        Why.
        ### Detail
        ```
        # Owner
        ```
        ## Sources
        Where from. */
        model M version "1"
        /** # Limitations
         * Few. */
        /** The firms. */
        portfolio p from "p.csv" { x: number }
        segment All otherwise { pd = x }
        /** # Default definition */
        """;
    Prose prose = Prose.of(CompiledModel.of(text, METHODS));
    assertThat(prose.introduction()).isEqualTo("Opening.");
    assertThat(prose.topics().get(Prose.Topic.PURPOSE))
        .isEqualTo("Why.\n### Detail\n```\n# Owner\n```");
    assertThat(prose.topics().get(Prose.Topic.LIMITATIONS)).isEqualTo("Few.");
    assertThat(prose.others()).containsExactly(new Prose.Section("Sources", "Where from."));
    assertThat(prose.missing()).containsExactly(Prose.Topic.DEFAULT_DEFINITION, Prose.Topic.OWNER);
  }
}
