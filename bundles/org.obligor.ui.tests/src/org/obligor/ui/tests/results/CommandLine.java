package org.obligor.ui.tests.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.obligor.ui.tests.harness.Ui;

/** The obligor command of this build, in a process of its own. */
final class CommandLine {
  private CommandLine() {}

  /** Runs it in the model's folder, expects it to succeed, and gives what it printed. */
  static String on(Path model, String command, String... options) throws IOException {
    Path jar =
        Path.of(System.getProperty("obligor.root"), "bundles/org.obligor.cli/target/obligor.jar");
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    List<String> words =
        new ArrayList<>(
            List.of(java.toString(), "-jar", jar.toString(), command, model.toString()));
    words.addAll(List.of(options));
    Path printed = model.resolveSibling("printed.txt");
    Process process =
        new ProcessBuilder(words)
            .directory(model.getParent().toFile())
            .redirectErrorStream(true)
            .redirectOutput(printed.toFile())
            .start();
    try {
      Ui.waitUntil("obligor " + command + " has ended", () -> !process.isAlive());
    } finally {
      process.destroy();
    }
    String text = Files.readString(printed);
    assertThat(process.exitValue()).as(text).isZero();
    return text;
  }
}
