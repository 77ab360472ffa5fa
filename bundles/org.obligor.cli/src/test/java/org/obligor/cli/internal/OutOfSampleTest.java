package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code k_fold} and {@code walk_forward}, on simulated and made-up portfolios. */
class OutOfSampleTest extends InProject {
  private static final String PANEL =
      "key name: text period year: number outcome bad: flag x: number";
  private static final String IMPUTED = "impute median over x segment All otherwise { pd = x }\n";

  /** As flexible as a model can be: each text gets its own default rate. */
  private static final String MEMORY =
      """
      package bank;

      import java.util.*;
      import org.obligor.engine.method.*;

      public final class Memory implements Estimator {
        static final Argument CELL = Argument.of("cell", Kind.TEXT, Argument.Shape.VALUE, "A text.");
        static final Argument OUTCOME = Argument.outcome();
        static final Result PD = Result.pd("pd", Measure.REAL_WORLD, "Its rate; 50% if it is new.");

        public Declaration declaration() {
          return Declaration.of("memory", "Learns by heart.").arguments(CELL, OUTCOME).results(PD).build();
        }

        public Parameters fit(Sample sample) {
          String[] cells = sample.texts(CELL);
          double[] outcomes = sample.numbers(OUTCOME);
          Map<String, DoubleSummaryStatistics> seen = new TreeMap<>();
          for (int row = 0; row < cells.length; row++) {
            seen.computeIfAbsent(cells[row], c -> new DoubleSummaryStatistics()).accept(outcomes[row]);
          }
          return Parameters.NONE
              .with("cells", List.copyOf(seen.keySet()))
              .with("rates", seen.values().stream().mapToDouble(s -> s.getAverage()).toArray())
              .with("excess", Arrays.stream(outcomes).map(bad -> 2 * bad - 1).sum());
        }

        public RowFunction apply(Parameters fitted) {
          List<String> cells = fitted.texts("cells");
          double[] rates = fitted.numbers("rates");
          return row -> {
            int place = Collections.binarySearch(cells, row.text(CELL));
            row.set(PD, place < 0 ? 0.5 : rates[place]);
          };
        }
      }
      """;

  @Test
  void shuffledOutcomesLeaveNoPowerOutOfSample() throws IOException {
    project
        .write("firms.csv", "name,year,bad,cell\n" + String.join("", simulated()))
        .model(
            "key name: text period year: number outcome bad: flag cell: text",
            "segment All otherwise { pd = memory(cell) }");
    Validated found = withMemory();
    assertThat(found.number("standard.k_fold.in_sample_accuracy_ratio")).isGreaterThan(0.5);
    // With 1,200 defaults in 6,000 rows chance has a standard error of 0.02, and of 0.04 in a
    // third.
    assertThat(found.number("standard.k_fold.accuracy_ratio")).isBetween(-0.06, 0.06);
    assertThat(found.number("standard.walk_forward.accuracy_ratio")).isBetween(-0.12, 0.12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"key name: text period year: number", "name: text year: number"})
  void theOrderOfTheRowsChangesNothing(String identity) throws IOException {
    List<String> rows = simulated();
    project.model(
        identity + " outcome bad: flag cell: text",
        """
        segment All otherwise { pd = 1% + memory(cell) / 2 }
        grades { [0%, 5%) -> "A" [5%, 15%) -> "B" [15%, 100%] -> "C" }
        ratio a = year
        ratio b = year * pd
        """);
    project.write("firms.csv", "name,year,bad,cell\n" + String.join("", rows));
    Validated before = withMemory();
    Collections.shuffle(rows, new Random(2));
    project.write("firms.csv", "name,year,bad,cell\n" + String.join("", rows));
    Validated after = withMemory();
    before.assertNumber("standard.k_fold.rows", 6000);
    assertThat(after.record().get("values")).isEqualTo(before.record().get("values"));
    assertThat(after.record().get("statistics")).isEqualTo(before.record().get("statistics"));
  }

  @Test
  void figuresOnTheFittedDefaultsAreCalledInSample() throws IOException {
    project
        .firms("name,bad", "a,0", "b,1")
        .model("key name: text outcome bad: flag", "segment All otherwise { pd = memory(name) }");
    assertThat(withMemory().record().get("caveats").toString()).contains("fitted to these");
    assertThat(project.command("fit", "--plugin", project.path("bank.jar")).exit()).isZero();
    assertThat(withMemory().record().get("caveats").toString()).contains("fitted to these");
    project.firms("name,bad", "c,0", "d,1");
    assertThat(withMemory().record().get("caveats")).isEmpty();
  }

  @Test
  void anObligorIsNeverOnBothSides() throws IOException {
    project
        .write("firms.csv", "name,year,bad,cell\n" + String.join("", simulated()))
        .model(
            "key name: text period year: number outcome bad: flag",
            "segment All otherwise { pd = memory(name) }");
    Validated found = withMemory();
    // Every name is new to the model that scores it, so all PDs are 50%.
    found.assertNumber("standard.k_fold.brier", 0.25);
    found.assertNumber("standard.k_fold.ks", 0);
  }

