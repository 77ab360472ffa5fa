package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The example of climate scenarios. */
class ClimateExampleTest extends InProject {
  @BeforeEach
  void copyExample() throws IOException {
    project.example("climate");
  }

  @Test
  void itPassesItsOwnValidation() throws IOException {
    assertThat(project.command("check").out()).startsWith("0 errors and 0 warnings");
    assertThat(Validated.of(project).value("impact.scenario").asText())
        .isEqualTo("DelayedTransition");
  }

  @Test
  void fasterPoliciesHurtMoreAndTheDelayHurtsOnlyLater() {
    Rows results = project.run();
    assertThat(results.texts("status")).containsOnly("ok");
    assertThat(
            Stream.of(
                    "pd",
                    "pd.CurrentPolicies",
                    "pd.Below2Degrees",
                    "pd.NetZero2050",
                    "pd.DelayedTransition")
                .map(column -> Arrays.stream(results.numbers(column)).sum())
                .toList())
        .isSorted()
        .doesNotHaveDuplicates();
    Rows early = project.run("--set", "stress_year=2026");
    early.assertClose(
        "pd.DelayedTransition", early.numbers("pd.CurrentPolicies"), Rows.relative(0.01));
  }

  @Test
  void theDocumentSaysWhichFormWasUsed() throws IOException {
    project.edit("model.pdm", ",\n  form: \"uncompensated\")", ")");
    assertThat(project.command("document", "--format", "html").exit()).isZero();
    assertThat(project.read("out/model.html").replaceAll("(<[^>]*>|\\s|\"|&quot;)+", " "))
        .contains(
            "form compensated default",
            "weighting poisson default",
            "Change in PD across the obligors");
  }
}
