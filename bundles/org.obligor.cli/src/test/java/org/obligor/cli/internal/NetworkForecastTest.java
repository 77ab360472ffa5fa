package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** {@code nar} and {@code committee} in a model, with and without a fit file. */
class NetworkForecastTest extends InProject {
  private static final String LACKING = "trained during the run";
  private static final String MODEL =
      """
      table q from "q.csv" by name { key name: text key date: date x: number }
      parameter factor = 1
      parameter seed = 1
      let f = nar(q.x * factor, steps: 3, lags: 3, layers: 1, budget: 8, seed: seed)
      segment All otherwise { pd = f.forecast / 1000 }
      """;

  private final Map<String, double[]> series = new TreeMap<>();

  @BeforeEach
  void simulate() {
    Random random = new Random(5);
    series.put(
        "Chaos",
        DoubleStream.iterate(0.3, x -> 3.9 * x * (1 - x))
            .limit(120)
            .map(x -> 50 + 100 * x + random.nextGaussian())
            .toArray());
    series.put(
        "Walk", DoubleStream.iterate(100, x -> x + random.nextGaussian()).limit(120).toArray());
    write();
    project.firms("name", "Chaos", "Walk").model("key name: text", MODEL);
  }

  /** Months from January 2010 to December 2019. */
  private void write() {
    StringBuilder text = new StringBuilder("name,date,x\n");
    series.forEach(
        (name, values) -> {
          for (int i = 0; i < values.length; i++) {
            LocalDate date = YearMonth.of(2010, 1).plusMonths(i).atEndOfMonth();
            text.append(
                "%s,%s,%s\n".formatted(name, date, Double.isNaN(values[i]) ? "" : values[i]));
          }
        });
    project.write("q.csv", text.toString());
  }

  private void fit(String... options) {
    assertThat(project.command("fit", options).exit()).isZero();
  }

  private static String of(Rows results, String name, String column) {
    return results.where("name", name).texts(column).get(0);
  }

  @Test
  void resultsAndDocumentSayWhereThereIsNoSkill() {
    Rows results = project.run();
    assertThat(results.texts("f.skill")).containsExactly("true", "false");
    assertThat(results.texts("status")).containsExactly("ok", "warning");
    assertThat(of(results, "Walk", "message")).contains("no skill", "no network of 8 passes");
    assertThat(project.command("document").exit()).isZero();
    assertThat(project.read("out/model.html"))
        .contains(of(results, "Walk", "f.verdict"), of(results, "Chaos", "f.architecture"));
    assertThat(project.command("explain", "Walk").out())
        .contains("History and forecast (no skill)", "Best of 8 networks", "Errors of one step");
  }

  @Test
  void aRandomWalksErrorIsThatOfTheLastFifthsChanges() {
    double[] x = series.getOrDefault("Walk", new double[0]);
    double squares = IntStream.range(96, 120).mapToDouble(i -> Math.pow(x[i] - x[i - 1], 2)).sum();
    project
        .run()
        .where("name", "Walk")
        .assertNumbers("f.random_walk_rmse", Math.sqrt(squares / 24));
  }

  @Test
  void threadsOrderCompanyAndTheFitFileChangeNothing() {
    Rows batch = project.run("--threads", "1");
    assertThat(project.run("--threads", "5")).isEqualTo(batch);
    fit();
    JsonNode steps = steps();
    assertThat(project.run()).isEqualTo(batch);
    project.firms("name", "Walk", "Chaos");
    fit();
    assertThat(steps()).isEqualTo(steps);
    project.firms("name", "Chaos");
    assertThat(project.run()).isEqualTo(batch.where("name", "Chaos"));
    assertThat(project.run("--refit")).isEqualTo(batch.where("name", "Chaos"));
  }

  private JsonNode steps() {
    return assertDoesNotThrow(() -> project.json("model.fit.json")).required("steps");
  }

  @Test
  void aSeriesThatTheFitLacksIsTrainedAlikeWithAWarning() {
    String expected = of(project.run(), "Chaos", "f.forecast");
    project.firms("name", "Walk");
    fit();
    Rows results = project.firms("name", "Chaos", "Walk").run();
    assertThat(of(results, "Chaos", "f.forecast")).isEqualTo(expected);
    assertThat(of(results, "Chaos", "message")).contains(LACKING);
    assertThat(of(results, "Walk", "message")).doesNotContain(LACKING);
    assertThat(of(project.run("--set", "seed=2"), "Walk", "message")).contains("other settings");
  }

  @Test
  void aGrownSeriesKeepsItsNetworkAndARevisedOneDoesNot() {
    fit("--as-of", "2019-06-30");
    Rows then = project.run("--as-of", "2019-06-30");
    series.computeIfPresent(
        "Walk",
        (name, x) -> DoubleStream.concat(DoubleStream.of(99), Arrays.stream(x).skip(1)).toArray());
    write();
    Rows now = project.run();
    assertThat(of(now, "Chaos", "status")).isEqualTo("ok");
    assertThat(of(now, "Chaos", "f.new_values")).isEqualTo("6");
    assertThat(of(now, "Chaos", "f.r_squared")).isEqualTo(of(then, "Chaos", "f.r_squared"));
    assertThat(of(now, "Chaos", "f.test_rmse")).isNotEqualTo(of(then, "Chaos", "f.test_rmse"));
    assertThat(of(now, "Walk", "message")).contains(LACKING);
  }

