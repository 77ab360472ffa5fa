package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.obligor.language.internal.compile.Builtin;
import org.obligor.language.internal.syntax.ParsedModel;
import org.obligor.workflow.internal.ModelFile;

/**
 * Models, fit files, results and records as a release wrote them. If this fails, users' files fail
 * too: mend the code, and never write a sample again. {@link SignedSampleTest} has the sign-offs.
 */
class FrozenSamplesTest extends InProject {
  private static final Path SAMPLES =
      Project.ROOT.resolve("bundles/org.obligor.cli/src/test/resources/frozen");

  // Arithmetic and root finding lose a few bits. An optimum is flat, so a search for it stops
  // anywhere near.
  private static final double COMPUTED = 1e-9;
  private static final double SEARCHED = 1e-6;
  private static final double NOISE = 1e-14;

  /** Words for people, and digests of bytes that differ with the last bit of a figure. */
  private static final Pattern MAY_DIFFER =
      Pattern.compile(
          "/tool/version|/results/sha256|/caveats|/\\w+/\\d+/(detail|warnings|not_evaluated|exhibits)");

  static List<String> models() throws IOException {
    try (Stream<Path> files = Files.walk(SAMPLES)) {
      return files
          .map(file -> SAMPLES.relativize(file).toString())
          .filter(name -> name.endsWith(".pdm"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void itGivesWhatItGave(String sample) throws IOException {
    Path model = SAMPLES.resolve(sample);
    Project frozen = new Project(ModelFile.beside(model, ""));
    if (Baseline.RECORDING && Files.notExists(frozen.folder())) {
      succeed("fit", model.toString());
      score(model, frozen.folder());
      succeed("validate", model.toString(), "--out", frozen.path(""));
      Files.delete(frozen.folder().resolve("junit.xml"));
    }
    double tolerance = sample.endsWith("searches.pdm") ? SEARCHED : COMPUTED;

    score(model, project.folder());
    assertSameResults(frozen, tolerance);
    assertHolds("", frozen.json("run.json"), project.json("run.json"), tolerance);

    // Some statistics fit the model anew.
    succeed("validate", model.toString(), "--out", project.path(""));
    assertHolds("", frozen.json("validation.json"), project.json("validation.json"), SEARCHED);

    succeed("fit", model.toString(), "--to", project.path("new.fit.json"));
    score(model, project.folder(), "--fit", project.path("new.fit.json"));
    assertSameResults(frozen, SEARCHED);
  }

  @Test
  void everyMethodAndFunctionIsInASample() throws IOException {
    Project samples = new Project(SAMPLES);
    String texts = models().stream().map(samples::read).collect(Collectors.joining());
    assertThat(
            Stream.concat(
                Plugins.methods(List.of()).names().stream(),
                Stream.of(Builtin.values()).map(Builtin::word)))
        .filteredOn(name -> !Pattern.compile("\\b" + name + "(\\(| over )").matcher(texts).find())
        .as("Add a sample. See docs/compatibility.md.")
        .isEmpty();
  }

  @Test
  void everyConstructIsInASample() throws IOException {
    Set<EClass> used = new HashSet<>();
    for (String sample : models()) {
      EObject root = ParsedModel.parse(new Project(SAMPLES).read(sample)).root();
      used.add(root.eClass());
      root.eAllContents().forEachRemaining(element -> used.add(element.eClass()));
    }
    assertThat(used.iterator().next().getEPackage().getEClassifiers())
        .filteredOn(
            type ->
                type instanceof EClass concrete
                    && !concrete.isAbstract()
                    && !used.contains(concrete))
        .extracting(type -> type.getName())
        .isEmpty();
  }

  /** A model that is fitted on firms.csv scores a few rows only, some of them new. */
  private static void score(Path model, Path out, String... more) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("run", model.toString(), "--out", out.toString()));
    if (Files.readString(model).contains("portfolio firms from")) {
      arguments.add("--data=firms=" + model.resolveSibling("scored.csv"));
    }
    Collections.addAll(arguments, more);
    succeed(arguments.toArray(String[]::new));
  }

  private static void succeed(String... arguments) {
    Project.Outcome outcome = Project.obligor(arguments);
    assertThat(outcome.exit()).as(outcome.out() + outcome.err()).isIn(Exit.FINE, Exit.ROWS_FAILED);
  }

  private void assertSameResults(Project frozen, double tolerance) {
    Rows then = Rows.of(frozen.folder().resolve("results.csv"));
    Rows now = Rows.of(project.folder().resolve("results.csv"));
    assertThat(now.header())
        .startsWith(
            then.header().subList(0, then.header().indexOf("message") + 1).toArray(String[]::new))
        .containsSubsequence(then.header());
    assertThat(now.cells()).hasSameSizeAs(then.cells());
    for (String column : then.header()) {
      for (int row = 0; row < then.cells().size(); row++) {
        String expected = then.texts(column).get(row);
        String actual = now.texts(column).get(row);
        String place = column + ", row " + (row + 1);
        if (column.equals("message")) {
          assertThat(actual.isEmpty()).as(place + ": " + actual).isEqualTo(expected.isEmpty());
        } else if (expected.matches("-?[\\d.]+([eE][+-]?\\d+)?") && !actual.isEmpty()) {
          assertClose(place, Double.parseDouble(expected), Double.parseDouble(actual), tolerance);
        } else {
          assertThat(actual).as(place).isEqualTo(expected);
        }
      }
    }
  }

  /** Objects may have gained fields, and lists items at their end. */
  private static void assertHolds(String place, JsonNode then, JsonNode now, double tolerance) {
    assertThat(now.getNodeType()).as(place).isEqualTo(then.getNodeType());
    if (MAY_DIFFER.matcher(place).matches()) {
      return;
    }
    if (then.isObject()) {
      then.properties()
          .forEach(
              field ->
                  assertHolds(
                      place + "/" + field.getKey(),
                      field.getValue(),
                      now.path(field.getKey()),
                      tolerance));
    } else if (then.isArray()) {
      for (int i = 0; i < then.size(); i++) {
        assertHolds(place + "/" + i, then.get(i), now.path(i), tolerance);
      }
    } else if (then.isNumber()) {
      assertClose(place, then.asDouble(), now.asDouble(), tolerance);
    } else {
      assertThat(now).as(place).isEqualTo(then);
    }
  }

  private static void assertClose(String place, double then, double now, double tolerance) {
    assertThat(now).as(place).isCloseTo(then, within(tolerance * Math.abs(then) + NOISE));
  }
}
