package org.obligor.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A folder with a model and its files, on which tests run commands as a user would. */
record Project(Path folder) {
  static final Path ROOT = Path.of(System.getProperty("obligor.root"));
  static final String HEAD = "language 1 model Test version \"1\"\n";

  /** What a command did. */
  record Outcome(int exit, String out, String err) {
    /** A refusal is one message, and never a stack trace. */
    void refused(int code, String... words) {
      assertThat(err).contains(words).doesNotContain("Exception", "\tat ", "fault in Obligor");
      assertThat(exit).as(err).isEqualTo(code);
    }
  }

  static Outcome obligor(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit = Main.run(new PrintWriter(out), new PrintWriter(err), arguments);
    return new Outcome(exit, out.toString(), err.toString());
  }

  Project write(String name, String text) {
    return write(name, text.getBytes(UTF_8));
  }

  Project write(String name, byte[] bytes) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.write(folder.resolve(name), bytes);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String read(String name) {
    try {
      return Files.readString(folder.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Replaces the first occurrence of a text, which must be there. */
  Project edit(String name, String from, String to) {
    String text = read(name);
    assertThat(text).contains(from);
    return write(name, text.replaceFirst(Pattern.quote(from), Matcher.quoteReplacement(to)));
  }

  JsonNode json(String name) throws IOException {
    return new ObjectMapper().readTree(read(name));
  }

  String path(String name) {
    return folder.resolve(name).toString();
  }

  /** A model on firms.csv. Its columns are on line 2, and the body starts on line 3. */
  Project model(String columns, String body) {
    return write(
        "model.pdm", HEAD + "portfolio firms from \"firms.csv\" { " + columns + " }\n" + body);
  }

  /** A model that only reports values. */
  Project values(String columns, String lets) {
    return model(columns, lets + "\nsegment All otherwise { pd = 1% }");
  }

  Project firms(String... lines) {
    return write("firms.csv", String.join("\n", lines) + "\n");
  }

  Project utilities() {
    Project example = new Project(ROOT.resolve("examples/utilities"));
    return write("model.pdm", example.read("model.pdm"))
        .write("companies.csv", example.read("companies.csv"));
  }

  /** Copies an example's model and data, but nothing that running it may have left there. */
  Project example(String name) throws IOException {
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(ROOT.resolve("examples").resolve(name), "*.{pdm,csv}")) {
      for (Path file : files) {
        write(String.valueOf(file.getFileName()), Files.readAllBytes(file));
      }
    }
    return this;
  }

  Outcome command(String command, String... more) {
    Stream<String> out =
        List.of("run", "validate", "document", "sweep").contains(command)
            ? Stream.of("--out", path("out"))
            : Stream.empty();
    return obligor(
        Stream.of(Stream.of(command, path("model.pdm")), out, Stream.of(more))
            .flatMap(part -> part)
            .toArray(String[]::new));
  }

  /** The results of a run that finished. */
  Rows run(String... more) {
    Outcome outcome = command("run", more);
    assertThat(outcome.exit).as(outcome.err).isIn(Exit.FINE, Exit.ROWS_FAILED);
    Rows results = Rows.of(folder.resolve("out/results.csv"));
    assertThat(outcome.exit == Exit.ROWS_FAILED)
        .isEqualTo(results.texts("status").contains("failed"));
    return results;
  }
}
