package org.obligor.report.internal.chapters;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.obligor.engine.internal.account.Assessment;
import org.obligor.engine.internal.account.Summary;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.plan.Scope;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Exhibit;
import org.obligor.governance.internal.meaning.Prose;
import org.obligor.report.internal.charts.Charts;
import org.obligor.report.internal.content.Block;
import org.obligor.report.internal.content.Draft;
import org.obligor.report.internal.content.Grid;
import org.obligor.report.internal.content.Markdown;
import org.obligor.report.internal.content.Text;

/** The model on one page. */
record SummaryChapter(Subject subject, Draft draft) {
  private static final int LONGEST_PURPOSE = 500;
  private static final int LONGEST_LIST = 10;
  private static final int MOST_FINDINGS = 8;

  void write() {
    Summary summary = subject.summary();
    draft.add(subject.approval().notice());
    purpose();
    draft.table(
        "The model in brief",
        Grid.facts()
            .fact("Portfolio", subject.portfolio())
            .fact(
                "Rows with a PD",
                Numbers.count(summary.all().rows() - summary.all().failed()),
                " (",
                Numbers.count(summary.all().failed()),
                " failed, ",
                Numbers.count(summary.warnings()),
                " with a warning)")
            .fact("Mean PD", Show.meanPd(summary.all().meanPd()))
            .fact(
                "Kind of PD",
                String.join(
                    "; ",
                    summary.kinds().values().stream()
                        .flatMap(List::stream)
                        .distinct()
                        .limit(LONGEST_LIST)
                        .toList()))
            .fact(
                "Segments",
                list(
                    summary.segments().stream()
                        .map(
                            group -> group.name() + " (" + Words.count(group.rows(), "row") + ")")))
            .fact(
                "Methods",
                list(
                    MethodsChapter.calls(subject.plan()).stream().map(MethodCall::name).distinct()))
            .fact(
                "Scenarios",
                list(
                    summary.scenarios().stream()
                        .map(
                            group ->
                                group.name() + " (mean PD " + Show.meanPd(group.meanPd()) + ")")))
            .fact(
                "Validation",
                Show.verdict(subject.verdicts().passed(), Words.sentence(subject.outcome())))
            .fact("Accuracy ratio", power())
            .fact("Most sensitive to", mostSensitive()));
    if (!summary.grades().isEmpty()) {
      Map<String, Integer> counts = new LinkedHashMap<>();
      summary.grades().forEach(grade -> counts.put(grade.name(), grade.rows()));
      draft.figure(
          "Rows by grade, from the lowest PDs to the highest", Charts.bars("Grade", counts));
    } else {
      new Distribution(subject.run().column(subject.plan().pd()), subject.rows(Scope.PORTFOLIO))
          .histogram(Exhibit.Heading.percent("PD"), draft);
    }
    List<String> findings =
        Stream.concat(subject.shortcomings().stream(), subject.cautions().stream()).toList();
    if (!findings.isEmpty()) {
      draft.subheading("Points to note");
      draft.bullets(Show.first(MOST_FINDINGS, findings, Chapter.LIMITATIONS));
    }
  }

  private void purpose() {
    String purpose =
        subject.prose().topics().getOrDefault(Prose.Topic.PURPOSE, subject.prose().introduction());
    Draft whole = new Draft();
    Markdown.write(purpose, whole);
    List<Block> blocks = whole.blocks();
    if (blocks.isEmpty()) {
      return;
    }
    Text more = Text.of("The purpose is stated in ", Chapter.PURPOSE.reference(), ".");
    if (blocks.get(0) instanceof Block.Paragraph first
        && first.text().plain().length() <= LONGEST_PURPOSE) {
      draft.say(
          first.text(),
          blocks.size() > 1 ? " (There is more in " + Chapter.PURPOSE.reference() + ".)" : "");
    } else if (subject.prose().topics().containsKey(Prose.Topic.PURPOSE)) {
      draft.say(more);
    }
  }

  private static String list(Stream<String> items) {
    List<String> all = items.toList();
    return String.join(", ", all.subList(0, Math.min(all.size(), LONGEST_LIST)))
        + (all.size() > LONGEST_LIST ? " and " + (all.size() - LONGEST_LIST) + " more" : "");
  }

  // Only tests of the final PD: a model's own call of discrimination may judge any score.
  private String power() {
    return list(
        subject.verdicts().assessments().stream()
            .filter(
                test ->
                    isPlain(test)
                        || Set.of("k_fold", "walk_forward").contains(test.method().name()))
            .flatMap(
                test ->
                    Stream.ofNullable(test.results().get("accuracy_ratio"))
                        .map(
                            ratio ->
                                Show.cell(ratio, Show.DIGITS)
                                    + (isPlain(test)
                                        ? " on these rows"
                                        : " out of sample (" + test.name() + ")"))));
  }

  private static boolean isPlain(Assessment test) {
    return test.method().name().equals("discrimination")
        && (test.standard() || test.call().endsWith("()"));
  }

  private String mostSensitive() {
    return subject.trials().stream()
        .filter(trial -> trial.target().kind() != Sensitivity.Sort.OF_A_STEP)
        .flatMap(
            trial ->
                Stream.ofNullable(trial.effect())
                    .filter(effect -> effect.regraded() > 0)
                    .map(effect -> Map.entry(trial, effect)))
        .max(Comparator.comparingInt(pair -> pair.getValue().regraded()))
        .map(
            pair ->
                "%s from %s to %s, which regrades %s (of the weights and named parameters in %s)"
                    .formatted(
                        pair.getKey().target().title(),
                        pair.getKey().target().from(),
                        pair.getKey().to(),
                        Words.count(pair.getValue().regraded(), "row"),
                        Chapter.SENSITIVITY.reference()))
        .orElse("");
  }
}
