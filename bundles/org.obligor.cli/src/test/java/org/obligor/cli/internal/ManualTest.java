package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.obligor.language.internal.compile.Code;

/**
 * Runs the samples of the manual, page by page, in a folder that holds the examples. A block's
 * first line says what it is: "csv NAME" a data file; "pdm" a model, or more lines for the last
 * one, whose examples must hold; "pdm draft" one that is only checked; "java NAME" the source of a
 * plug-in jar or a program; "sql" a script for DuckDB; "console" commands with all that they print,
 * where "..." stands for any lines. releng/manual runs the blocks in "sh" and "lua", and {@link
 * GateTest} runs the workflow for CI.
 */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+) ?(\\S*)\n(.*?)^```$");

  private static Project project;
  private static Terminal terminal;

  private final List<String> plugins = new ArrayList<>();

  @BeforeAll
  static void open(@TempDir Path folder) throws IOException {
    project = new Project(folder);
    terminal = new Terminal(folder);
  }

  @AfterAll
  static void close() {
    terminal.close();
  }

  private static void leaveOnlyTheExamples() throws IOException {
    try (Stream<Path> files = Files.walk(project.folder())) {
      for (Path file : files.skip(1).sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
    try (Stream<Path> examples = Files.list(Project.ROOT.resolve("examples"))) {
      for (Path example : examples.filter(Files::isDirectory).toList()) {
        String name = String.valueOf(example.getFileName());
        new Project(project.folder().resolve("examples/" + name)).example(name);
      }
    }
  }

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Project.ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(Project.ROOT.resolve("README.md")),
              docs.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void samplesRun(Path page) throws IOException, SQLException {
    leaveOnlyTheExamples();
    Matcher block = BLOCK.matcher(Files.readString(page));
    while (block.find()) {
      String text = block.group(3);
      switch (block.group(1)) {
        case "csv" -> project.write(block.group(2), text);
        case "java" -> source(block.group(2), text);
        case "pdm" ->
            project.write(
                "model.pdm",
                text.startsWith("language ") ? text : project.read("model.pdm") + "\n" + text);
        case "console" -> session(text);
        case "sql" -> query(text);
        default -> {}
      }
      if (block.group(1).equals("pdm") && project.read("model.pdm").contains("otherwise")) {
        Project.Outcome outcome =
            terminal.obligor(
                Stream.concat(
                        Stream.of(
                            block.group(2).equals("draft") ? "check" : "validate", "model.pdm"),
                        plugins.stream())
                    .toList());
        assertThat(outcome.exit()).as(text + outcome.out()).isZero();
      }
    }
    assertThat(project.folder().resolve("model.pdm"))
        .matches(
            model -> !Files.exists(model) || project.read("model.pdm").contains("otherwise"),
            "is complete, so that it was run");
  }

  private void source(String name, String text) throws IOException {
    if (name.endsWith(".java")) {
      project.write(name, text);
    } else {
      Collections.addAll(
          plugins, "--plugin", PluginJar.build(text, project.folder().resolve(name)).toString());
    }
  }

  private void session(String text) throws IOException {
    for (String exchange : text.substring(2).split("(?m)^\\$ ", -1)) {
      String line = exchange.lines().findFirst().orElseThrow();
      Project.Outcome outcome = run(line);
      String expected =
          exchange
              .lines()
              .skip(1)
              .map(shown -> shown.equals("...") ? "(?s:.*)" : Pattern.quote(shown + "\n"))
              .collect(Collectors.joining());
      assertThat(outcome.out()).as(line).matches(expected);
      assertThat(outcome.exit())
          .as(line)
          .isEqualTo(
              exchange.contains(": error: ") || exchange.contains("Not approved")
                  ? Exit.WRONG
                  : exchange.contains("\nFailed:\n") ? Exit.ROWS_FAILED : Exit.FINE);
    }
  }

  private static void query(String script) throws SQLException {
    try (Connection database = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = database.createStatement()) {
      statement.execute("SET file_search_path = '" + project.folder() + "'");
      for (String line : script.lines().toList()) {
        statement.execute(line.startsWith(".read ") ? project.read(line.substring(6)) : line);
      }
      assertThat(statement.getResultSet().next()).as(script).isTrue();
    }
  }

  private Project.Outcome run(String line) throws IOException {
    if (line.startsWith("java -cp \"lib/*\" ")) {
      return Programs.run(
          project.folder(),
          "",
          Programs.java(List.of(), line.substring(line.lastIndexOf(' ') + 1), List.of()));
    }
    if (!line.startsWith("./obligor ")) {
      return Programs.run(project.folder(), "", List.of("sh", "-c", line));
    }
    return terminal.obligor(
        Pattern.compile("\"([^\"]*)\"|\\S+")
            .matcher(line)
            .results()
            .skip(1)
            .map(word -> word.group(1) != null ? word.group(1) : word.group())
            .toList());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) throws IOException {
    Matcher link = Pattern.compile("]\\(([^)#:]*)(?:#([^)]*))?\\)").matcher(Files.readString(page));
    while (link.find()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(anchors(target)).as(link.group()).contains(link.group(2));
      }
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            heading ->
                heading
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("^#+ |[^\\p{L}\\d_ -]", "")
                    .replace(' ', '-'))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void commandsAndOptionsExist(Path page) throws IOException {
    Matcher call =
        Pattern.compile("[`/]obligor ([a-z]+)([^`\\n]*)").matcher(Files.readString(page));
    while (call.find()) {
      Project.Outcome help = terminal.obligor(List.of("help", call.group(1)));
      assertThat(help.exit()).as(call.group()).isZero();
      Pattern.compile("--[a-z-]+")
          .matcher(call.group(2))
          .results()
          .forEach(
              option ->
                  assertThat(help.out())
                      .as(call.group())
                      .containsPattern(option.group() + "[^a-z-]"));
    }
  }

  @Test
  void theMethodReferenceIsWhatTheDeclarationsSay() {
    assertThat(new Project(Project.ROOT).read("docs/methods.md"))
        .as("Write it anew: ./obligor methods --format markdown > docs/methods.md")
        .isEqualTo(Project.obligor("methods", "--format", "markdown").out());
  }

  @Test
  void everyCodeIsListed() {
    assertThat(new Project(Project.ROOT).read("docs/checks.md"))
        .contains(Arrays.stream(Code.values()).map(code -> "`" + code.slug() + "`").toList());
  }
}