  @Test
  void eachFoldIsImputedFromTheOthers() throws IOException {
    project
        .firms(
            "name,year,bad,x", "a,1,0,0.1", "a,2,1,", "b,1,0,0.3", "b,2,1,", "c,1,0,0.8", "c,2,1,")
        .model(PANEL, IMPUTED + "validation { let k = k_fold(folds: 3) }");
    Validated found = Validated.of(project);
    // The gaps get 0.55, 0.45 and 0.2; from all rows they would get 0.3.
    found.assertNumber("k.brier", (0.01 + 0.09 + 0.64 + 0.45 * 0.45 + 0.55 * 0.55 + 0.64) / 6);
    found.assertNumber("k.auc", 5.0 / 9);
    found.assertNumber("k.in_sample_accuracy_ratio", 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"start: 2021", "last: 1", ""})
  void aPeriodLearnsOnlyFromEarlierOnes(String arguments) throws IOException {
    project
        .write(
            "firms.csv",
            """
            name,year,bad,x
            a,2020,0,0.1
            b,2020,0,0.2
            c,2020,1,0.3
            a,2021,1,
            b,2021,0,0.25
            d,2021,1,0.9
            e,2021,0,0.8
            e,2022,,0.7
            """)
        .model(PANEL, IMPUTED + "validation { let w = walk_forward(" + arguments + ") }");
    Validated found = Validated.of(project);
    // The gap gets 0.2.
    found.assertNumber("w.brier", (0.64 + 0.0625 + 0.01 + 0.64) / 4);
    found.assertNumber("w.auc", 0.5);
    found.assertNumber("w.in_sample_accuracy_ratio", 0.5);
    assertThat(found.value("w.start").asText()).isEqualTo("2021");
    assertThat(found.warnings("w")).contains("no outcome: 1 row of 8");
  }

  @Test
  void rowsWithoutAPdAreCountedAndAPeriodWithoutAnyStopsTheFigure() throws IOException {
    project
        .firms(
            "name,year,bad,x",
            "a,1,0,-1",
            "a,2,0,-2",
            "b,2,1,-1",
            "a,3,1,-3",
            "c,3,0,-4",
            "d,3,1,5")
        .model(
            PANEL,
            """
            segment New when x > 0 or year == 2 { pd = percentile(x) / 200 }
            segment Old otherwise { pd = percentile(x) / 200 }
            validation { let all = walk_forward(start: 2) }
            """);
    assertThat(Validated.of(project).obstacle("all")).contains("no row of period 2 got a PD");
    project.write("model.pdm", project.read("model.pdm").replace(" or year == 2", ""));
    Validated found = Validated.of(project);
    found.assertNumber("all.unscored", 1);
    found.assertNumber("all.rows", 4);
    assertThat(found.warnings("all")).contains("in period 3, 1 row with 1 default got no PD");
  }

  @Test
  void aFitThatFailsIsTracedToTheFirstStepThatDid() throws IOException {
    StringBuilder firms = new StringBuilder("name,year,bad,x\n");
    for (int firm = 0; firm < 20; firm++) {
      firms.append("f%1$s,1,0,%1$s\nf%1$s,2,%2$s,%1$s\n".formatted(firm, firm % 2));
    }
    project
        .write("firms.csv", firms.toString())
        .model(PANEL, "segment All otherwise { pd = calibrate(logit([x])) }");
    assertThat(Validated.of(project).obstacle("walk_forward"))
        .contains("needs logit on line 3", "have 0 and 20");

    project.firms("name,year,bad,x", "a,1,0,1", "b,1,1,2");
    assertThat(project.command("run").out())
        .contains("needs logit")
        .doesNotContain("learned without");
  }

  @Test
  void parametersAreFollowedAcrossTheFits() throws IOException {
    project
        .firms("name,year,bad", "a,1,0", "a,2,1", "b,2,1", "c,2,1", "d,3,1", "e,3,0")
        .model(
            "key name: text period year: number outcome bad: flag",
            "segment All otherwise { pd = memory(name) } validation { let w = walk_forward(2) }");
    Validated found = withMemory();
    // Defaults less others: -1 after the first year, and 2 after the second.
    found.assertNumber("w.sign_changes", 1);
    String title = "Parameters that vary between the fits";
    assertThat(found.column("w", title, 3)).containsExactly("0.5");
    assertThat(Double.parseDouble(found.column("w", title, 4).get(0))).isEqualTo(Math.sqrt(4.5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pd = x | k_fold() | learns nothing
          pd = x | walk_forward() | learns nothing
          pd = percentile(x) / 100 | k_fold() | 5 folds need as many obligors that defaulted
          pd = percentile(x) / 100 | walk_forward(start: 1) | the earliest that has one is 2
          pd = percentile(x) / 100 | walk_forward(last: 2) | the earliest that has one is 2
          pd = percentile(x) / 100 | walk_forward(start: 3) | no period from the start on
          """)
  void saysWhyThereIsNoFigure(String pd, String call, String reason) throws IOException {
    project
        .firms("name,year,bad,x", "a,1,0,0.1", "b,1,1,0.2", "a,2,1,0.3", "c,2,0,0.4")
        .model(PANEL, "segment All otherwise { " + pd + " } validation { let v = " + call + " }");
    assertThat(Validated.of(project).obstacle("v")).contains(reason);
  }

  /** 2,000 firms over three years, in 900 cells that have nothing to do with the outcomes. */
  private static List<String> simulated() {
    Random random = new Random(1);
    List<Integer> outcomes =
        new ArrayList<>(IntStream.range(0, 6000).mapToObj(row -> row < 1200 ? 1 : 0).toList());
    Collections.shuffle(outcomes, random);
    List<String> rows = new ArrayList<>();
    for (int row = 0; row < outcomes.size(); row++) {
      rows.add(
          "f%s,%s,%s,c%s\n"
              .formatted(row / 3, 2020 + row % 3, outcomes.get(row), random.nextInt(900)));
    }
    return rows;
  }

  private Validated withMemory() throws IOException {
    Path jar = project.folder().resolve("bank.jar");
    if (!jar.toFile().exists()) {
      PluginJar.build(MEMORY, jar);
    }
    return Validated.of(project, "--plugin", jar.toString());
  }
}
