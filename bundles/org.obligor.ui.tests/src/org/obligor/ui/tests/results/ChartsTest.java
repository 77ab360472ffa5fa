package org.obligor.ui.tests.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.obligor.ui.tests.results.Pages.marks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obligor.ui.results.chart.Chart;
import org.obligor.ui.results.chart.Series;
import org.obligor.ui.tests.harness.Examples;
import org.obligor.ui.tests.harness.WorkbenchTest;
import org.obligor.ui.workbench.Ids;

@WorkbenchTest
class ChartsTest {
  @TempDir Path folder;

  @Test
  void theExamplesCurveGoesThroughItsObligors() throws Exception {
    Book.at(Examples.copy("utilities", folder)).run();

    Chart utility = chart("Score to PD: Utility");
    assertThat(utility.x().title()).isEqualTo("utility_score");
    assertThat(marks(utility, "Benchmarks (benchmark_pd)")).hasSize(9);
    List<Series.Mark> curve = marks(utility, "Curve");
    assertThat(marks(utility, "Final PDs"))
        .hasSize(15)
        .allSatisfy(
            firm -> {
              int before = (int) (firm.x() * 2);
              assertThat(firm.y()).isBetween(curve.get(before + 1).y(), curve.get(before).y());
            });
    assertThat(marks(chart("Score to PD: Trading"), "Intervals"))
        .containsExactly(
            new Series.Mark(0, 20, 0.05, ""),
            new Series.Mark(20, 40, 0.045, ""),
            new Series.Mark(40, 60, 0.03, ""),
            new Series.Mark(60, 80, 0.015, ""),
            new Series.Mark(80, 100, 0.005, ""));
    assertThat(chart("Score to PD: Listed").x().title()).isEqualTo("firm.distance_to_default");
    assertThat(chart("Scenarios").note()).contains("has no scenarios");
  }

  @Test
  void aFrozenCurveIsDrawnWithoutItsBenchmarks() throws Exception {
    Book book = Book.at(Examples.copy("utilities", folder)).run("org.obligor.ui.fit");
    List<Series.Mark> fitted = marks(chart("Score to PD: Utility"), "Curve");
    Path data = book.model().resolveSibling("companies.csv");
    Files.writeString(data, Files.readString(data).replace("Benchmark PD", "Unread"));

    book.run();

    assertThat(marks(chart("Score to PD: Utility"), "Curve")).isEqualTo(fitted);
    assertThat(chart("Score to PD: Utility").note()).contains("No benchmarks were read");
  }

  @Test
  void countsLeaveOutFailedRowsAndSaySo() throws Exception {
    Book.open(folder).run();

    Chart distribution = chart("PD distribution");
    assertThat(marks(distribution, "All segments"))
        .containsExactly(
            new Series.Mark(1e-7, 2e-7, 1, ""),
            new Series.Mark(0.005, 0.01, 1, ""),
            new Series.Mark(0.02, 0.05, 1, ""),
            new Series.Mark(0.1, 0.2, 1, ""));
    assertThat(distribution.note()).contains("1 failed row", "1 PD below");
    Chart grades = chart("Grades by segment");
    assertThat(grades.x().categories()).containsExactly("BB", "B", "CCC");
    assertThat(marks(grades, "All")).extracting(Series.Mark::y).containsExactly(2.0, 1.0, 1.0);
  }

  @Test
  void scenariosAreComparedOnTheSameObligors() throws Exception {
    Book.open(
            folder,
            Book.MODEL + "scenario Stress { scale = 4 }\n",
            "firm,risk\nAlder,0.125\nBirch,0.5\n")
        .run();

    Chart chart = chart("Scenarios");
    assertThat(marks(chart, "Base case")).extracting(Series.Mark::y).containsExactly(0.125);
    assertThat(marks(chart, "Stress")).extracting(Series.Mark::y).containsExactly(0.5);
    assertThat(chart.note()).contains("1 obligor without a PD");
  }

  @Test
  void aLargeBookIsThinnedButKeepsItsOutlier() throws Exception {
    String firms =
        IntStream.range(0, 5_000)
            .mapToObj(i -> "F" + i + "," + (i == 1_234 ? 0.9 : 0.01 + i * 1e-6))
            .collect(Collectors.joining("\n", "firm,risk\n", "\n"));
    Book.open(folder, Book.MODEL, firms).run();

    Chart chart = chart("Score to PD: All");
    assertThat(marks(chart, "Final PDs"))
        .hasSizeLessThan(500)
        .extracting(Series.Mark::label)
        .contains("F1234");
    assertThat(chart.note()).contains("stand for 5,000 obligors");
  }

  @Test
  void aScoreThatIsAPdRunsAlongALogarithmicAxis() throws Exception {
    Book.at(Examples.copy("private-firms", folder)).run();

    Chart chart = chart("Score to PD: All");
    assertThat(chart.x().title()).isEqualTo("risk.pd");
    assertThat(chart.x().logarithmic()).isTrue();
    assertThat(marks(chart, "Curve")).extracting(Series.Mark::x).isSorted().allMatch(x -> x > 0);
    assertThat(marks(chart, "Curve")).extracting(Series.Mark::y).isSorted();
  }

  private static Chart chart(String title) {
    Chart chart = new Pages(View.of(Ids.CHARTS_VIEW).waitFor(", run at ")).open(title).chart();
    assertThat(chart.title()).isEqualTo(title);
    return chart;
  }
}
