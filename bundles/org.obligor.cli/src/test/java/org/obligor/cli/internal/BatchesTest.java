package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.tables.internal.results.ResultFormat;
import org.obligor.workflow.internal.ModelFile;
import org.obligor.workflow.internal.Portions;
import org.obligor.workflow.internal.Request;
import org.obligor.workflow.internal.ResultFiles;

/** A fitted model gives the same bytes and the same summary in batches as on the whole. */
class BatchesTest extends InProject {
  private Portions portions() {
    return new Portions(
        ModelFile.load(Path.of(project.path("model.pdm")), Plugins.methods(List.of())),
        Request.asWritten(false, Monitor.SILENT));
  }

  private List<Object> written(Consumer<Portions.Sink> scoring) {
    try (ResultFiles files = new ResultFiles(project.folder().resolve("out"), ResultFormat.CSV)) {
      scoring.accept(files);
      ResultFiles.Written written = files.commit(null, Map.of());
      return List.of(
          project.read("out/results.csv"),
          project.read("out/run.json"),
          written.summary(),
          written.scoring().notes());
    }
  }

  private void assertSameInBatches(int... sizes) {
    List<Object> whole = written(portions()::into);
    for (int size : sizes) {
      Portions portions = portions();
      assertThat(written(sink -> portions.inBatches(portions.reach().orElseThrow(), size, sink)))
          .as("in batches of %d", size)
          .isEqualTo(whole);
    }
  }

  @ParameterizedTest
  @CsvSource({"utilities, 5", "private-firms, 700", "climate, 17", "market-signals, 97"})
  void theExamples(String example, int size) throws IOException {
    assertThat(project.example(example).command("fit").exit()).isZero();
    assertSameInBatches(size);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aShuffledPanelWithParentsCyclesAndFaults(long seed) {
    Random random = new Random(seed);
    List<String> rows = new ArrayList<>();
    for (int firm = 0; firm < 40; firm++) {
      for (int year = 2015; year < 2021; year++) {
        String parent =
            random.nextInt(3) == 0 ? "" : (random.nextBoolean() ? "F" : "f") + random.nextInt(44);
        String sales = List.of("", "many", "-4", "7,7").get(random.nextInt(4));
        if (random.nextInt(8) > 0) {
          rows.add(
              "%s,%s,%s,%s"
                  .formatted(
                      random.nextInt(60) == 0 ? "" : "F" + firm,
                      random.nextInt(80) == 0 ? "Q1 " + year : year,
                      parent,
                      random.nextInt(12) == 0 ? sales : 1 + random.nextInt(99)));
        }
      }
    }
    Collections.shuffle(rows, random);
    rows.add(0, "name,year,parent,sales");
    project
        .firms(rows.toArray(String[]::new))
        .model(
            "key name: text period year: text parent: text sales: money with (range: [0, 90])",
            """
            let growth = coalesce(sales / previous(previous(sales)), 1)
            exclude small when sales < 10
            segment All otherwise { pd = 1% / (1 + abs(growth)) }
            adjust support = parent_support(pd, parent: parent, size: sales)
            floor 0.2%
            """);
    assertThat(project.run().texts("status")).contains("ok", "warning", "failed");
    assertSameInBatches(1, 7, 100);
  }

  @Test
  void rowsWithoutAKeyAreCountedThrough() {
    project
        .firms("years", "1", "2", "NA", "4", "5")
        .model("years: number", "segment All otherwise { pd = credit_triangle(1%, 40%, years) }");
    assertSameInBatches(2);
    assertThat(Rows.of(project.folder().resolve("out/results.csv")).texts("row"))
        .containsExactly("1", "2", "3", "4", "5");
  }

  @Test
  void aModelThatStillLearnsNeedsAllItsRows() {
    project.utilities();
    assertThat(portions().reach()).isEmpty();
  }
}
