package org.obligor.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.obligor.engine.internal.run.Monitor;

class ProgressTest extends InProject {
  @Test
  void theStatusLineMakesWayForOutput() throws IOException {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    StatusLine status = new StatusLine(new PrintStream(screen, true, UTF_8));
    status.draw();
    assertThat(screen.size()).isZero();
    status.working("Computing merton");
    status.advanced(1, 4);
    status.draw();
    status.before(screen).write("Done.".getBytes(UTF_8));
    status.draw();
    assertThat(screen.toString(UTF_8))
        .matches("\rComputing merton, 25% \\(\\d+ s\\)\r\r {27,}\rDone\\.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Reading", "Fitting", "Computing", "Writing"})
  void aStoppedRunLeavesTheEarlierResultsAndNoDraft(String stage) throws IOException {
    project.utilities().run();
    String before = project.read("out/results.csv");
    Monitor stopping =
        new Monitor() {
          private volatile boolean reached;

          @Override
          public void working(String what) {
            if (what.startsWith(stage)) {
              reached = true;
            }
          }

          @Override
          public boolean isCancelled() {
            return reached;
          }
        };
    StringWriter err = new StringWriter();
    String model = project.path("model.pdm");
    String[] line = {"run", model, "--set", "risk_free=9%", "--out", project.path("out")};
    Main.run(new PrintWriter(new StringWriter()), new PrintWriter(err), stopping, line);
    assertThat(err.toString()).isEqualToIgnoringNewLines("obligor: Stopped. No file was changed.");
    assertThat(project.read("out/results.csv")).isEqualTo(before);
    try (Stream<Path> files = Files.list(project.folder().resolve("out"))) {
      assertThat(files).noneMatch(file -> file.toString().endsWith(".part"));
    }
  }
}
