package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.engine.maths.Decimals;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.language.internal.compile.Builtin;
import org.obligor.language.internal.compile.Code;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Holds the public Java API, the commands, the methods and the codes of checks to their baselines.
 */
class PromisesTest {
  private static final Set<String> PUBLIC_PACKAGES =
      Set.of("org.obligor.api", "org.obligor.engine.method", "org.obligor.engine.maths");

  // The metamodel's classes are generated, and no more public than the internal ones.
  private static Stream<? extends Class<?>> outsideInternals() {
    return new ClassFileImporter()
            .withImportOption(
                location ->
                    !location.contains("/internal/") && !location.contains("/org/obligor/model/"))
            .importPackages("org.obligor")
            .stream()
            .map(JavaClass::reflect)
            .filter(JavaSurface::isVisible);
  }

  @Test
  void theJavaApi() throws IOException {
    assertThat(outsideInternals().map(Class::getPackageName)).hasSameElementsAs(PUBLIC_PACKAGES);
    List<String> facts = outsideInternals().flatMap(JavaSurface::of).toList();
    assertThat(facts)
        .filteredOn(
            fact ->
                fact.matches(".*(\\.internal\\.|\\b(org\\.(?!obligor\\.(api|engine))|com\\.)).*"))
        .isEmpty();
    Baseline.check("java", facts);
  }

