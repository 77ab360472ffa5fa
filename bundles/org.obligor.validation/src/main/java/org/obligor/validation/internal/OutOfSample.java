package org.obligor.validation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.obligor.engine.method.Evidence;
import org.obligor.engine.method.Evidence.Refit;
import org.obligor.engine.method.Exhibit.Heading;
import org.obligor.engine.method.Exhibit.Table;
import org.obligor.engine.method.Findings;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.validation.internal.maths.Discrimination;

/** Refits a model for each of some groups of rows, and judges the PDs that they get, pooled. */
final class OutOfSample {
  static final Result IN_SAMPLE =
      Result.number(
          "in_sample_accuracy_ratio", Power.SIGNED, "That of the run's own PDs, on the same rows.");
  static final Result UNSCORED =
      Result.number(
          "unscored",
          Range.NOT_NEGATIVE,
          "The rows that got no PD from their refitted model, and are in no figure.");
  static final String REFITS =
      "Every step that learns is fitted anew, imputation included. What the author chose after"
          + " seeing all the data, such as factors and shapes, is not.";
  static final String FAILURES =
      "Rows that get no PD are counted in a warning, with a cause. If a whole %s gets none, there"
          + " is no figure.";

  /** Which rows a group's model may learn from. */
  interface Rule {
    boolean learns(int scoredGroup, int groupOfRow);
  }

  private final Evidence run;
  private final Findings findings;
  private final Grouping grouping;

  OutOfSample(Evidence run, Findings findings, Grouping grouping) {
    this.run = run;
    this.findings = findings;
    this.grouping = grouping;
  }

  static void requireLearning(Evidence run) {
    if (!run.learns()) {
      throw new MethodException(
          "the model learns nothing from data, so there is nothing to fit anew; see"
              + " discrimination");
    }
  }

  /** Groups without a case are not fitted for. */
  void judge(Cases cases, Rule rule) {
    List<Cases> groups = cases.split(grouping);
    int[] scored =
        IntStream.range(0, groups.size()).filter(i -> groups.get(i).size() > 0).toArray();
    List<Refit> refits =
        run.refit(Arrays.stream(scored).mapToObj(group -> sample(group, rule)).toList());
    double[] pooled = new double[run.size()];
    List<List<Object>> table = new ArrayList<>();
    for (int i = 0; i < scored.length; i++) {
      String name = grouping.names().get(scored[i]);
      Cases group = groups.get(scored[i]);
      double[] pds = refits.get(i).pds();
      group.rows().forEach(row -> pooled[row] = pds[row]);
      Cases failed = group.where(row -> Double.isNaN(pds[row]));
      reportFailures(name, group, failed, refits.get(i));
      Cases judged = group.where(row -> !Double.isNaN(pds[row]));
      table.add(
          List.of(
              name, judged.size(), judged.defaults(), failed.size(), judged.accuracyRatio(pds)));
    }
    Cases judged = cases.where(row -> !Double.isNaN(pooled[row]));
    report(judged.power(pooled), judged.power(run.pds()), table);
    findings.set(UNSCORED, cases.size() - judged.size());
    ParameterStability.report(refits, findings);
  }

  private boolean[] sample(int group, Rule rule) {
    boolean[] sample = new boolean[run.size()];
    for (int row = 0; row < sample.length; row++) {
      sample[row] = rule.learns(group, grouping.of(row));
    }
    return sample;
  }

  private void reportFailures(String name, Cases group, Cases failed, Refit refit) {
    if (failed.size() == 0) {
      return;
    }
    String place = grouping.heading().toLowerCase(Locale.ROOT) + " " + name;
    // The first by its words, since the first by its row would depend on their order.
    String cause =
        failed.rows().mapToObj(refit::failure).min(Comparator.naturalOrder()).orElseThrow();
    if (failed.size() == group.size()) {
      throw new MethodException("no row of " + place + " got a PD: " + cause);
    }
    findings.warn(
        "in %s, %s with %s got no PD and cannot count; one cause: %s"
            .formatted(
                place,
                Phrases.count(failed.size(), "row"),
                Phrases.count(failed.defaults(), "default"),
                cause));
  }

  private void report(Discrimination power, Discrimination inSample, List<List<Object>> table) {
    Power.report(power, run, findings);
    findings.set(IN_SAMPLE, inSample.accuracyRatio());
    if (power.auc() < 0.5) {
      findings.warn("the AUC is below one half: out of sample, the PDs rank no better than chance");
    }
    findings.show(
        new Table(
            "Out of sample, by " + grouping.heading().toLowerCase(Locale.ROOT),
            List.of(
                Heading.text(grouping.heading()),
                Heading.count("Rows"),
                Heading.count("Defaults"),
                Heading.count("Unscored"),
                Heading.percent("Accuracy ratio")),
            table));
    Power.draw(
        List.of(Map.entry("Out of sample", power), Map.entry("In sample", inSample)), findings);
  }
}
