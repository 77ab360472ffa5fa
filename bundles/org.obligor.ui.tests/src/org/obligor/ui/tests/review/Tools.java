package org.obligor.ui.tests.review;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Path;

/** Runs git and ssh-keygen. A test is skipped if its tool is not installed. */
final class Tools {
  private Tools() {}

  static void run(Path folder, String... command) throws IOException, InterruptedException {
    run(new ProcessBuilder(command).directory(folder.toFile()));
  }

  static void run(ProcessBuilder builder) throws IOException, InterruptedException {
    Process process;
    try {
      process = builder.redirectErrorStream(true).start();
    } catch (IOException e) {
      process = abort(builder.command().get(0) + " is not installed");
    }
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
  }
}
