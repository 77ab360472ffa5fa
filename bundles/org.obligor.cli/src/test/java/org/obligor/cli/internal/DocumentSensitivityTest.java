package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The document's shifts of weights, parameters and fitted figures. */
class DocumentSensitivityTest extends InProject {
  // The PDs are 0.5 × 3% + 0.3 × 1% = 1.8% and 0.5 × 1% + 0.3 × 4% + 0.2 × 2% = 2.1%.
  @Test
  void weightsAndParametersAreShiftedOneAtATime() {
    project
        .firms("a,b,c", "0.03,0.01,0", "0.01,0.04,0.02")
        .model(
            "a: number b: number c: number",
            """
            parameter scale = 1
            parameter label = "x"
            scorecard score { a weight 50% b weight 30% c weight 20% }
            let name = label
            segment All otherwise { pd = score * scale }
            """
                + DocumentTest.GRADES);
    assertThat(Documents.html(project))
        .contains(
            // With 55%, 27% and 18% they are 1.92% and 1.99%.
            "a 50% 55% 1 0 50% 1.9",
            "a 50% 45% 0 0 0% 1.9",
            "% 0.12 b 30% 25%",
            "scale 1 0.9 1 0 50% 1.7",
            "% 0.21 scale 1 1.1 0 0 0% 2.1",
            "label x It enters neither");
  }

  @Test
  void aShiftGivesWhatARunWithThatValueGives() throws IOException {
    project.utilities().command("fit");
    String document = Documents.html(project);
    assertThat(document)
        .contains("Kinds of PD are mixed")
        .containsPattern("highest_pd 5% 4.5% \\d+ \\d+ \\S+ " + meanPd("--set", "highest_pd=4.5%"));
    JsonNode midpoint = project.json("model.fit.json").findValue("midpoint").elements().next();
    project.edit("model.fit.json", midpoint.asText(), String.valueOf(1.1 * midpoint.asDouble()));
    assertThat(document)
        .containsPattern("midpoint \\(fitted\\) 11.44 12.58 \\d+ \\d+ \\S+ " + meanPd());
  }

  private String meanPd(String... options) {
    String mean =
        project
            .command("run", options)
            .out()
            .replaceFirst("(?s).*\\(all\\) +37 +0 +(\\S+).*", "$1");
    assertThat(mean).matches("[\\d.]+%").isNotEqualTo("1.33%");
    return mean;
  }

  @Test
  void whatIsBuiltIntoAFitIsShiftedOnlyOnItsOwnSample() {
    String[] rows =
        Stream.concat(
                Stream.of("x,bad"),
                IntStream.range(0, 200).mapToObj(i -> i + "," + (i * 37 % 200 < i / 3)))
            .toArray(String[]::new);
    project
        .firms(rows)
        .model(
            "x: number outcome bad: flag",
            "parameter level = 10% segment All otherwise { pd = calibrate(logit([x]),"
                + " central_tendency: level) }")
        .command("fit");
    assertThat(Documents.html(project))
        .containsPattern("level 10% 11% 11% \\S+ Fitted anew.")
        .contains("coefficient of x (fitted)");
    project.firms(Arrays.copyOf(rows, 150));
    assertThat(Documents.html(project)).contains("level 10% 11% It is built into the fit");
  }
}
