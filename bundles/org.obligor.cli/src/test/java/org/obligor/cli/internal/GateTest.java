package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Runs the steps of the manual's workflow for CI, on a repository with an approved model. */
class GateTest extends UnderReview {
  @Test
  void anApprovedModelPasses() {
    approve();
    Programs.succeed(project.folder(), "git", "init", "-q");
    Programs.succeed(project.folder(), "git", "add", "model.pdm", "model.fit.json");
    Programs.succeed(
        project.folder(),
        "git",
        "-c",
        "user.name=Test",
        "-c",
        "user.email=test@example.org",
        "-c",
        "commit.gpgsign=false",
        "commit",
        "-qm",
        "Add a model");
    String java =
        Programs.java(List.of(), Main.class, List.of()).stream()
            .collect(Collectors.joining("' '", "'", "'"));
    project.write("obligor/obligor", "#!/bin/sh\nexec " + java + " \"$@\"\n");
    String steps =
        Pattern.compile("(?m)^ +- run: (.*)$")
            .matcher(new Project(Project.ROOT).read("docs/governance.md"))
            .results()
            .map(step -> step.group(1))
            .collect(Collectors.joining("\n"));
    String runner =
        """
        chmod +x obligor/obligor
        BASE=HEAD SIGNERS=$(cat signers) RUNNER_TEMP=obligor GITHUB_STEP_SUMMARY=summary.md
        """;

    assertThat(Programs.succeed(project.folder(), "sh", "-ec", runner + steps))
        .endsWith("Approved.\n");
    assertThat(project.read("check.sarif")).contains("2.1.0");
    assertThat(project.read("reports/junit.xml")).contains("<testcase");
    assertThat(project.read("summary.md")).contains("Utilities");
  }
}
