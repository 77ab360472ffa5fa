package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * A model that was signed in sign-off format 1 and canonical form 1, with keys that no longer
 * exist. If this fails, users' approvals fail too: mend the code, and never sign the sample again.
 * A later form gets a sample of its own beside this one.
 */
class SignedSampleTest extends InProject {
  private static final Path SAMPLE =
      Project.ROOT.resolve("bundles/org.obligor.cli/src/test/resources/signed-form-1");

  @BeforeEach
  void copy() throws IOException {
    try (Stream<Path> files = Files.walk(SAMPLE)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        project.write(SAMPLE.relativize(file).toString(), Files.readAllBytes(file));
      }
    }
  }

  private Project.Outcome verify() {
    return project.command("verify", "--signers", project.path("signers"));
  }

  @Test
  void itStillVerifies() {
    Project.Outcome outcome = verify();
    assertThat(outcome.out())
        .as(outcome.err())
        .contains("digest 3e851e07ef8253f546be17ce0a34189d7546dd873166a3b970bb637e148d410d")
        .endsWith("Approved.\n");
    assertThat(outcome.exit()).isZero();
  }

  @Test
  void itStillRunsAfterFormatting() {
    assertThat(project.command("format").exit()).isZero();
    Rows results = project.run("--require-approval", "--signers", project.path("signers"));
    assertThat(results.texts("status")).doesNotContain("failed");
    // Elm: 2% × 1.25 × 1.1
    assertThat(results.numbers("pd")[4]).isCloseTo(0.0275, within(1e-12));
  }

  @Test
  void aChangedCellStillBreaksIt() {
    project.edit("factors.csv", "1,25", "1,26");
    assertThat(verify().out()).contains("Not approved", "in its tables.");
  }
}
