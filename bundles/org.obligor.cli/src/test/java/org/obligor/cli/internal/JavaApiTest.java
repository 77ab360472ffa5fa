package org.obligor.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.obligor.api.FileException;
import org.obligor.api.Fit;
import org.obligor.api.InvalidModelException;
import org.obligor.api.Model;
import org.obligor.api.Obligor;
import org.obligor.api.Problem;
import org.obligor.api.ResultRow;
import org.obligor.api.Results;
import org.obligor.api.RunOptions;
import org.obligor.engine.internal.text.Sha256;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;

/**
 * The Java API as a program uses it, held against the command line and figures worked out by hand.
 */
class JavaApiTest extends InProject {
  private static final Obligor OBLIGOR = Obligor.create();
  private static final RunOptions DEFAULTS = RunOptions.defaults();

  private Path file() {
    return project.folder().resolve("model.pdm");
  }

  private Model ranking() {
    project
        .firms("name,Total debt", "a,1", "b,2", "c,3", "d,4")
        .model(
            "key name: text debt: money in millions as \"Total debt\"",
            """
            parameter scale = 1
            let rank = percentile(debt)
            segment All otherwise { pd = scale * rank / 1000 }
            grades { [0%, 6%) -> "A" [6%, 100%] -> "B" }
            """);
    return OBLIGOR.load(file());
  }

  private static RunOptions firm(Object debt) {
    return DEFAULTS.withRows("firms", List.of(Map.of("name", "x", "Total debt", debt)));
  }

  private static double pd(Results results) {
    return results.rows().get(0).pd().orElseThrow();
  }

  @Test
  void itWritesTheBytesOfTheCommandLine() {
    project.utilities();
    Model model = OBLIGOR.load(file());
    Results results = model.run(DEFAULTS.withThreads(1));
    results.write(project.folder().resolve("api"));
    model.fit(DEFAULTS).write(project.folder().resolve("api/fit.json"));

    Rows written = project.run();
    assertThat(project.command("fit").exit()).isZero();
    assertThat(project.read("api/results.csv")).isEqualTo(project.read("out/results.csv"));
    assertThat(project.read("api/run.json")).isEqualTo(project.read("out/run.json"));
    assertThat(project.read("api/fit.json")).isEqualTo(project.read("model.fit.json"));
    assertThat(results.columns()).isEqualTo(written.header());
    for (String column : results.columns()) {
      assertThat(results.rows())
          .extracting(row -> row.text(column).orElse(""))
          .isEqualTo(written.texts(column));
    }
  }

  @Test
  void aRowInMemoryIsScoredByAFitInMemoryOrOnDisk() {
    Model model = ranking();
    Fit fit = model.fit(DEFAULTS);
    // Two values below and one equal: 100 × (2 + 1) / 4.
    for (Object three : List.of(3, 3L, 3.0, 3f, new BigDecimal("3.00"), "3.000")) {
      assertThat(pd(model.run(firm(three).withFit(fit)))).as("%s", three).isEqualTo(0.075);
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> model.run(firm(3)))
        .withMessageContaining("withFit");

    fit.write(project.folder().resolve("model.fit.json"));
    assertThat(pd(model.run(firm(3)))).isEqualTo(0.075);
    assertThat(pd(model.run(firm(3).withRefit()))).isEqualTo(0.1);
    assertThat(Fit.read(project.folder().resolve("model.fit.json")).sha256())
        .isEqualTo(fit.sha256());
  }

  @Test
  void rowsInMemoryLeaveARunRecord() throws IOException {
    Model model = ranking();
    Fit fit = model.fit(DEFAULTS);
    model.run(firm(3).withFit(fit)).write(project.folder().resolve("out"));

    JsonNode record = project.json("out/run.json");
    assertThat(record.at("/fit/sha256").asText()).isEqualTo(fit.sha256());
    assertThat(record.at("/inputs/0/sha256").asText())
        .isEqualTo(Sha256.of("\"Total debt\",\"name\"\n\"3\",\"x\"\n".getBytes(UTF_8)));
  }

