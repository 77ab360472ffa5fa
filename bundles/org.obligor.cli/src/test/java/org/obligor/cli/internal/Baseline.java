package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What releases have promised, in reference/compatibility, as lines of the form "subject: fact".
 * Every recorded fact must still hold, and new ones may join. The reverse goes for a fact that
 * starts with "needs", which is a demand on users: it may go, but a recorded subject may not gain
 * one.
 */
record Baseline(Set<String> recorded) {
  /** Adds what is new to the baselines and the frozen samples. It never changes what is there. */
  static final boolean RECORDING = Boolean.getBoolean("obligor.record");

  static void check(String name, List<String> facts) throws IOException {
    Path file = Project.ROOT.resolve("reference/compatibility/" + name + ".txt");
    Baseline baseline = new Baseline(new TreeSet<>(Files.readAllLines(file)));
    assertThat(baseline.breaches(facts))
        .as("Broken promises. See docs/compatibility.md.")
        .isEmpty();
    if (RECORDING) {
      Files.writeString(file, String.join("\n", new TreeSet<>(facts)) + "\n");
    } else {
      assertThat(baseline.recorded).isNotEmpty();
    }
  }

  List<String> breaches(List<String> facts) {
    Set<String> now = Set.copyOf(facts);
    Set<String> subjects = recorded.stream().map(Baseline::subject).collect(Collectors.toSet());
    return Stream.concat(
            recorded.stream()
                .filter(fact -> !isDemand(fact) && !now.contains(fact))
                .map(fact -> "gone or changed: " + fact),
            facts.stream()
                .filter(
                    fact ->
                        isDemand(fact)
                            && !recorded.contains(fact)
                            && subjects.contains(subject(fact)))
                .map(fact -> "new demand: " + fact))
        .toList();
  }

  private static String subject(String fact) {
    return fact.substring(0, fact.indexOf(": "));
  }

  private static boolean isDemand(String fact) {
    return fact.startsWith(subject(fact) + ": needs ");
  }
}
