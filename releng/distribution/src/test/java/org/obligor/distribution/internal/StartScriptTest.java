package org.obligor.distribution.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs bin/obligor, unpacked by tar, with a script in the place of Java that prints its arguments.
 */
@DisabledOnOs(OS.WINDOWS)
class StartScriptTest {
  private static final String JAVA =
      """
      #!/bin/sh
      for word; do
        case $word in
          -fullversion) echo "openjdk full version \\"$VERSION\\"" >&2; exit ;;
          -XX:ArchiveClassesAtExit=*) echo classes >"${word#*=}"; exit ${TRAINING:-0} ;;
        esac
      done
      printf '%s\\n' "$@"
      """;

  @TempDir Path folder;

  @BeforeEach
  void install() throws Exception {
    Archive files =
        CommandLineFiles.launcher(Path.of(System.getProperty("obligor.root")), new byte[0])
            .inFolder("my tools");
    files.put("jdk/bin/java", JAVA);
    Files.write(folder.resolve("cli.tar.gz"), files.tarGz(Instant.EPOCH));
    assertThat(
            shell("tar xzf cli.tar.gz && mkdir links && ln -s '../my tools/bin/obligor' links/o"))
        .isEmpty();
  }

  private String shell(String line) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-c", line).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().keySet().retainAll(Set.of("PATH"));
    builder.environment().putAll(Map.of("JAVA_HOME", folder + "/jdk", "VERSION", "17.0.2+8"));
    return new String(builder.start().getInputStream().readAllBytes(), UTF_8);
  }

  @Test
  void argumentsArriveWholeThroughALink() throws Exception {
    assertThat(shell("links/o run 'a b' '*' ''"))
        .endsWith("/my tools/lib/obligor.jar\nrun\na b\n*\n\n");
  }

  @Test
  void bashCompletesValuesAsTheManualSpellsThem() throws Exception {
    Files.writeString(
        folder.resolve("completion"),
        CommandLineFiles.completion()
            + """
            COMP_LINE='obligor document --format p' COMP_WORDS=($COMP_LINE) COMP_CWORD=3
            _complete_obligor; echo "${COMPREPLY[@]}"
            """);
    assertThat(shell("bash completion 2>/dev/null")).isEqualTo("pdf\n");
  }

  @Test
  void anOldOrAbsentJavaGetsOneLine() throws Exception {
    assertThat(shell("VERSION=1.8.0_402-b06 links/o; echo $?"))
        .matches("obligor: .* is Java 1.8.0_402-b06. Install Java 17 or later.*\n1\n");
    assertThat(shell("JAVA_HOME=none links/o; echo $?"))
        .matches("obligor: there is no none/bin/java. Install Java 17 or later.*\n1\n");
  }

  @Test
  void eachJavaGetsTheOptionsItKnowsAndClassesOfItsOwn() throws Exception {
    assertThat(shell("XDG_CACHE_HOME=cache links/o"))
        .containsPattern("SharedArchiveFile=cache/obligor/cli/\\w+/classes-17")
        .doesNotContain("unsafe");
    assertThat(shell("XDG_CACHE_HOME=cache VERSION=25-ea+3 links/o"))
        .contains("/classes-25", "--sun-misc-unsafe-memory-access=allow");
  }

  @ParameterizedTest
  @ValueSource(strings = {"JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"})
  void theUsersCollectorIsTheOnlyOne(String variable) throws Exception {
    assertThat(shell(variable + "=-Xmx1g links/o")).contains("UseParallelGC");
    assertThat(shell(variable + "='-Xmx1g -XX:+UseG1GC' links/o")).doesNotContain("UseParallelGC");
  }

  @ParameterizedTest
  @ValueSource(strings = {"HOME=", "HOME=cli.tar.gz", "HOME=a:b", "HOME=. TRAINING=1"})
  void itStartsQuietlyWithoutAnArchiveOfClasses(String environment) throws Exception {
    assertThat(shell(environment + " links/o run"))
        .startsWith("-D")
        .endsWith("\nrun\n")
        .doesNotContain("SharedArchiveFile");
  }
}
