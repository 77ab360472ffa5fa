package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Methods from a separate jar, which the grammar knows nothing of. */
class PluginTest extends InProject {
  private static final String HEAD = "package bank; import org.obligor.engine.method.*;\n";

  private String jar(String body) throws IOException {
    return PluginJar.build(HEAD + body, project.folder().resolve("bank.jar")).toString();
  }

  @Test
  void aFormulaIsCheckedRunAndExplained() throws IOException {
    String jar =
        jar(
            """
            public class Halves implements Formula {
              static final Argument OF = Argument.probability("of", "A PD.");
              static final Result HALF = Result.pd("half", Measure.RISK_NEUTRAL, "Half of it.");
              static final Result BOTH = Result.series("both", "Both halves.");
              public Declaration declaration() { return Declaration.of("halves", "Halves a PD.").arguments(OF).results(HALF, BOTH).build(); }
              public void compute(Row row) {
                double half = row.number(OF) / 2;
                if (half == 0.25) throw new IllegalStateException("a bug");
                row.set(HALF, half == 0 ? Double.NaN : half);
                row.set(BOTH, new double[] {half, half});
              }
            }
            """);
    project
        .firms("x", "0.2", "0.5", "0", "7")
        .model(
            "x: number",
            "let h = halves(of: x) let whole = sum(h.both) segment All otherwise { pd = h }");
    project.command("run").refused(1, "[unknown-method]");
    Rows results = project.run("--plugin", jar);
    results.assertNumbers("pd", 0.1, GAP, GAP, GAP);
    results.assertNumbers("whole", 0.2, GAP, GAP, GAP);
    assertThat(String.join("\n", results.texts("message")))
        .contains("a bug", "came out as undefined", "of (x) is 700%, but must be from 0 to 100%");
    assertThat(project.command("explain", "1", "--plugin", jar).out())
        .contains("risk-neutral", "-> half");
    assertThat(Project.obligor("methods", "--plugin", project.folder().toString()).out())
        .contains("Halves a PD.");
  }

  @Test
  void aRefitWantsOnlyWhatThePdRestsOn() throws IOException {
    String jar =
        jar(
            """
            public class Probe implements Estimator {
              static final Argument X = Argument.probability("x", "");
              static final Result READ = Result.number("read", ""), UNREAD = Result.number("unread", "");
              public Declaration declaration() { return Declaration.of("probe", "").arguments(X).results(READ, UNREAD).build(); }
              public Parameters fit(Sample sample) { return Parameters.NONE.with("one", 1); }
              public RowFunction apply(Parameters fitted) {
                return row -> {
                  double x = row.number(X);
                  row.set(READ, row.wants(READ) && !row.wants(UNREAD) ? 1 - x : x);
                  row.set(UNREAD, 7);
                };
              }
            }
            """);
    project
        .firms("id,x,bad", "a,0.1,no", "b,0.2,no", "c,0.8,yes", "d,0.9,yes")
        .model(
            "key id: text x: number outcome bad: flag",
            """
            let probed = probe(x)
            segment All otherwise { pd = probed.read }
            validation {
              let folds = k_fold(folds: 2)
              require folds.in_sample_accuracy_ratio == 1 and folds.accuracy_ratio == -1
            }
            """);
    project.run("--plugin", jar).assertNumbers("probed.unread", 7, 7, 7, 7);
    assertThat(project.command("validate", "--plugin", jar).out()).contains("1 passed, 0 failed");
  }

  @Test
  void aFitCanSeeTheRestOfTheChain() throws IOException {
    String jar =
        jar(
            """
            public class Rescale implements Estimator {
              static final Argument PD = Argument.probability("pd", "");
              static final Argument MEAN = Argument.probability("mean", "").with(Argument.Trait.CONSTANT, Argument.Trait.FOR_FITTING);
              static final Result SCALED = Result.adjustedPd("pd", PD, "");
              public Declaration declaration() { return Declaration.of("rescale", "").arguments(PD, MEAN).results(SCALED).looksDownstream().build(); }
              public RowFunction apply(Parameters fitted) { double factor = fitted.number("factor"); return row -> row.set(SCALED, factor * row.number(PD)); }
              public Parameters fit(Sample sample) {
                double low = 0, high = 10;
                for (int i = 0; i < 60; i++) {
                  double[] pds = sample.finalPds(apply(Parameters.NONE.with("factor", (low + high) / 2)));
                  if (java.util.Arrays.stream(pds).average().orElseThrow() < sample.numbers(MEAN)[0]) low = (low + high) / 2; else high = (low + high) / 2;
                }
                return Parameters.NONE.with("factor", low);
              }
            }
            """);
    project
        .firms("big,x", "yes,0.001", "yes,0.02", "no,0.01", "no,0.03")
        .model(
            "big: flag x: number",
            """
            segment Big when big { pd = rescale(x, mean: 3%) }
            segment Small otherwise { pd = rescale(x, mean: 4%) }
            floor 1%
            """);
    project.run("--plugin", jar).assertNumbers("pd", 0.01, 0.05, 0.02, 0.06);
    assertThat(project.command("fit", "--plugin", jar).exit()).isZero();
    project
        .write("model.pdm", project.read("model.pdm").replace("floor 1%", "floor 2%"))
        .command("run", "--plugin", jar)
        .refused(1, "does not belong");
  }

  @Test
  void aJarThatCannotServeIsRefused() throws IOException {
    String jar =
        jar(
            """
            public class Rival implements Formula {
              public Declaration declaration() { return Declaration.of("merton", "").results(Result.number("pd", "")).build(); }
              public void compute(Row row) {}
            }
            """);
    Project.obligor("methods", "--plugin", jar).refused(1, "Two methods are called merton");
    Project.obligor("methods", "--plugin", project.write("text.jar", "no jar").path("text.jar"))
        .refused(1, "no jar");
    Project.obligor("methods", "--plugin", project.path("absent.jar")).refused(1, "no such file");
  }
}
