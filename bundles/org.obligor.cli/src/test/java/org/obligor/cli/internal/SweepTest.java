package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code sweep}, on a model whose PDs can be worked out by hand. */
class SweepTest extends InProject {
  @BeforeEach
  void writeModel() {
    project
        .firms("id,x", "a,1", "<b>,2", "c,6")
        .model(
            "key id: text x: number",
            """
            parameter rate = 1%
            parameter times = 1
            parameter idle = 0
            parameter label = "x"
            segment All otherwise { pd = x * rate * times }
            scenario Twice { times = 2 rate = 5% }
            scenario Linked { times = 100 * rate }
            """);
  }

  private Rows sweep(String... options) {
    Project.Outcome outcome = project.command("sweep", options);
    assertThat(outcome.exit()).as(outcome.err()).isZero();
    return Rows.of(project.folder().resolve("out/sweep.csv"));
  }

  @Test
  void tabulatesThePdsAtEvenSteps() {
    Rows table = sweep("--vary", "rate=0..3%", "--steps", "3");
    assertThat(table.texts("value")).containsExactly("0", "0.01", "0.02", "0.03");
    table.assertNumbers("mean_pd", 0, 0.03, 0.06, 0.09);
    table.assertNumbers("minimum_pd", 0, 0.01, 0.02, 0.03);
    table.assertNumbers("median_pd", 0, 0.02, 0.04, 0.06);
    table.assertNumbers("p95_pd", 0, 0.056, 0.112, 0.168);
    table.assertNumbers("maximum_pd", 0, 0.06, 0.12, 0.18);
  }

  @Test
  void aScenarioReadsTheValueButCannotOverrideIt() {
    sweep("--vary", "rate=2%..1%", "--steps", "1", "--scenario", "Twice")
        .assertNumbers("mean_pd", 0.12, 0.06);
    sweep("--vary", "rate=2%..3%", "--steps", "1", "--scenario", "Linked")
        .assertNumbers("mean_pd", 0.12, 0.27);
    sweep("--vary", "rate=2%..1%", "--steps", "1", "--set", "times=3")
        .assertNumbers("mean_pd", 0.18, 0.09);
  }

  @Test
  void theChartStandsAloneAndKeepsAKeyAsText() throws Exception {
    sweep("--vary", "rate=1%..2%", "--steps", "1", "--obligor", "<b>")
        .assertNumbers("mean_pd", 0.02, 0.04);
    var chart =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(project.folder().resolve("out/sweep.svg").toFile())
            .getDocumentElement();
    assertThat(chart.getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
    assertThat(chart.getTextContent()).contains("PD of <b> against rate");
    assertThat(chart.getElementsByTagName("polyline").getLength()).isPositive();
  }

  @Test
  void nothingIsFittedAgain() {
    project.edit(
        "model.pdm",
        "segment All otherwise { pd = x * rate * times",
        "let all = deviation(x * rate)\nsegment All otherwise { pd = all.mean");
    sweep("--vary", "rate=5%..9%", "--steps", "1").assertNumbers("mean_pd", 0.03, 0.03);
    assertThat(project.command("sweep", "--vary", "rate=5%..9%").out())
        .contains("A fitted step reads rate");
  }

  @Test
  void saysWhereRowsFailOrNothingMoves() {
    Project.Outcome outcome = project.command("sweep", "--vary", "rate=-1%..1%", "--steps", "2");
    assertThat(outcome.exit()).isEqualTo(Exit.ROWS_FAILED);
    assertThat(outcome.out()).contains("The first, at rate = -1%");
    Rows table = Rows.of(project.folder().resolve("out/sweep.csv"));
    table.assertNumbers("failed", 3, 0, 0);
    table.assertNumbers("mean_pd", GAP, 0, 0.03);
    assertThat(project.command("sweep", "--vary", "rate=-2..-1").exit())
        .isEqualTo(Exit.ROWS_FAILED);
    assertThat(project.read("out/sweep.svg")).contains("nothing to draw");
    assertThat(project.command("sweep", "--vary", "idle=0..1").out())
        .contains("do not move with idle");
  }

  @ParameterizedTest
  @CsvSource({
    "rate=1, PARAMETER=FROM..TO",
    "rate=0...5, PARAMETER=FROM..TO",
    "rat=0..1, 'rate'",
    "label=a..b, Only a number",
    "rate=low..1, cannot be \"low\"",
    "rate=1%..0.01, must differ",
    "rate=0..infinity, must be finite",
    "rate=0..1 --steps 0, from 1 to",
    "rate=0..1 --scenario Twise, Twice",
    "rate=0..1 --obligor z, No row has the key"
  })
  void refusesWhatItCannotSweep(String options, String words) {
    project.command("sweep", ("--vary " + options).split(" ", -1)).refused(Exit.USAGE, words);
    assertThat(project.folder().resolve("out")).doesNotExist();
  }
}