  @Test
  void aRowIsFoundReadAndExplained() {
    Results results = ranking().run(DEFAULTS.withParameter("scale", 2e-4));
    ResultRow row = results.row("c").orElseThrow();

    assertThat(row.pd().orElseThrow()).isCloseTo(1.5e-5, within(1e-19));
    assertThat(row.number("rank")).hasValue(75);
    assertThat(row.grade()).hasValue("A");
    assertThat(row.segment()).hasValue("All");
    assertThat(row.status()).isEqualTo(ResultRow.Status.OK);
    assertThat(row.message()).isEmpty();
    assertThat(row.explain().stream().flatMap(heading -> heading.parts().stream()))
        .anyMatch(
            step -> step.name().equals("rank") && step.value().equals("75") && step.line() == 4);
    assertThat(results.row("z")).isEmpty();
    assertThatIllegalArgumentException().isThrownBy(() -> results.row("c", "2025"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> row.number("rnak"))
        .withMessageContaining("'rank'");
    assertThatIllegalArgumentException().isThrownBy(() -> row.number("grade"));
  }

  @Test
  void aBadCellFailsItsRowAndHasNoPd() {
    Model model = ranking();
    Fit fit = model.fit(DEFAULTS);
    for (Object bad : List.of("", Double.NaN, "much", true, LocalDate.EPOCH, List.of(1))) {
      ResultRow row = model.run(firm(bad).withFit(fit)).rows().get(0);
      assertThat(row.status()).as("%s", bad).isEqualTo(ResultRow.Status.FAILED);
      assertThat(row.pd()).isEmpty();
      assertThat(row.message().orElseThrow()).contains("rows of firms", "debt");
    }
  }

  @Test
  void tablesComeFromMemoryOrOtherFilesAndEndAtTheDate() {
    project
        .write("other.csv", "name\nb\n")
        .model(
            "key name: text",
            """
            table quotes from "absent.csv" by name { key name: text key day: date risk: number in percent }
            segment All otherwise { pd = if present(quotes) then last(quotes.risk) else 9% }
            """);
    Model model = OBLIGOR.load(file());
    RunOptions options =
        DEFAULTS
            .withFile("firms", project.folder().resolve("other.csv"))
            .withRows(
                "quotes",
                List.of(
                    Map.of("name", "b", "day", LocalDate.of(2025, 6, 30), "risk", 2),
                    Map.of("name", "b", "day", "2025-01-31", "risk", 1)));

    assertThat(pd(model.run(options))).isEqualTo(0.02);
    assertThat(pd(model.run(options.withValuationDate(LocalDate.of(2025, 3, 1))))).isEqualTo(0.01);
    assertThat(pd(model.run(options.withRows("quotes", List.of())))).isEqualTo(0.09);
  }

  @Test
  void errorsOfAModelAreListedOrThrown() {
    project.model("x: number", "segment All otherwise { pd = mertn(x) }");

    assertThat(OBLIGOR.check(file()))
        .filteredOn(Problem::isError)
        .singleElement()
        .satisfies(
            problem -> {
              assertThat(List.of(problem.code(), problem.line(), problem.column()))
                  .isEqualTo(List.of("unknown-method", 3, 30));
              assertThat(project.command("check").out()).contains(problem.toString());
            });
    assertThatExceptionOfType(InvalidModelException.class)
        .isThrownBy(() -> OBLIGOR.parse(project.read("model.pdm"), Path.of("draft.pdm")))
        .withMessageStartingWith("draft.pdm:3:30: error:")
        .matches(thrown -> thrown.errors().size() == 1);
  }

  @Test
  void unusableInputsAndOptionsAreRefused() {
    Model model = ranking();
    Fit fit = model.fit(DEFAULTS);
    Model edited = OBLIGOR.parse(project.read("model.pdm").replace("(debt)", "(-debt)"), file());

    refused(() -> OBLIGOR.load(Path.of("absent.pdm")), "no such file");
    refused(() -> edited.run(DEFAULTS.withFit(fit)), "does not belong");
    refused(() -> Fit.read(file()), "model.pdm");
    refused(() -> fit.write(file()), "not overwritten");
    refused(() -> model.fit(DEFAULTS.withRows("firms", List.of())), "no rows");
    refused(
        () -> model.fit(DEFAULTS.withRows("firms", List.of(Map.of("name", "x")))), "Total debt");
    refused(
        () -> DEFAULTS.withRows("firms", List.of(Map.of("debt", 1), Map.of("dbet", 1))),
        "rows of firms:2:");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> model.run(DEFAULTS.withRows("frims", List.of())))
        .withMessageContaining("'firms'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> model.run(DEFAULTS.withParameter("scale", Double.NaN)));
    assertThatIllegalArgumentException().isThrownBy(() -> DEFAULTS.withThreads(0));
  }

  private static void refused(Runnable call, String words) {
    assertThatExceptionOfType(FileException.class)
        .isThrownBy(call::run)
        .withMessageContaining(words);
  }

  @Test
  void oneModelServesManyThreads() {
    Model model = ranking();
    RunOptions options = firm(4).withFit(model.fit(DEFAULTS));
    List<CompletableFuture<Results>> runs =
        IntStream.range(0, 16)
            .mapToObj(
                i ->
                    CompletableFuture.supplyAsync(
                        () -> model.run(options.withParameter("scale", i / 2.0)),
                        task -> new Thread(task).start()))
            .toList();
    for (int i = 0; i < runs.size(); i++) {
      assertThat(pd(runs.get(i).join())).isCloseTo(0.05 * i, within(1e-15));
    }
  }

  private record Halve(Runnable onCall) implements Formula {
    private static final Argument OF = Argument.number("of", "A number.");
    private static final Result HALF = Result.number("half", "Half of it.");

    @Override
    public Declaration declaration() {
      return Declaration.of("halve", "Halves.").arguments(OF).results(HALF).build();
    }

    @Override
    public void compute(Row row) {
      onCall.run();
      row.set(HALF, row.number(OF) / 2);
    }
  }

  @Test
  void aProgramAddsItsOwnMethod() {
    project.firms("x", "0.5").model("x: number", "segment All otherwise { pd = halve(x) }");
    Obligor more = OBLIGOR.withMethods(new Halve(() -> {}));

    assertThat(pd(more.load(file()).run(DEFAULTS))).isEqualTo(0.25);
    assertThat(OBLIGOR.check(file())).anyMatch(Problem::isError);
    assertThatIllegalArgumentException().isThrownBy(() -> more.withMethods(new Halve(() -> {})));
  }

  @Test
  void anInterruptStopsARun() {
    project.firms("x", "0.5").model("x: number", "segment All otherwise { pd = halve(x) }");
    Thread caller = Thread.currentThread();
    Runnable interrupt =
        () -> {
          caller.interrupt();
          // Until the caller has taken note, and waits again.
          while (caller.isInterrupted() || caller.getState() != Thread.State.WAITING) {
            Thread.onSpinWait();
          }
        };
    Model model = OBLIGOR.withMethods(new Halve(interrupt)).load(file());

    try {
      assertThatExceptionOfType(CancellationException.class).isThrownBy(() -> model.run(DEFAULTS));
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
