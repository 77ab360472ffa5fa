package org.obligor.report.internal.chapters;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.account.Summary;
import org.obligor.engine.internal.account.Verdict;
import org.obligor.engine.internal.account.Verdicts;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.plan.Scope;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.text.Words;
import org.obligor.governance.internal.meaning.Prose;
import org.obligor.governance.internal.ssh.AllowedSigners;
import org.obligor.workflow.internal.Caveats;
import org.obligor.workflow.internal.FitFile;
import org.obligor.workflow.internal.History;
import org.obligor.workflow.internal.Scoring;

/**
 * All that the chapters draw on, each thing computed once.
 *
 * @param example the row that is worked through
 * @param history null unless one is asked for
 */
public record Subject(
    Scoring scoring,
    Summary summary,
    Verdicts verdicts,
    Prose prose,
    ApprovalState approval,
    List<Sensitivity.Trial> trials,
    ExampleRow example,
    ModelText text,
    @Nullable History history) {

  public static Subject of(
      Scoring scoring,
      @Nullable AllowedSigners signers,
      @Nullable String obligor,
      List<LocalDate> dates,
      Monitor monitor) {
    Run run = scoring.run();
    ExampleRow example =
        obligor == null ? ExampleRow.typical(run) : ExampleRow.named(scoring, obligor);
    ApprovalState approval = ApprovalState.of(scoring, signers);
    History history = dates.isEmpty() ? null : new History(run, dates, monitor);
    return new Subject(
        scoring,
        Summary.of(run),
        Verdicts.of(run, monitor),
        Prose.of(scoring.model().compiled()),
        approval,
        run.under(monitor, () -> new Sensitivity(scoring, monitor).trials()),
        example,
        new ModelText(scoring.model().compiled().parsed(), run.plan()),
        history);
  }

  Run run() {
    return scoring.run();
  }

  Plan plan() {
    return run().plan();
  }

  /** Sentences on failed checks and missing sections. */
  public List<String> shortcomings() {
    List<String> sentences = new ArrayList<>();
    if (!verdicts.passed()) {
      sentences.add("The validation fails: " + outcome() + ".");
    }
    if (!prose.missing().isEmpty()) {
      sentences.add(
          "The model lacks these sections of prose: "
              + Words.all(prose.missing().stream().map(Prose.Topic::title).toList())
              + ".");
    }
    return sentences;
  }

  /** "2 of 3 requirements and 1 of 1 example hold". */
  String outcome() {
    return count(Verdict.Subject.REQUIREMENT, "requirement")
        + "; "
        + count(Verdict.Subject.EXAMPLE, "example");
  }

  private String count(Verdict.Subject kind, String noun) {
    List<Verdict> all = verdicts(kind);
    return all.isEmpty()
        ? "no " + noun + " is stated"
        : all.stream().filter(Verdict::passed).count()
            + " of "
            + Words.count(all.size(), noun)
            + " met";
  }

  List<Verdict> verdicts(Verdict.Subject kind) {
    return verdicts.verdicts().stream().filter(verdict -> verdict.subject() == kind).toList();
  }

  /** Sentences on the run and its validation. */
  List<String> cautions() {
    return Stream.of(Caveats.of(scoring, verdicts), warnedRows(), summary.notes(), scoring.notes())
        .flatMap(List::stream)
        .toList();
  }

  private List<String> warnedRows() {
    return summary.firstWarned().stream()
        .limit(1)
        .map(
            first ->
                Words.sentence(
                    Words.count(summary.warnings(), "row")
                        + " got a PD with a warning; see the results. The first is "
                        + first))
        .toList();
  }

  /** Where the fitted parameters came from. */
  String fitInWords() {
    FitFile stored = scoring.stored();
    if (plan().fittedSteps().isEmpty()) {
      return "The model learns nothing from data.";
    }
    return stored == null
        ? scoring.fitInWords()
        : "Frozen in " + Show.name(stored.file()) + "; nothing was learned in this run.";
  }

  /** "37 rows from companies.csv, as of 2025-06-30". */
  String portfolio() {
    return Words.count(run().size(), "row")
        + " from "
        + Show.name(scoring.inputs().get(0).file())
        + run().valuation().map(date -> ", as of " + date).orElse("");
  }

  String key(int row) {
    return String.join(" ", run().key(row)).strip();
  }

  /** The rows of a segment or of the portfolio. */
  IntStream rows(Scope scope) {
    double[] member = run().column(scope.member()).numbers();
    return IntStream.range(0, member.length).filter(row -> member[row] == 1);
  }
}
