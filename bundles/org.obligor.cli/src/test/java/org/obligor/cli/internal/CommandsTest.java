package org.obligor.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the commands print, write and exit with. */
class CommandsTest extends InProject {
  private static String sha256(String text) throws NoSuchAlgorithmException {
    return HexFormat.of()
        .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
  }

  @Test
  void theRunRecordHoldsTheDigestsAndNoPath() throws IOException, NoSuchAlgorithmException {
    project.utilities().run();
    JsonNode record = project.json("out/run.json");
    assertThat(record.at("/model/sha256").asText()).isEqualTo(sha256(project.read("model.pdm")));
    assertThat(record.at("/inputs/0/sha256").asText())
        .isEqualTo(sha256(project.read("companies.csv")));
    assertThat(record.at("/results/sha256").asText())
        .isEqualTo(sha256(project.read("out/results.csv")));
    assertThat(record.at("/format_version").asInt()).isEqualTo(1);
    assertThat(record.at("/tool/version").asText()).matches("\\d+\\.\\d+.*");
    assertThat(record.toString()).doesNotContain(project.folder().toString());
  }

  @Test
  void aFailedRunLeavesEarlierResultsWhole() throws IOException {
    project.utilities().run();
    String earlier = project.read("out/results.csv");
    Files.delete(project.folder().resolve("out/run.json"));
    Files.createDirectory(project.folder().resolve("out/run.json"));
    project.command("run", "--set", "risk_free=9%").refused(1, "run.json");
    assertThat(project.read("out/results.csv")).isEqualTo(earlier);
    assertThat(project.folder().resolve("out").toFile().list())
        .containsExactlyInAnyOrder("results.csv", "run.json");
  }

  @Test
  void anInputIsNeverOverwritten() {
    String model = project.utilities().read("model.pdm");
    project.command("fit", "--to", project.path("model.pdm")).refused(1, "is an input");
    assertThat(project.read("model.pdm")).isEqualTo(model);
  }

  @Test
  void wrongUsageExitsWithTwo() {
    Project.obligor().refused(2, "Usage");
    Project.obligor("rnu").refused(2, "Did you mean 'run'?");
    Project.obligor("run").refused(2, "MODEL");
    project.utilities().command("run", "--thread", "1").refused(2, "--threads");
    project.command("run", "--threads", "0").refused(2, "--threads");
    project.command("run", "--as-of", "31.12.2020").refused(2, "2025-12-31");
    project.command("run", "--data", "firms=x.csv").refused(2, "companies");
    Project.obligor("methods", "mertn").refused(2, "Did you mean 'merton'?");
  }

  @Test
  void checkReportsInThreeFormats() throws IOException {
    project.model("x: number", "segment All otherwise { pd = x }\nceiling 5");
    assertThat(project.command("check").out())
        .startsWith(
            project.path("model.pdm")
                + ":4:9: error: The ceiling is 500%, outside 0 to 100%. Did you mean 5%?"
                + " [pd-range]");
    Project.Outcome json = project.command("check", project.path("absent.pdm"), "--format", "json");
    assertThat(json.exit()).isEqualTo(1);
    assertThat(new ObjectMapper().readTree(json.out()).findValuesAsText("code"))
        .containsExactly("pd-range", "unreadable");
    JsonNode result =
        new ObjectMapper()
            .readTree(project.command("check", "--format", "sarif").out())
            .at("/runs/0/results/0");
    assertThat(
            List.of(
                result.at("/ruleId").asText(),
                result.at("/level").asText(),
                result.findValue("startLine").asText()))
        .containsExactly("pd-range", "error", "4");
  }

  @Test
  void aDataFileInPlaceOfTheModelIsNamedAsOne() {
    Project.obligor("run", project.firms("name", "Alder").path("firms.csv"))
        .refused(Exit.WRONG, "obligor new --from");
  }

  @Test
  void warningsAloneExitWithZero() {
    Project.Outcome outcome = project.values("x: number", "").command("check");
    assertThat(outcome.out()).contains("warning: Nothing uses 'x'");
    assertThat(outcome.exit()).isZero();
  }