  @Test
  void neitherAnEarlierDateNorAPanelSeesTheFuture() {
    String early = of(project.run("--as-of", "2018-12-31"), "Chaos", "f.forecast");
    String late = of(project.run(), "Chaos", "f.forecast");
    fit();
    Rows back = project.run("--as-of", "2018-12-31");
    assertThat(of(back, "Chaos", "f.forecast")).isEqualTo(early);
    assertThat(of(back, "Chaos", "message")).contains(LACKING);

    project
        .firms("name,end", "Chaos,2019-12-31", "Chaos,2018-12-31")
        .model("key name: text period end: date", MODEL);
    Rows panel = project.run("--refit");
    assertThat(panel.texts("f.forecast")).containsExactly(late, early);
    assertThat(panel.texts("status")).containsOnly("ok");
  }

  @Test
  void aScenarioThatScalesTheSeriesTrainsNothing() {
    project.model("key name: text", MODEL + "scenario Wider { factor = 1.5 }");
    Rows results = project.run().where("name", "Chaos");
    assertThat(results.texts("status")).containsOnly("ok");
    results.assertClose(
        "pd.Wider", new double[] {1.5 * results.numbers("pd")[0]}, Rows.relative(1e-10));
  }

  @Test
  void theCommitteeTakesTheNetworkOnlyWhereItLeads() {
    Rows results = project.edit("model.pdm", "nar(", "committee(").run();
    assertThat(of(results, "Chaos", "f.forecaster")).isEqualTo("network");
    assertThat(of(results, "Walk", "f.forecaster")).isNotEqualTo("network");
    assertThat(results.texts("f.skill")).containsExactly("true", "false");
  }

  @Test
  void anInfeasibleForecastGivesWayToTheLatestValue() {
    series.put(
        "Walk", IntStream.range(0, 120).mapToDouble(i -> 240 - 2 * i + i % 3 / 10.0).toArray());
    write();
    Rows results = project.run().where("name", "Walk");
    results.assertNumbers("f.forecast", 2.2);
    assertThat(of(results, "Walk", "message")).contains("forecast is infeasible");
    assertThat(results.numbers("f.lower")[0]).isZero();

    project
        .edit("model.pdm", "steps: 3", "steps: 3, floor: -100")
        .edit("model.pdm", "f.forecast / 1000", "1%");
    assertThat(project.run().where("name", "Walk").numbers("f.forecast")[0])
        .isCloseTo(-3.8, within(0.5));
  }

  @Test
  void logarithmsAreForecastAndTurnedBack() {
    series.put("Walk", IntStream.range(0, 120).mapToDouble(i -> Math.pow(1.01, i)).toArray());
    write();
    project
        .edit("model.pdm", "nar(", "committee(")
        .edit("model.pdm", "steps: 3", "steps: 3, transform: \"log\"");
    project
        .run()
        .where("name", "Walk")
        .assertClose("f.forecast", new double[] {Math.pow(1.01, 122)}, Rows.relative(1e-6));
  }

  @Test
  void aBadSeriesFailsAloneInPlainWords() {
    series.put("Flat", DoubleStream.generate(() -> 5).limit(60).toArray());
    series.put("Short", new double[] {1, 3, 2});
    series.put("Gap", new double[] {1, Double.NaN, 2});
    write();
    Rows results = project.firms("name", "Chaos", "Flat", "Short", "Gap", "Absent").run();
    assertThat(results.texts("status"))
        .containsExactly("ok", "failed", "failed", "failed", "failed");
    assertThat(of(results, "Flat", "message")).contains("constant");
    assertThat(of(results, "Short", "message")).contains("too short");
    assertThat(of(results, "Gap", "message")).contains("a blank on 2010-02-28");
  }

  @Test
  void aMissingMonthAndAnOldSeriesAreWarnedOf() {
    project.write("q.csv", project.read("q.csv").replaceFirst("Walk,2012-05-31.*\n", ""));
    assertThat(of(project.run("--as-of", "2020-06-30"), "Walk", "message"))
        .contains("from 2012-04-30 to 2012-06-30", "stale: it ends on 2019-12-31");
  }

  @Test
  void aDamagedFitIsRefused() {
    fit();
    project.write(
        "model.fit.json",
        project.read("model.fit.json").replaceFirst("(\"weights\"[^\\[]*\\[)", "$1 1,"));
    project.command("run").refused(1, "weights");
  }

  @Test
  void aLongSearchShowsItsProgress() {
    project
        .firms("name", "Walk")
        .edit("model.pdm", "layers: 1, budget: 8", "layers: 3, budget: 500");
    assertThat(project.command("fit").err()).contains("networks for series 1 of 1: 500 of 500");
  }
}
