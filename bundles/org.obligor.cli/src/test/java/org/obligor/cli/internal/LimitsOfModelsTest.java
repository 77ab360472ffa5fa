package org.obligor.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LimitsOfModelsTest extends InProject {
  @Test
  void aWindowsModelWithForeignNamesWorksInEveryCommand() {
    assumeTrue(
        System.getProperty("sun.jnu.encoding").equals("UTF-8"),
        "the locale cannot spell such paths");
    Project odd = new Project(project.folder().resolve("Mes modèles & 株 #1 100%")).utilities();
    Rows expected = odd.run();
    odd.write("données 2025.csv", odd.read("companies.csv"));
    odd.write(
        "model.pdm",
        "\uFEFF"
            + odd.read("model.pdm")
                .replace("companies.csv", "données 2025.csv")
                .replace("model Utilities", "model Énergie")
                .replaceAll("\\bnet_debt\\b", "Nettoschuldenhöhe")
                .replace("\n", "\r\n"));
    Programs.succeed(odd.folder(), "ssh-keygen", "-q", "-f", "key", "-t", "ed25519", "-N", "");
    odd.write("signers", "dev@example.org " + odd.read("key.pub"));

    assertThat(odd.run().cells()).isEqualTo(expected.cells());
    for (List<String> command :
        List.of(
            List.of("check", "--format", "sarif"),
            List.of("fit"),
            List.of("run", "--format", "xlsx"),
            List.of("explain", "Trader 25"),
            List.of("sweep", "--vary", "risk_free=1%..2%", "--steps", "1"),
            List.of("validate"),
            List.of("document", "--format", "docx"),
            List.of("diff", odd.path("model.pdm")),
            List.of("export", "--format", "xmi", "--out", odd.path("out")),
            List.of("sign", "--role", "developer", "--key", odd.path("key")),
            List.of("format"))) {
      Project.Outcome outcome =
          odd.command(command.get(0), command.stream().skip(1).toArray(String[]::new));
      assertThat(outcome.exit()).as(command + outcome.err()).isZero();
    }
    assertThat(odd.command("verify", "--signers", odd.path("signers")).out())
        .contains("dev@example.org");
    assertThat(odd.read("model.pdm")).startsWith("\uFEFF").doesNotContainPattern("(?<!\r)\n");
  }

  @Test
  void aModelPastALimitIsRefused() {
    Map.of(
            "// " + "x".repeat(16 << 20), "at most 16 MB",
            "let x = " + "(".repeat(100_000) + "1", "nested too deeply",
            "let x = 1" + " + 1".repeat(500), "too long",
            "let x = " + "- ".repeat(100_000) + "1", "too deeply")
        .forEach(
            (text, words) ->
                project.values("key name: text", text).command("run").refused(Exit.WRONG, words));
  }

  @Test
  void aFitFileIsDataOnly() {
    project.utilities();
    for (byte[] fit :
        List.of(
            HexFormat.of().parseHex("aced0005740001" + "41"),
            ("{\"format\": \"obligor-fit\", \"x\": " + "[".repeat(100_000)).getBytes(UTF_8))) {
      project
          .write("model.fit.json", fit)
          .command("run")
          .refused(Exit.WRONG, "model.fit.json", "damaged");
    }
  }

  @Test
  void runningOutOfMemoryIsOneMessageAndWritesNothing() {
    project.values("key name: text", "");
    project.write(
        "firms.csv",
        IntStream.range(0, 1_500_000)
            .mapToObj(i -> "F" + i)
            .collect(Collectors.joining("\n", "name\n", "\n")));

    Project.Outcome outcome =
        Programs.run(
            project.folder(),
            "",
            Programs.java(
                List.of("-Xmx40m", "-XX:+UseParallelGC"), Main.class, List.of("fit", "model.pdm")));

    outcome.refused(Exit.WRONG, "not enough memory", "-Xmx");
    assertThat(outcome.err()).hasLineCount(1);
    assertThat(project.folder().resolve("model.fit.json")).doesNotExist();
  }
}