  @Test
  void validateJudgesExamplesAndRequirements() throws Exception {
    project
        .firms("id,x", "a,1", "b,2", "c,9")
        .model(
            "key id: text x: number",
            """
            parameter scale = 1%
            exclude odd when x > 5
            segment Low when x < 2 { let own = x * scale pd = own }
            segment High otherwise { pd = percentile(x) / 1000 }
            grades { [0%, 5%) -> "A" [5%, 100%] -> "B" }
            example "holds" { given x = 1.5, scale = 2% expect pd = 3%, grade = "A", segment = "Low", own = 3.1% within 0.1% }
            example "<fitted> & wrong" { given x = 2 expect pd = 9% within 0.5% }
            example "lacks a column" { expect pd = 1% }
            validation { let average = mean(pd) let low = count(where(pd, grade == "A"))
              require average < 6%
              require own < 0.5% }
            """);
    assertThat(project.command("validate").exit()).isEqualTo(1);
    JsonNode report = project.json("out/validation.json");
    assertThat(report.at("/values/average").asDouble()).isCloseTo(0.055, within(1e-15));
    assertThat(report.at("/values/low").asInt()).isEqualTo(1);
    assertThat(report.findValuesAsText("detail"))
        .containsExactly(
            "",
            "pd is 10%, not 9% within 0.5%",
            "pd has no value: x is not given",
            "average is 0.055",
            "holds for 0 of 1 row");
    org.w3c.dom.Document junit =
        javax.xml.parsers.DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(project.folder().resolve("out/junit.xml").toFile());
    assertThat(
            junit
                .getElementsByTagName("testcase")
                .item(1)
                .getAttributes()
                .getNamedItem("name")
                .getNodeValue())
        .isEqualTo("<fitted> & wrong");
    assertThat(junit.getElementsByTagName("failure").getLength()).isEqualTo(3);
  }

  @Test
  void failedRowsShowInTheValidationReports() throws IOException {
    assertThat(
            project
                .firms("x", "0.01", "oops")
                .model(
                    "x: number", "segment All otherwise { pd = x } validation { require pd < 5% }")
                .command("validate")
                .exit())
        .isEqualTo(3);
    assertThat(project.read("out/junit.xml")).contains("errors=\"1\"", "1 row failed");
    assertThat(project.json("out/validation.json").at("/passed").asBoolean()).isFalse();
  }

  @Test
  void anExampleMayGiveASeries() {
    project
        .write("t.csv", "id,v\n")
        .firms("id", "a")
        .model(
            "key id: text",
            """
            table t from "t.csv" by id { id: text v: number }
            segment Quoted when present(t) { pd = mean(t.v) }
            segment Other otherwise { pd = 9% }
            example "two quotes" { given t.v = [1%, 3%] expect pd = 2% }
            """);
    assertThat(project.command("validate").out()).contains("1 passed, 0 failed");
  }

  @Test
  void explainShowsEveryRowOfTheExample() {
    Rows results = project.utilities().run();
    for (String company : results.texts("company")) {
      assertThat(project.command("explain", company).out())
          .contains(
              "grade " + results.where("company", company).texts("grade").get(0),
              "Inputs",
              "floor");
    }
    project.command("explain", "Listd 01").refused(1, "Did you mean 'Listed 01'?");
  }

  @Test
  void explainShowsAFailedRowAndPicksAPeriod() {
    project
        .firms("id,year,x", "a,2020,0.01", "a,2021,")
        .model("key id: text period year: number x: number", "segment All otherwise { pd = x }");
    Project.Outcome both = project.command("explain", "A");
    assertThat(both.out()).contains("a 2020", "PD 1%", "Failed: firms.csv line 3: x is missing");
    assertThat(both.exit()).isEqualTo(3);
    assertThat(project.command("explain", "a", "2020").out()).doesNotContain("a 2021");
  }
}
