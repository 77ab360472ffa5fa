package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the columns and fields of the outputs that {@link FrozenSamplesTest} leaves out to their
 * baseline.
 */
class PromisedOutputsTest extends InProject {
  private static final Project SAMPLES =
      new Project(Project.ROOT.resolve("bundles/org.obligor.cli/src/test/resources"));

  private final List<String> facts = new ArrayList<>();

  @Test
  void columnsAndFields() throws IOException {
    project
        .firms("name,debt", "a,1", "b,2", "c,")
        .model(
            "key name: text debt: number",
            """
            parameter scale = 1
            segment All otherwise { pd = scale * percentile(debt) / 1000 }
            grades { [0%, 6%) -> "A" [6%, 100%] -> "B" }
            material when mean_pd_change > 5%
            """);
    project
        .write("new.pdm", project.read("model.pdm").replace("1000", "500"))
        .write("wrong.pdm", project.read("model.pdm").replace("(debt)", "(dbet)"));

    project.command("sweep", "--vary", "scale=1..2");
    columns("sweep.csv", "out/sweep.csv");
    project.command("run", "--format", "json");
    fields("results.json", "", project.json("out/results.json"));
    printed("check", project.path("wrong.pdm"));
    printed("diff", project.path("model.pdm"), project.path("new.pdm"));
    printed(
        "verify",
        SAMPLES.path("signed-form-1/model.pdm"),
        "--signers",
        SAMPLES.path("signed-form-1/signers"));
    Project.obligor(
        "run",
        SAMPLES.path("frozen/0.1/markets.pdm"),
        "--history",
        "2025-12-30..2025-12-31",
        "--out",
        project.path("out"));
    columns("history.csv", "out/history.csv");

    Baseline.check("outputs", facts);
  }

  private void columns(String output, String file) {
    Rows.of(project.folder().resolve(file))
        .header()
        .forEach(column -> facts.add(output + ": " + column));
  }

  private void printed(String... command) throws IOException {
    Project.Outcome outcome =
        Project.obligor(
            Stream.concat(Stream.of(command), Stream.of("--format", "json"))
                .toArray(String[]::new));
    assertThat(outcome.out()).as(outcome.err()).isNotEmpty();
    facts.add(command[0] + " as JSON: exits with " + outcome.exit());
    fields(command[0] + " as JSON", "", new ObjectMapper().readTree(outcome.out()));
  }

  private void fields(String output, String path, JsonNode node) {
    if (!path.isEmpty()) {
      facts.add(output + ": " + path + " " + node.getNodeType().name().toLowerCase(Locale.ROOT));
    }
    node.properties()
        .forEach(field -> fields(output, path + "/" + field.getKey(), field.getValue()));
    if (node.isArray()) {
      node.forEach(item -> fields(output, path + "[]", item));
    }
  }
}
