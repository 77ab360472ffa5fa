package org.obligor.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.obligor.engine.internal.text.Sha256;

/** The same table, wherever it comes from. */
class SourcesTest extends InProject {
  // Messages name the file.
  private List<List<String>> results(String ending) {
    return project.run().cells().stream()
        .map(
            row ->
                row.stream()
                    .map(cell -> cell.replaceAll("\\" + ending + " line \\d+", ""))
                    .toList())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"utilities", "climate", "listed-firms", "market-signals", "private-firms"})
  void theExamplesGiveTheSameResultsAsWorkbooksAndParquet(String example) throws IOException {
    String model = project.example(example).read("model.pdm");
    List<List<String>> expected = results(".csv");
    for (String file : project.folder().toFile().list((folder, name) -> name.endsWith(".csv"))) {
      Rows rows = Rows.of(project.folder().resolve(file));
      String sheet =
          Stream.concat(Stream.of(rows.header()), rows.cells().stream())
              .map(row -> Workbooks.row(row.toArray(String[]::new)))
              .collect(Collectors.joining());
      project.write(
          file.replace(".csv", ".xlsx"),
          Workbooks.with(Workbooks.SHEET, Workbooks.sheet(sheet, "")));
      Duck.run(
          project,
          "copy (from read_csv('DIR/%s', header = true)) to 'DIR/%s'"
              .formatted(file, file.replace(".csv", ".parquet")));
    }

    for (String ending : List.of(".xlsx", ".parquet")) {
      project.write("model.pdm", model.replace(".csv\"", ending + '"'));
      assertThat(results(ending)).as(ending).isEqualTo(expected);
    }
  }

  @Test
  void standardInputAndPipesTakeAnyFormat() throws IOException {
    project.values("key name: text", "");
    Files.copy(Records.SAMPLES.resolve("pandas.parquet"), project.folder().resolve("in"));
    List<String> piped = new ArrayList<>(List.of("sh", "-c", "cat in | \"$@\"", "sh"));
    piped.addAll(
        Programs.java(
            List.of(), Main.class, List.of("run", "model.pdm", "--data", "firms=/dev/stdin")));

    assertThat(Programs.run(project.folder(), "", piped).out()).contains("2 rows from stdin");
    assertThat(fromInput("name\nA\n").out()).contains("1 row from standard input");
    assertThat(project.json("out/run.json").at("/inputs/0/sha256").asText())
        .isEqualTo(Sha256.of("name\nA\n".getBytes(UTF_8)));
    assertThat(fromInput("name\n\"A\n").err()).startsWith("standard input:2: error: ");
  }

  private Project.Outcome fromInput(String text) {
    return Programs.obligor(
        project.folder(), text, List.of("run", "model.pdm", "--data", "firms=-"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "@bank" | needs a query
          "firms.csv" with (query: "select 1") | needs a database
          "jdbc:postgresql://db/risk" with (query: "select 1") | does not belong in a model
          "@bank" with (query: "drop table firms") | starts with SELECT
          "@bank" with (query: "select 1; commit") | one statement
          "@bank" with (query: "select 1", part_of_model: true) | cannot come from a database
          "-" | --data firms=-
          """)
  void aSourceAndItsOptionsMustAgree(String source, String words) {
    project
        .values("key name: text", "")
        .edit("model.pdm", "\"firms.csv\"", source)
        .command("run")
        .refused(Exit.WRONG, words);
  }

  @Test
  void anAddressIsNotTakenOrRepeatedOnTheCommandLine() {
    Project.Outcome outcome =
        project.values("key name: text", "").command("run", "--data", "firms=jdbc:x?password=hush");

    outcome.refused(Exit.USAGE, "OBLIGOR_WAREHOUSE_URL");
    assertThat(outcome.err()).doesNotContain("hush");
  }
}
