package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test the utilities example, and two people who may sign it. */
abstract class UnderReview extends InProject {
  @BeforeEach
  void handOutKeys() {
    project.utilities();
    key("dev", "-t", "ed25519", "-N", "");
    key("val", "-t", "ecdsa", "-N", "");
    allow(listed("dev"), listed("val"));
  }

  void key(String name, String... options) {
    Programs.succeed(
        project.folder(),
        Stream.concat(Stream.of("ssh-keygen", "-q", "-f", name), Stream.of(options))
            .toArray(String[]::new));
  }

  String listed(String key) {
    return listed(key + "@example.org", key);
  }

  String listed(String principalAndOptions, String key) {
    return principalAndOptions + " " + project.read(key + ".pub").strip();
  }

  void allow(String... lines) {
    project.write("signers", String.join("\n", lines) + "\n");
  }

  void fit() {
    assertThat(project.command("fit").exit()).isZero();
  }

  Project.Outcome trySigning(String role, String key, String... more) {
    return project.command(
        "sign",
        Stream.concat(Stream.of("--role", role, "--key", project.path(key)), Stream.of(more))
            .toArray(String[]::new));
  }

  Project.Outcome sign(String role, String key, String... more) {
    Project.Outcome outcome = trySigning(role, key, more);
    assertThat(outcome.exit()).as(outcome.err()).isZero();
    return outcome;
  }

  void approve() {
    fit();
    sign("developer", "dev");
    sign("validator", "val");
    isApproved();
  }

  Project.Outcome verify(String... more) {
    return project.command(
        "verify",
        Stream.concat(Stream.of("--signers", project.path("signers")), Stream.of(more))
            .toArray(String[]::new));
  }

  void isApproved() {
    Project.Outcome outcome = verify();
    assertThat(outcome.out()).as(outcome.err()).endsWith("Approved.\n");
    assertThat(outcome.exit()).isZero();
  }

  void isNotApproved(String... why) {
    Project.Outcome outcome = verify();
    assertThat(outcome.out()).as(outcome.err()).contains(why);
    assertThat(outcome.exit()).isEqualTo(Exit.WRONG);
  }

  /** The files of the register whose names end so, in order. */
  List<String> register(String ending) {
    return Stream.of(project.folder().resolve("model.signoffs").toFile().list())
        .filter(name -> name.endsWith(ending))
        .sorted()
        .map(name -> "model.signoffs/" + name)
        .toList();
  }
}
