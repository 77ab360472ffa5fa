package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatCommandTest extends InProject {
  private static final String UNTIDY = "language 1\nmodel   Größe version \"1\"\n";
  private static final String TIDY = "language 1\n\nmodel Größe version \"1\"\n";

  @Test
  void checkNamesUntidyFilesAndChangesNone() {
    project.write("model.pdm", UNTIDY).write("tidy.pdm", TIDY);
    Project.Outcome outcome = project.command("format", "--check", project.path("tidy.pdm"));
    assertThat(outcome.exit()).isEqualTo(Exit.WRONG);
    assertThat(outcome.out()).contains("model.pdm is not formatted").doesNotContain("tidy.pdm");
    assertThat(project.read("model.pdm")).isEqualTo(UNTIDY);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void keepsEncodingMarkAndLineEnds(String encoding) {
    Function<String, byte[]> saved =
        text -> ('\uFEFF' + text.replace("\n", "\r\n")).getBytes(Charset.forName(encoding));
    assertThat(project.write("model.pdm", saved.apply(UNTIDY)).command("format").exit()).isZero();
    assertThat(project.folder().resolve("model.pdm")).hasBinaryContent(saved.apply(TIDY));
    assertThat(project.command("format", "--check").exit()).isZero();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsLinksAndPermissions() throws IOException {
    Path real = project.write("real.pdm", UNTIDY).folder().resolve("real.pdm");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-rw----"));
    Path link = Files.createSymbolicLink(project.folder().resolve("model.pdm"), real);
    assertThat(project.command("format").exit()).isZero();
    assertThat(link).isSymbolicLink();
    assertThat(project.read("real.pdm")).isEqualTo(TIDY);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rw-rw----");
    assertThat(project.folder().toFile().list()).containsOnly("real.pdm", "model.pdm");
  }

  @Test
  void aBrokenOrAbsentFileStopsOnlyItself() {
    project.write("model.pdm", UNTIDY + "let x =").write("other.pdm", UNTIDY);
    project
        .command("format", project.path("absent.pdm"), project.path("other.pdm"))
        .refused(Exit.WRONG, "model.pdm:3:", "no such file");
    assertThat(project.read("model.pdm")).isEqualTo(UNTIDY + "let x =");
    assertThat(project.read("other.pdm")).isEqualTo(TIDY);
  }
}
