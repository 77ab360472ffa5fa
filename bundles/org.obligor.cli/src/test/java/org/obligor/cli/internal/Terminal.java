package org.obligor.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * Runs many commands from one working folder. Java cannot change its own, and a process for each
 * command would take seconds to warm up, so one process serves them all.
 */
final class Terminal implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Process process;
  private final Writer commands;
  private final BufferedReader answers;

  Terminal(Path folder) throws IOException {
    process =
        new ProcessBuilder(Programs.java(List.of(), Terminal.class, List.of()))
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    commands = process.outputWriter(UTF_8);
    answers = process.inputReader(UTF_8);
  }

  /** Both streams of the outcome hold all that was printed, in its order. */
  Project.Outcome obligor(List<String> arguments) throws IOException {
    commands.write(JSON.writeValueAsString(arguments) + "\n");
    commands.flush();
    JsonNode answer = JSON.readTree(answers.readLine());
    String printed = answer.get(1).asText().replace("\r\n", "\n");
    return new Project.Outcome(answer.get(0).asInt(), printed, printed);
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }

  public static void main(String[] none) throws IOException {
    Locale.setDefault(Locale.ROOT);
    BufferedReader commands = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    PrintStream answers = new PrintStream(System.out, true, UTF_8);
    for (String line = commands.readLine(); line != null; line = commands.readLine()) {
      StringWriter printed = new StringWriter();
      PrintWriter both = new PrintWriter(printed);
      int exit = Main.run(both, both, JSON.readValue(line, String[].class));
      answers.println(JSON.writeValueAsString(List.of(exit, printed.toString())));
    }
  }
}
