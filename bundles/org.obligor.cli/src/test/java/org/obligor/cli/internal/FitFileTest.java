package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Freezing a fit, and knowing when it no longer holds. */
class FitFileTest extends InProject {
  private String model;

  @BeforeEach
  void fit() {
    model = project.utilities().read("model.pdm");
    assertThat(project.command("fit").exit()).isZero();
  }

  private Project.Outcome runEdited(String from, String to) {
    assertThat(model).contains(from);
    return project.write("model.pdm", model.replace(from, to)).command("run");
  }

  @Test
  void aFrozenFitGivesTheSameBytesAndSaysSo() throws IOException {
    assertThat(project.command("run", "--refit").out()).contains("no fit file was used");
    String learned = project.read("out/results.csv");
    String digest = project.json("out/run.json").at("/fit/sha256").asText();
    assertThat(project.command("run").out()).contains("Used the fit file");
    assertThat(project.read("out/results.csv")).isEqualTo(learned);
    assertThat(project.json("out/run.json").at("/fit/sha256").asText()).isEqualTo(digest);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ebit / interest_expense | ebit / (interest_expense + 1)
          neighbours: 5 | neighbours: 4
          when listed | when listed and revenue > 0
          highest_pd = 5% | highest_pd = 6%
          cash: money in millions | cash: money in thousands
          let net_debt | exclude tiny when revenue < 1 let net_debt
          percentile(current_ratio) | percentile(equity_ratio)
          """)
  void aChangeUpstreamOfAStepIsRefused(String from, String to) {
    runEdited(from, to).refused(1, "model.fit.json", "obligor fit", "--refit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          interest_cover | cover
          let net_debt | /* a note */ let other = 1 let net_debt
          knn(neighbours: 5) | knn
          -> 4.5% | -> 4%
          risk_free = 3.037% | risk_free = 4%
          """)
  void otherChangesKeepTheFit(String from, String to) {
    assertThat(runEdited(from, to).out()).contains("Used the fit file");
  }

  @Test
  void settingAParameterKeepsTheFit() {
    assertThat(project.command("run", "--set", "highest_pd=6%").out())
        .contains("Used the fit file");
  }

  @Test
  void aFitMadeUnderOtherSettingsSaysSo() {
    project.command("fit", "--set", "highest_pd=50%", "--set", "risk_free=1%");
    assertThat(project.command("run").out())
        .contains("made with highest_pd set to 0.5, but this run has 0.05")
        .doesNotContain("risk_free");
    assertThat(project.command("run", "--set", "highest_pd=0.5").out()).doesNotContain("made with");
  }

  @Test
  void stepsThatOnlyLookAlikeShareNoFit() {
    Rows results =
        project
            .firms("EBIT,EBIT %", "100,0.3", "200,0.2")
            .values(
                "ebit: number as \"EBIT\" margin: number as \"EBIT %\"",
                "parameter j = 1 parameter k = 1 let a = percentile(ebit * j) let b ="
                    + " percentile(margin * j) let c = percentile(ebit * k)")
            .run("--refit", "--set", "k=10");
    results.assertNumbers("b", 100, 50);
    results.assertNumbers("c", 50, 100);
  }

  @Test
  void learningWithoutInvalidValuesIsNoted() {
    assertThat(
            project
                .firms("x", "1", "2", "oops")
                .values("x: number", "let rank = percentile(x)")
                .command("fit")
                .out())
        .contains(
            "percentile learned without the invalid values of 1 row (the first is firms.csv line"
                + " 4)");
  }

  @Test
  void onlyAFitFileIsReplaced() {
    project
        .write("other.pdm", model)
        .command("fit", "--to", project.path("other.pdm"))
        .refused(1, "not a fit file");
    assertThat(project.read("other.pdm")).isEqualTo(model);
  }

  @Test
  void newFilesNeedNoBenchmark() {
    List<String> before = project.run().texts("pd");
    project.write("companies.csv", project.read("companies.csv").replaceAll("(?m),[^,\n]*$", ""));
    assertThat(project.run().texts("pd")).isEqualTo(before);
    project.command("run", "--refit").refused(1, "no column \"benchmark_pd\"");
  }

  @Test
  void aDamagedOrLaterFileIsRefused() {
    String fit = project.read("model.fit.json");
    project
        .write("model.fit.json", fit.substring(0, fit.length() / 2))
        .command("run")
        .refused(1, "damaged");
    project
        .write("model.fit.json", fit.replace("\"format_version\": 1", "\"format_version\": 2"))
        .command("run")
        .refused(1, "format version 2");
    project
        .write("model.fit.json", fit.replace("\"midpoint\"", "\"middle\""))
        .command("run")
        .refused(1, "midpoint");
    project.write("model.fit.json", "{}").command("run").refused(1, "not a fit file");
    project.command("run", "--fit", project.path("absent.json")).refused(1, "no such file");
  }

  @Test
  void aStepThatCannotBeFittedFailsItsRowsAndKeepsTheOldFile() {
    String fit = project.read("model.fit.json");
    project
        .write(
            "model.pdm", model.replace("benchmark_pd: number in percent", "benchmark_pd: number"))
        .command("fit")
        .refused(1, "sigmoid could not be fitted", "companies.csv line");
    assertThat(project.read("model.fit.json")).isEqualTo(fit);
    Rows results = project.run("--refit");
    assertThat(results.where("segment", "Utility").texts("status")).containsOnly("failed");
    assertThat(results.where("segment", "Listed").texts("status")).containsOnly("ok");
  }

  @Test
  void infinitiesSurviveTheFile() {
    project
        .firms("x", "inf", "-inf", "0.1")
        .values("x: number", "let rank = percentile(x)")
        .command("fit");
    project.run().assertNumbers("rank", 100, 100.0 / 3, 200.0 / 3);
  }
}
