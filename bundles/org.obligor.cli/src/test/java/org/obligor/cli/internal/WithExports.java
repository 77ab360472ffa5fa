package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import org.jpmml.model.JAXBUtil;

/**
 * Holds a project's exports against the engine. The portfolio is firms, and its key comes first.
 */
abstract class WithExports extends InProject {
  /** Exponentials and logarithms differ by a few last bits, which steep curves magnify. */
  private static final double TOLERANCE = 1e-12;

  Project.Outcome export(String format, String... more) {
    return project.command(
        "export",
        Stream.concat(Stream.of("--format", format, "--out", project.path(format)), Stream.of(more))
            .toArray(String[]::new));
  }

  Path file(String name) {
    return project.folder().resolve(name);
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

  /**
   * Fits the model, and compares both formats with the engine on the generated rows and on those of
   * others.csv. Gives the generated rows.
   */
  Rows assertExportsAgree(String... options) throws Exception {
    assertThat(project.command("fit", options).exit()).isIn(Exit.FINE, Exit.ROWS_FAILED);
    Rows others = Rows.of(file("others.csv"));
    Rows engine = engineOn("others.csv", options);
    assertThat(engine.texts("status")).contains("failed").containsAnyOf("ok", "warning");
    Rows generated = null;
    for (String format : List.of("pmml", "sql")) {
      Project.Outcome outcome = export(format, options);
      assertThat(outcome.exit()).as(outcome.err()).isZero();
      generated = Rows.of(file(format + "/test-rows.csv"));
      Path model = file(format + "/model." + format);
      Rows both = joined(generated, others);
      Rows actual =
          format.equals("sql")
              ? Scorers.sql(model, both, both.header().get(0))
              : Scorers.pmml(model, both);
      int size = generated.cells().size();
      assertSame(format, part(actual, 0, size), generated, "expected_", generated);
      assertSame(format, part(actual, size, both.cells().size()), engine, "", others);
    }
    JAXBUtil.getSchema()
        .newValidator()
        .validate(new StreamSource(file("pmml/model.pmml").toFile()));
    return generated;
  }

  Rows engineOn(String data, String... options) {
    return project.run(
        Stream.concat(Stream.of("--data", "firms=" + project.path(data)), Stream.of(options))
            .toArray(String[]::new));
  }

  private static Rows joined(Rows generated, Rows others) {
    List<List<String>> cells = new ArrayList<>();
    for (List<String> row : generated.cells()) {
      cells.add(
          others.header().stream().map(name -> row.get(generated.header().indexOf(name))).toList());
    }
    cells.addAll(others.cells());
    return new Rows(others.header(), cells);
  }

  private static Rows part(Rows rows, int from, int to) {
    return new Rows(rows.header(), rows.cells().subList(from, to));
  }

  static void assertSame(String format, Rows actual, Rows expected, String prefix, Rows inputs) {
    List<List<String>> wanted =
        Scorers.OUTPUTS.stream().map(name -> expected.texts(prefix + name)).toList();
    assertThat(actual.cells()).hasSameSizeAs(expected.cells());
    List<String> differences = new ArrayList<>();
    for (int row = 0; row < actual.cells().size(); row++) {
      List<String> got = actual.cells().get(row);
      int place = row;
      List<String> want = wanted.stream().map(column -> column.get(place)).toList();
      if (!got.get(0).equals(want.get(0))
          || !samePd(got.get(1), want.get(1))
          || !got.get(2).equals(want.get(2))
          || !got.get(3).equals(want.get(3).replace("warning", "ok"))) {
        differences.add(inputs.cells().get(row) + " gives " + got + ", not " + want);
      }
    }
    assertThat(differences.stream().limit(12))
        .as("%s: %s rows differ", format, differences.size())
        .isEmpty();
  }

  private static boolean samePd(String actual, String expected) {
    return (actual.isEmpty() || expected.isEmpty())
        ? actual.equals(expected)
        : Math.abs(Double.parseDouble(actual) - Double.parseDouble(expected))
            <= Rows.relative(TOLERANCE).applyAsDouble(Double.parseDouble(expected));
  }
}
