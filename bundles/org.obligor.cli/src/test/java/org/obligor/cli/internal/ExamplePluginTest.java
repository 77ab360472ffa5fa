package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The method of examples/plugin shows wherever a built-in one does. */
class ExamplePluginTest extends InProject {
  private static final Project EXAMPLE = new Project(Project.ROOT.resolve("examples/plugin"));
  private static final String SUMMARY = "A PD over several years, at a constant hazard.";

  @TempDir private static Path jars;

  @BeforeAll
  static void build() throws IOException {
    String listed =
        EXAMPLE
            .read("src/main/resources/META-INF/services/org.obligor.engine.method.Method")
            .strip();
    PluginJar.build(
        EXAMPLE.read("src/main/java/" + listed.replace('.', '/') + ".java"),
        jars.resolve("lifetime.jar"));
  }

  @BeforeEach
  void copy() {
    project
        .write("model.pdm", EXAMPLE.read("loans.pdm"))
        .write("loans.csv", EXAMPLE.read("loans.csv"));
  }

  @Test
  void itRunsAndIsExplainedDocumentedAndExported() {
    String plugin = "--plugin=" + jars;
    project.command("run").refused(1, "[unknown-method]");

    assertThat(project.run(plugin).numbers("pd"))
        .containsExactly(new double[] {0.0396, 0.0344793532, 0.271}, within(1e-10));
    assertThat(project.command("validate", plugin).exit()).isZero();
    assertThat(project.command("explain", "Alder", plugin).out())
        .contains("PD 3.96%", "lifetime_pd")
        .containsPattern("survival +0.9604");
    assertThat(project.command("document", plugin).exit()).isZero();
    assertThat(project.read("out/model.html"))
        .contains(SUMMARY, "Each year is as risky as the first.");
    assertThat(
            project
                .command("export", "--format", "sql", "--out", project.path("sql"), plugin)
                .exit())
        .isZero();
  }

  // The limit only keeps a server that does not answer from stopping the build.
  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void theLanguageServerCompletesAndDescribesIt() throws IOException {
    ProcessBuilder command =
        new ProcessBuilder(Programs.java(List.of(), Main.class, List.of("lsp")));
    command.environment().put("OBLIGOR_PLUGINS", jars.toString());
    Process server = command.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    try {
      LspEditor editor =
          new LspEditor(
              server.getInputStream(),
              server.getOutputStream(),
              Path.of(project.path("model.pdm")));
      editor.ask("initialize", Map.of("capabilities", Map.of()));
      String text = project.read("model.pdm");
      int line =
          text.lines().toList().indexOf("let life = lifetime_pd(one_year, years: years_left)");

      assertThat(editor.open(text)).isEmpty();
      assertThat(editor.at("completion", line, 17).findValuesAsText("newText"))
          .anyMatch(offer -> offer.startsWith("lifetime_pd"));
      assertThat(editor.at("hover", line, 17).at("/contents/value").asText()).contains(SUMMARY);
    } finally {
      server.destroy();
    }
  }
}