  // From the sources, as only -Dspark builds that module, and this must hold in every build.
  @Test
  void theSparkApiAndOptions() throws IOException {
    Path sources =
        Project.ROOT.resolve("bundles/org.obligor.spark/src/main/java/org/obligor/spark");
    List<String> facts = new ArrayList<>();
    try (Stream<Path> files = Files.walk(sources)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String text = Files.readString(file);
        matches("names = \"(--[\\w-]+)\"", text)
            .forEach(option -> facts.add("spark-submit: " + option));
        if (sources.equals(file.getParent())) {
          matches("(?m)^ *public ([^{;=]+) [{=]", text)
              .map(
                  signature ->
                      signature
                          .replaceAll("\\s+", " ")
                          .replace("( ", "(")
                          .replaceAll(" [a-z]\\w*(?=[,)])", ""))
              .forEach(signature -> facts.add(file.getFileName() + ": " + signature));
        }
      }
    }
    Baseline.check("spark", facts);
  }

  private static Stream<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
  }

  @Test
  void commandsOptionsAndExitCodes() throws IOException {
    CommandSpec main = new CommandLine(new Main(Monitor.SILENT)).getCommandSpec();
    List<String> facts = new ArrayList<>();
    Map.of(
            "fine",
            Exit.FINE,
            "wrong",
            Exit.WRONG,
            "usage",
            Exit.USAGE,
            "rows failed",
            Exit.ROWS_FAILED)
        .forEach((meaning, code) -> facts.add("exit code: " + code + " " + meaning));
    main.optionsMap().keySet().forEach(name -> facts.add("obligor: " + name));
    main.subcommands()
        .forEach(
            (name, command) -> {
              facts.add("obligor: " + name);
              command
                  .getCommandSpec()
                  .args()
                  .forEach(
                      argument ->
                          describe(argument).forEach(fact -> facts.add(name + ": " + fact)));
            });
    Baseline.check("commands", facts);
  }

  private static List<String> describe(ArgSpec argument) {
    List<String> names =
        argument instanceof OptionSpec option
            ? List.of(option.names())
            : List.of("word " + ((PositionalParamSpec) argument).index());
    Object preset = argument.initialValue();
    List<String> facts = new ArrayList<>();
    for (String name : names) {
      facts.add(
          name + " takes " + argument.arity() + (argument.isMultiValue() ? ", repeatedly" : ""));
      if (argument.required()) {
        facts.add("needs " + name);
      }
      // The threads default to the machine's cores.
      if (preset != null
          && !name.equals("--threads")
          && !preset.toString().matches("|false|\\[]")) {
        facts.add(name + " defaults to " + preset.toString().toLowerCase(Locale.ROOT));
      }
      for (Class<?> type : argument.auxiliaryTypes()) {
        if (type.isEnum()) {
          Stream.of(type.getEnumConstants())
              .forEach(
                  choice ->
                      facts.add(name + " may be " + choice.toString().toLowerCase(Locale.ROOT)));
        }
      }
    }
    return facts;
  }

  @Test
  void methodsFunctionsAndCodes() throws IOException {
    List<String> facts = new ArrayList<>();
    for (Method method : Plugins.methods(List.of()).all()) {
      Declaration declared = method.declaration();
      describe(declared).forEach(fact -> facts.add(declared.name() + ": " + fact));
    }
    Stream.of(Builtin.values()).forEach(function -> facts.add("function: " + function.usage()));
    Stream.of(Code.values()).forEach(code -> facts.add("check: " + code.slug()));
    Baseline.check("methods", facts);
  }

  private static List<String> describe(Declaration method) {
    List<String> facts = new ArrayList<>(List.of("version " + method.version()));
    for (Argument argument : method.arguments()) {
      String name = argument.name();
      facts.add(
          "argument %s at %s, %s %s%s"
              .formatted(
                  name,
                  method.arguments().indexOf(argument) + 1,
                  argument.kind().word(),
                  argument.shape().name().toLowerCase(Locale.ROOT),
                  argument.kind() == Kind.NUMBER ? " in " + interval(argument.range()) : ""));
      argument
          .defaultValue()
          .ifPresent(value -> facts.add("argument " + name + " defaults to " + value));
      argument.choices().forEach(choice -> facts.add("argument " + name + " may be " + choice));
      if (!argument.is(Argument.Trait.OPTIONAL)) {
        facts.add("needs " + name);
      }
      for (Argument.Trait trait : Argument.Trait.values()) {
        if (argument.is(trait)) {
          facts.add(describe(trait, argument));
        }
      }
    }
    method.results().stream().limit(1).forEach(first -> facts.add("stands for " + first.name()));
    for (Result result : method.results()) {
      facts.add(
          "result %s, %s%s%s%s"
              .formatted(
                  result.name(),
                  result.kind().word(),
                  result.isSeries() ? " series" : "",
                  result.kind() == Kind.NUMBER
                      ? " in " + interval(result.range())
                      : result.choices().isEmpty() ? "" : " of " + result.choices(),
                  result.measure().map(measure -> ", " + measure.word()).orElse("")));
    }
    return facts;
  }

  private static String describe(Argument.Trait trait, Argument argument) {
    boolean restricts =
        List.of(Argument.Trait.CONSTANT, Argument.Trait.WHOLE, Argument.Trait.MONEY)
            .contains(trait);
    String words = argument.name() + " " + trait.name().toLowerCase(Locale.ROOT);
    // A restriction on an argument that a method gains harms no model that is written already.
    return restricts && !argument.is(Argument.Trait.ADDED) ? "needs " + words : "argument " + words;
  }

  private static String interval(Range range) {
    return (range.lowIncluded() ? "[" : "(")
        + Decimals.exact(range.low())
        + ", "
        + Decimals.exact(range.high())
        + (range.highIncluded() ? "]" : ")");
  }

  @Test
  void aBaselineLetsAdditionsPassButNoLossOrNewDemand() {
    Baseline baseline = new Baseline(Set.of("run: --out", "run: needs MODEL"));

    assertThat(baseline.breaches(List.of("run: --out", "run: --fast", "fly: needs --wings")))
        .isEmpty();
    assertThat(baseline.breaches(List.of("run: --to", "run: needs --to")))
        .containsExactly("gone or changed: run: --out", "new demand: run: needs --to");
  }

  @Test
  void anAbstractMethodIsADemandOnThoseWhoImplementIt() {
    assertThat(JavaSurface.of(Formula.class))
        .anyMatch(fact -> fact.matches(".*Formula: needs .*compute\\(Row\\)"))
        .noneMatch(fact -> fact.matches(".*needs .*check.*"));
  }
}
