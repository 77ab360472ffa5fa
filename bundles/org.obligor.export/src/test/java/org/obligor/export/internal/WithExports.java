package org.obligor.export.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import org.jpmml.model.JAXBUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.obligor.engine.internal.methods.Methods;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.workflow.internal.ModelFile;
import org.obligor.workflow.internal.Request;
import org.obligor.workflow.internal.Scoring;

/** Holds a model's exports against the engine. Its portfolio is firms, whose key comes first. */
abstract class WithExports {
  /** Exponentials and logarithms differ by a few last bits, which steep curves magnify. */
  private static final double TOLERANCE = 1e-12;

  Methods methods = Methods.on(getClass().getClassLoader());
  Map<String, String> parameters = Map.of();
  private Path folder;

  @BeforeEach
  void takeFolder(@TempDir Path empty) {
    folder = empty;
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  void write(String name, String text) throws IOException {
    Files.writeString(file(name), text);
  }

  void model(String columns, String body) throws IOException {
    write(
        "model.pdm",
        "language 1 model Test version \"1\"\nportfolio firms from \"firms.csv\" { %s }\n%s"
            .formatted(columns, body));
  }

  /** Seeded rows with the keys f1, f2 and so on. */
  static String table(String header, int rows, long seed, Function<Random, String> cells) {
    Random random = new Random(seed);
    StringBuilder csv = new StringBuilder(header + "\n");
    IntStream.rangeClosed(1, rows)
        .forEach(row -> csv.append("f" + row + "," + cells.apply(random) + "\n"));
    return csv.toString();
  }

  static String pick(Random random, String... cells) {
    return cells[random.nextInt(cells.length)];
  }

  /** By the fit file, if there is one. */
  Scoring score(String data) {
    Map<String, String> firms = Map.of("firms", file(data).toString());
    return Scoring.of(
        ModelFile.load(file("model.pdm"), methods),
        new Request(firms, parameters, null, null, false, 1, Monitor.SILENT));
  }

  /** Into the folder "out". Gives the model's file. */
  Path export(Format format) {
    return Export.write(score("firms.csv"), format, file("out")).files().get(0);
  }

  /**
   * Fits the model on firms.csv, and compares both formats with the engine: on the generated rows,
   * and on those of another file. Gives the generated rows.
   */
  Rows assertExportsAgree(String otherFile) throws Exception {
    score("firms.csv").writeFit(file("model.fit.json"));
    Rows others = Rows.of(file(otherFile));
    Rows engine = engineOn(otherFile);
    assertThat(engine.texts("status")).contains("failed").containsAnyOf("ok", "warning");
    Rows generated = others;
    for (Format format : List.of(Format.PMML, Format.SQL)) {
      Path model = export(format);
      generated = Rows.of(file("out/test-rows.csv"));
      Rows rows = joined(generated.select(others.header()), others);
      assertSame(
          format == Format.SQL ? Scorers.sql(model, rows) : Scorers.pmml(model, rows),
          joined(expected(generated), engine),
          rows,
          format.name());
    }
    JAXBUtil.getSchema().newValidator().validate(new StreamSource(file("out/model.pmml").toFile()));
    assertSame(engineOn("out/test-rows.csv"), expected(generated), generated, "a run");
    return generated;
  }

  private Rows engineOn(String data) {
    score(data).writeResults(file("run"));
    return Rows.of(file("run/results.csv")).select(Scorers.OUTPUTS);
  }

  private static Rows expected(Rows generated) {
    return generated.select(Scorers.OUTPUTS.stream().map(name -> "expected_" + name).toList());
  }

  private static Rows joined(Rows first, Rows second) {
    return new Rows(
        first.header(), Stream.concat(first.cells().stream(), second.cells().stream()).toList());
  }

  private static void assertSame(Rows actual, Rows expected, Rows inputs, String scorer) {
    assertThat(actual.cells()).hasSameSizeAs(expected.cells());
    List<String> differences = new ArrayList<>();
    for (int row = 0; row < actual.cells().size(); row++) {
      List<String> got = actual.cells().get(row);
      List<String> want = expected.cells().get(row);
      if (!got.get(0).equals(want.get(0))
          || !samePd(got.get(1), want.get(1))
          || !got.get(2).equals(want.get(2))
          || got.get(3).equals("failed") != want.get(3).equals("failed")) {
        differences.add(inputs.cells().get(row) + " gives " + got + ", not " + want);
      }
    }
    assertThat(differences.stream().limit(12))
        .as("%s differs on %s rows", scorer, differences.size())
        .isEmpty();
  }

  private static boolean samePd(String actual, String expected) {
    if (actual.isEmpty() || expected.isEmpty()) {
      return actual.equals(expected);
    }
    double pd = Double.parseDouble(expected);
    return Math.abs(Double.parseDouble(actual) - pd) <= TOLERANCE * pd + Double.MIN_NORMAL;
  }
}
