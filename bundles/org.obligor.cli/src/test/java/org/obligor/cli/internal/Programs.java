package org.obligor.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs the programs that Obligor works with. A test that needs an absent one is skipped. */
final class Programs {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private Programs() {}

  static Project.Outcome run(Path folder, String input, List<String> command) {
    Process process;
    try {
      process =
          new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    } catch (IOException e) {
      return abort(command.get(0) + " is not installed");
    }
    try {
      try (OutputStream in = process.getOutputStream()) {
        in.write(input.getBytes(UTF_8));
      }
      String printed =
          new String(process.getInputStream().readAllBytes(), UTF_8).replace("\r\n", "\n");
      return new Project.Outcome(process.waitFor(), printed, printed);
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  static String succeed(Path folder, String... command) {
    Project.Outcome outcome = run(folder, "", List.of(command));
    assertThat(outcome.exit()).as(outcome.out()).isZero();
    return outcome.out();
  }

  /** A real process, for relative paths and standard input. */
  static Project.Outcome obligor(Path folder, String input, List<String> arguments) {
    return run(folder, input, java(List.of(), Main.class, arguments));
  }

  /** The command that starts a class of the tests' class path. */
  static List<String> java(List<String> options, Class<?> main, List<String> arguments) {
    return java(options, main.getName(), arguments);
  }

  /** The same for a class by its name, or a source file. */
  static List<String> java(List<String> options, String main, List<String> arguments) {
    return Stream.of(
            List.of(JAVA, "-XX:TieredStopAtLevel=1"),
            options,
            List.of("-cp", System.getProperty("java.class.path"), main),
            arguments)
        .flatMap(List::stream)
        .toList();
  }
}
