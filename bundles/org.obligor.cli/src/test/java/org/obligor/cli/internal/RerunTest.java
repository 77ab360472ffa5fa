package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.workflow.internal.ModelFile;
import org.obligor.workflow.internal.Request;
import org.obligor.workflow.internal.Scoring;

/** A rerun takes over what an edit has not touched, and gives what a new run gives. */
class RerunTest extends InProject {
  private final List<String> work = new ArrayList<>();

  private ModelFile model() {
    return ModelFile.load(Path.of(project.path("model.pdm")), Plugins.methods(List.of()));
  }

  private Request request() {
    return Request.asWritten(
        false,
        new Monitor() {
          @Override
          public void working(String what) {
            work.add(what);
          }
        });
  }

  private String written(Scoring scoring) {
    scoring.writeResults(project.folder().resolve("out"));
    return project.read("out/results.csv") + project.read("out/run.json");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "model.pdm | -> 1.5% | -> 1.1%",
        "model.pdm | neighbours: 5 | neighbours: 2",
        "model.pdm | ebit / interest_expense | revenue / interest_expense",
        "model.pdm | segment Listed when listed | segment Listed when listed and revenue > 9e9",
        "model.pdm | segment Listed | exclude small when revenue < 1e9 segment Listed",
        "model.pdm | segment Listed | '\n\nsegment Quoted'",
        "model.pdm | risk_free = | risk_free = 1% +",
        "companies.csv | ,trading, | ,utility,",
        "companies.csv | ,, | ,Listed 01,",
        "companies.csv | Listed 02 | '\nListed 02'",
      })
  void givesTheBytesOfANewRun(String file, String from, String to) {
    project.utilities();
    Scoring first = Scoring.of(model(), request());
    project.edit(file, from, to);
    assertThat(written(first.again(model(), request())))
        .isEqualTo(written(Scoring.of(model(), request())))
        .isNotEqualTo(written(first));
  }

  @Test
  void neitherFitsNorComputesWhatIsUnchanged() {
    project.utilities();
    Scoring first = Scoring.of(model(), request());
    assertThat(work).contains("Fitting knn", "Filling gaps by knn", "Computing merton");
    work.clear();
    project.edit("model.pdm", "-> 1.5%", "-> 1.1%");
    first.again(model(), request());
    assertThat(work)
        .contains("Computing parent_support")
        .noneMatch(step -> step.matches(".*(knn|merton|percentile|sigmoid)"));
  }

  @Test
  void doesNotTakeAFitFileForWhatTheDataWouldTeach() {
    project.utilities().command("fit");
    project.edit("companies.csv", ",trading,", ",utility,");
    project.edit("companies.csv", ",no,utility,", ",no,trading,");
    Scoring frozen = Scoring.of(model(), request());
    Request refit = Request.asWritten(true, Monitor.SILENT);
    Scoring learned = frozen.again(model(), refit);
    assertThat(written(learned)).isEqualTo(written(Scoring.of(model(), refit)));
    assertThat(written(learned.again(model(), request()))).isEqualTo(written(frozen));
  }
}
