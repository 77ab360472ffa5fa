package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiffTest extends InProject {
  private static final String COLUMNS = "key name: text old: number new: number";
  private static final String GRADES = "grades { [0, 2%) -> \"A\" [2%, 1] -> \"B\" }\n";

  // Old PDs of 1, 2, 3 and 4% become 2, 1, 3 and 5%. Elm loses its PD.
  private void versions(String oldRules, String newRules) {
    project.firms(
        "name,old,new",
        "Alder,0.01,0.02",
        "Birch,0.02,0.01",
        "Cedar,0.03,0.03",
        "Damson,0.04,0.05",
        "Elm,0.01,");
    project
        .model(COLUMNS, "segment All otherwise { pd = old }\n" + GRADES + oldRules)
        .write("old.pdm", project.read("model.pdm"));
    project.model(COLUMNS, "segment All otherwise { pd = new }\n" + GRADES + newRules);
  }

  private Project.Outcome diff(String old, String... more) {
    return Project.obligor(
        Stream.concat(Stream.of("diff", old, project.path("model.pdm")), Stream.of(more))
            .toArray(String[]::new));
  }

  private JsonNode json(String old, String... more) throws IOException {
    Project.Outcome outcome =
        diff(
            old,
            Stream.concat(Stream.of("--format", "json"), Stream.of(more)).toArray(String[]::new));
    assertThat(outcome.exit()).as(outcome.err()).isZero();
    return project.write("diff.json", outcome.out()).json("diff.json");
  }

  @Test
  void theImpactIsMeasuredOnTheRowsThatBothScore() throws IOException {
    versions("", "");
    JsonNode diff = json(project.path("old.pdm"));
    JsonNode measures = diff.at("/impact/measures");
    assertThat(measures.get("mean_pd_change").asDouble()).isCloseTo(0.1, within(1e-12));
    assertThat(measures.get("largest_pd_change").asDouble()).isCloseTo(0.01, within(1e-12));
    assertThat(measures.get("regraded").asDouble()).isEqualTo(0.5);
    // 1 - 6 × (1 + 1) / (4 × 15)
    assertThat(measures.get("rank_correlation").asDouble()).isCloseTo(0.8, within(1e-12));
    assertThat(measures.get("coverage_change").asDouble()).isEqualTo(0.2);
    assertThat(diff.at("/impact/migration/counts").toString()).isEqualTo("[[0,1],[1,2]]");
    assertThat(diff.at("/impact/shifts").findValuesAsText("rose")).containsExactly("0", "1", "1");
    assertThat(diff.at("/impact/shifts").findValuesAsText("fell")).containsExactly("0", "1", "0");
    assertThat(diff.at("/impact/largest_movers").findValuesAsText("key"))
        .containsExactlyInAnyOrder("Alder", "Birch", "Damson");
    assertThat(diff.at("/impact/gained_or_lost").findValuesAsText("key")).containsExactly("Elm");
    assertThat(List.of(diff.at("/impact/gained").asInt(), diff.at("/impact/lost").asInt()))
        .containsExactly(0, 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                   | ''                                     | unclassed
          material when mean_pd_change > 10%   | ''                                     | not_material
          material when mean_pd_change >= 10%  | ''                                     | material
          material when regraded > 40%         | material when regraded > 60%           | material
          ''                                   | material when rank_correlation < 0.8   | not_material
          ''                                   | material when rank_correlation < 0.81  | material
          ''                                   | material when coverage_change > 0      | material
          """)
  void theThresholdsOfBothVersionsClassTheChange(String before, String after, String verdict)
      throws IOException {
    versions(before, after);
    assertThat(json(project.path("old.pdm")).get("verdict").asText()).isEqualTo(verdict);
    assertThat(diff(project.path("old.pdm"), "--fail-if-material").exit())
        .isEqualTo(verdict.equals("not_material") ? Exit.FINE : Exit.WRONG);
  }

  @Test
  void aMeasureWithoutAValueIsMaterial() throws IOException {
    versions("material when rank_correlation < 0.1", "");
    project.edit("model.pdm", "pd = new", "pd = 1%");
    assertThat(json(project.path("old.pdm")).get("verdict").asText()).isEqualTo("material");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          material when regraded > 5             | If 5 stands for 5%
          material when regraded < 5%            | Compare with > or >=
          material when regrade > 5%             | Did you mean 'regraded'?
          material when regraded > "many"        | [wrong-type]
          approval by validator, validator       | listed twice
          approval by a approval by b            | already a list of roles
          table t from "{name}.csv" with (part_of_model: true) { x: number } | cannot be part of the model
          """)
  void faultyRulesAreReported(String rule, String advice) {
    versions("", rule);
    assertThat(project.command("check").out()).contains("model.pdm:5:", advice);
  }

  @Test
  void onlyTheStepsThatChangedAreFittedAnew() {
    project.utilities().write("old.pdm", project.read("model.pdm")).command("fit");
    project.edit("model.pdm", "ebit / interest_expense", "operating_cash_flow / interest_expense");
    assertThat(diff(project.path("old.pdm")).out())
        .contains(
            "The old version has no fit file, and used the other's.",
            "The new version fitted 2 steps on these rows, and took 4 from its outdated fit file.",
            "Utility: sigmoid(utility_score)",
            "Largest movers");
  }

  @Test
  void bothVersionsMeetTheSameData() throws IOException {
    versions("", "");
    project
        .write("copy/old.pdm", project.read("old.pdm"))
        .write("copy/firms.csv", "name,old\nOther,0.5\n");
    assertThat(json(project.path("copy/old.pdm")).at("/impact/rows").asInt()).isEqualTo(5);
    project.write("two.csv", "name,old,new\na,0.1,0.2\nb,0.1,0.2\n");
    assertThat(
            json(project.path("old.pdm"), "--data", "firms=" + project.path("two.csv"))
                .at("/impact/rows")
                .asInt())
        .isEqualTo(2);
    diff(project.path("old.pdm"), "--set", "nothing=1")
        .refused(Exit.USAGE, "Neither version has a parameter");
  }

  @Test
  void theChangesAreListedEvenIfAVersionCannotRun() {
    versions("", "");
    project.edit("old.pdm", "old: number", "old: number as \"Gone\"");
    Project.Outcome outcome = diff(project.path("old.pdm"));
    outcome.refused(Exit.WRONG, "The old version could not be run", "Gone");
    assertThat(outcome.out()).contains("All: pd old → new", "were not run");
  }

  @Test
  void aRevisionBringsItsOwnFitAndTables() throws IOException {
    project
        .firms("name,x", "Alder,1", "Birch,2")
        .write("scale.csv", "factor\n1\n")
        .model(
            "key name: text x: number",
            """
            table scale from "scale.csv" with (part_of_model: true) { factor: number }
            segment All otherwise { pd = percentile(x) / 1000 * last(scale.factor) }
            """)
        .command("fit");
    commit();
    assertThat(json("HEAD:model.pdm").get("verdict").asText()).isEqualTo("unchanged");

    project
        .firms("name,x", "Alder,10", "Birch,20")
        .write("scale.csv", "factor\n2\n")
        .command("fit");
    JsonNode diff = json("HEAD:" + project.path("model.pdm"));
    assertThat(diff.get("changes").findValuesAsText("text"))
        .contains("factor of row 1 1 → 2 (table scale)");
    // The old fit ranks both at 100, the new one at 50 and 100.
    assertThat(diff.at("/impact/all/old_mean_pd").asDouble()).isCloseTo(0.1, within(1e-12));
    assertThat(diff.at("/impact/all/new_mean_pd").asDouble()).isCloseTo(0.15, within(1e-12));
    diff("HEAD:absent.pdm").refused(Exit.WRONG, "The revision has no such file");
    diff("nowhere:model.pdm").refused(Exit.WRONG, "no git revision \"nowhere\"");
  }

  private void commit() {
    for (String command :
        List.of(
            "init -q",
            "add .",
            "-c user.name=Test -c user.email=test@example.org -c commit.gpgsign=false commit -qm"
                + " First")) {
      Programs.succeed(project.folder(), ("git " + command).split(" ", -1));
    }
  }

  @Test
  void aDeletedFitIsAChangeButACopyBorrowsOne() throws IOException {
    project.utilities().write("old.pdm", project.read("model.pdm")).command("fit");
    assertThat(json(project.path("old.pdm"), "--no-run").get("verdict").asText())
        .isEqualTo("unchanged");
    commit();
    Files.delete(project.folder().resolve("model.fit.json"));
    assertThat(json("HEAD:model.pdm", "--no-run").get("changes").findValuesAsText("action"))
        .containsOnly("removed");
    assertThat(diff("HEAD:model.pdm").out()).contains("The new version fitted 6 steps");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkInARevisionIsFollowed() throws IOException {
    project
        .firms("name", "Alder")
        .write("common/scale.csv", "factor,remark\n0.01,\"two\nlines\"\n")
        .model(
            "key name: text",
            """
            table scale from "scale.csv" with (part_of_model: true) { factor: number remark: text }
            segment All otherwise { pd = last(scale.factor) }
            """);
    Files.createSymbolicLink(project.folder().resolve("scale.csv"), Path.of("common/scale.csv"));
    commit();
    project.write("common/scale.csv", "factor,remark\r\n0.02,\"two\r\nlines\"\r\n");
    assertThat(json("HEAD:model.pdm").get("changes").findValuesAsText("text"))
        .containsExactly("factor of row 1 0.01 → 0.02 (table scale)");
    Path link = Files.createSymbolicLink(project.folder().resolve("common/up"), Path.of(".."));
    String linked = link.resolve("model.pdm").toString();
    for (String old : List.of("HEAD:model.pdm", "HEAD:" + linked)) {
      assertThat(Project.obligor("diff", old, linked).out()).contains("0.01 → 0.02");
    }
  }

  @Test
  void inMarkdownUsersTextStaysText() {
    versions("", "/** # Purpose\n<script>x</script> ![a](https://example.org/a.png) `b` */");
    project.edit("firms.csv", "Alder", "<b>A|*x*</b> @team");
    String markdown = diff(project.path("old.pdm"), "--format", "markdown").out();
    String html =
        org.commonmark.renderer.html.HtmlRenderer.builder()
            .build()
            .render(org.commonmark.parser.Parser.builder().build().parse(markdown));
    assertThat(html)
        .contains(
            "&lt;script&gt;",
            "<code>&lt;b&gt;A\\|*x*&lt;/b&gt; @team</code>",
            "<li>All: pd old → new (line 3)</li>")
        .doesNotContain("<img", "<script", "<em>");
  }
}
