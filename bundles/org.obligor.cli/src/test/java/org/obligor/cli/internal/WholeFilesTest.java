package org.obligor.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.obligor.tables.internal.OutputFiles;

/** Real processes that are killed, run out of room, or write into one folder. */
class WholeFilesTest extends InProject {
  private static final List<String> FILES = List.of("results", "history", "record");

  /**
   * Writes sets of files that all hold one number. Without a count, it stops in the middle of a
   * draft.
   */
  public static void main(String[] arguments) {
    Path folder = Path.of(arguments[0]);
    int count = Integer.parseInt(arguments[1]);
    for (int round = 0; round < Math.max(1, count); round++) {
      byte[] content = (ProcessHandle.current().pid() + " " + round).getBytes(UTF_8);
      try (OutputFiles files = new OutputFiles(List.of())) {
        FILES.forEach(name -> files.add(folder.resolve(name), out -> out.write(content)));
        if (count == 0) {
          files.add(
              folder.resolve("last"),
              out -> {
                System.out.println();
                System.in.read();
              });
        }
        files.commit();
      }
      System.out.println();
    }
  }

  /** Returns once it is at work. */
  private Process writer(int count) throws IOException {
    Process process =
        new ProcessBuilder(
                Programs.java(
                    List.of(), WholeFilesTest.class, List.of(project.path("out"), "" + count)))
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    assertThat(process.getInputStream().read()).isPositive();
    return process;
  }

  private String[] listing() {
    return project.folder().resolve("out").toFile().list();
  }

  private void assertTheFilesBelongTogether() {
    List<String> there = FILES.stream().filter(List.of(listing())::contains).toList();
    assertThat(there).isNotEmpty().isEqualTo(FILES.subList(0, there.size()));
    assertThat(there)
        .map(name -> project.read("out/" + name))
        .containsOnly(project.read("out/results"));
  }

  @Test
  void aKillAtAnyMomentLeavesFilesThatBelongTogether() throws Exception {
    for (int round = 0; round < 4; round++) {
      List<Process> writers = List.of(writer(Integer.MAX_VALUE), writer(Integer.MAX_VALUE));
      writers.get(0).getInputStream().readNBytes(5);
      for (Process writer : writers) {
        assertThat(writer.isAlive()).isTrue();
        writer.destroyForcibly().waitFor();
      }
      assertTheFilesBelongTogether();
    }

    assertThat(writer(1).waitFor()).isZero();
    assertThat(listing()).containsExactlyInAnyOrderElementsOf(FILES);
  }

  @Test
  void writersIntoOneFolderAllFinish() throws Exception {
    for (Process writer : List.of(writer(150), writer(100), writer(50))) {
      assertThat(writer.waitFor()).isZero();
    }

    assertTheFilesBelongTogether();
    assertThat(listing()).containsExactlyInAnyOrderElementsOf(FILES);
  }

  @Test
  void draftsStayWhileTheirWriterLivesAndGoOnceItIsDead() throws Exception {
    project.values("key name: text", "").firms("name", "A").write("out/.mine.part", "");
    Process writer = writer(0);
    try {
      project.run();
      assertThat(listing()).hasSize(7);
    } finally {
      writer.toHandle().destroyForcibly();
      writer.waitFor();
    }

    project.run();

    assertThat(listing()).containsExactlyInAnyOrder("results.csv", "run.json", ".mine.part");
  }

  @Test
  void anInterruptedWriterClearsUp() throws Exception {
    Process writer = writer(0);
    assumeTrue(writer.supportsNormalTermination());

    writer.toHandle().destroy();
    writer.waitFor();

    assertThat(listing()).isEmpty();
  }

  @Test
  void withoutRoomTheEarlierFilesStay() {
    project.utilities().command("fit");
    project.run();
    String before =
        project.read("model.fit.json")
            + project.read("out/results.csv")
            + project.read("out/run.json");

    for (String command : List.of("fit", "run")) {
      // A limit on the size of files fails a write just as a full disk does.
      List<String> limited = new ArrayList<>(List.of("sh", "-c", "ulimit -f 4; exec \"$@\"", "sh"));
      limited.addAll(
          Programs.java(
              List.of("-XX:-UsePerfData"),
              Main.class,
              List.of(command, "model.pdm", "--set", "risk_free=4%")));
      Programs.run(project.folder(), "", limited).refused(Exit.WRONG, "cannot be written");
    }

    assertThat(
            project.read("model.fit.json")
                + project.read("out/results.csv")
                + project.read("out/run.json"))
        .isEqualTo(before);
    assertThat(listing()).hasSize(2);
    assertThat(project.folder().toFile().list()).noneMatch(name -> name.startsWith("."));
  }
}
