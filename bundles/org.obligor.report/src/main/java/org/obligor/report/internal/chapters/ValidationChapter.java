package org.obligor.report.internal.chapters;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.obligor.engine.internal.account.Assessment;
import org.obligor.engine.internal.account.Verdict;
import org.obligor.engine.internal.account.Verdicts;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Result;
import org.obligor.model.Call;
import org.obligor.model.Example;
import org.obligor.model.Let;
import org.obligor.model.ModelElement;
import org.obligor.model.Validation;
import org.obligor.report.internal.content.Block;
import org.obligor.report.internal.content.Draft;
import org.obligor.report.internal.content.Grid;
import org.obligor.report.internal.content.Markdown;
import org.obligor.report.internal.content.Text;
import org.obligor.workflow.internal.Caveats;

/** The verdicts, and the statistics behind them. */
record ValidationChapter(Subject subject, Draft draft) {
  void write() {
    Verdicts verdicts = subject.verdicts();
    int unscored = subject.summary().all().failed();
    if (!verdicts.passed()) {
      draft.notice(Block.Tone.BAD, Text.strong("Failed: "), subject.outcome(), ".");
    } else if (subject.plan().requirements().isEmpty()) {
      draft.notice(Block.Tone.CAUTION, Text.strong("No thresholds: "), subject.outcome(), ".");
    } else if (unscored > 0) {
      draft.notice(
          Block.Tone.CAUTION,
          Text.strong("Incomplete: "),
          subject.outcome(),
          ", but ",
          Words.count(unscored, "row"),
          " got no PD.");
    } else {
      draft.notice(Block.Tone.GOOD, Text.strong("Passed: "), subject.outcome(), ".");
    }
    draft.bullets(Caveats.of(subject.scoring(), verdicts));
    List<Validation> blocks = subject.text().top(Validation.class);
    blocks.forEach(block -> Markdown.write(subject.text().doc(block), draft));
    List<ModelElement> elements =
        blocks.stream().<ModelElement>flatMap(block -> block.getElements().stream()).toList();
    if (!verdicts.verdicts().isEmpty()) {
      draft.section("Verdicts");
      verdicts(Verdict.Subject.REQUIREMENT, "Requirement", elements);
      verdicts(Verdict.Subject.EXAMPLE, "Example", subject.text().top(Example.class));
    }
    List<Assessment> own =
        verdicts.assessments().stream().filter(test -> !test.standard()).toList();
    List<Let> values =
        ModelText.only(Let.class, elements).stream()
            .filter(
                let ->
                    own.stream()
                        .noneMatch(
                            test ->
                                test.name().equals(let.getName())
                                    && let.getValue() instanceof Call))
            .toList();
    if (!own.isEmpty() || !values.isEmpty()) {
      draft.section("The model's statistics");
      values(values);
      own.forEach(test -> assessment(test, elements));
    }
    draft.section("Standard statistics");
    draft.say("These are tried for every model, unless it makes the same test itself.");
    Grid skipped = new Grid().text("Statistic", "Why not");
    for (Assessment test : verdicts.assessments()) {
      if (test.standard() && test.obstacle() != null) {
        skipped.row(test.name(), test.obstacle());
      }
    }
    draft.table("Standard statistics that were not evaluated", skipped);
    verdicts.assessments().stream()
        .filter(test -> test.standard() && test.obstacle() == null)
        .forEach(test -> assessment(test, List.of()));
  }

  private void verdicts(Verdict.Subject kind, String title, List<? extends EObject> declarations) {
    Grid grid = new Grid().text(title, "Verdict", "Figures").number("Line").text("Note");
    for (Verdict verdict : subject.verdicts(kind)) {
      grid.row(
          kind == Verdict.Subject.REQUIREMENT ? Notation.formula(verdict.name()) : verdict.name(),
          verdict.passed()
              ? Text.strong("passed").in(Text.Style.GOOD)
              : Show.verdict(false, "FAILED"),
          verdict.detail(),
          verdict.origin().line(),
          subject.text().note(declarations, verdict.origin()));
    }
    draft.table(title + "s", grid);
  }

  private void values(List<Let> lets) {
    Grid grid = new Grid().text("Name", "Formula", "Value", "Note");
    for (Let let : lets) {
      Column cell = subject.verdicts().values().get(let.getName());
      Cause cause = cell == null ? null : cell.cause(0);
      grid.row(
          let.getName(),
          subject.text().formula(let.getValue()),
          cell == null
              ? ""
              : cause == null ? Show.cell(cell, Show.DIGITS) : "none: " + cause.message(),
          subject.text().note(let));
    }
    draft.table("Values of the validation", grid);
  }

  private void assessment(Assessment test, List<ModelElement> elements) {
    String name =
        test.standard() || test.isNamed()
            ? test.name()
            : test.method().name() + ", line " + test.origin().line();
    draft.subheading(name);
    if (test.isNamed()) {
      elements.stream()
          .filter(one -> subject.text().holds(one, test.origin()))
          .forEach(one -> Markdown.write(subject.text().doc(one), draft));
    }
    if (!test.standard()) {
      draft.formula(Notation.formula(test.call()));
    }
    draft.say(Notation.prose(test.method().summary()));
    if (test.obstacle() != null) {
      draft.notice(Block.Tone.CAUTION, Text.strong("Not evaluated: "), test.obstacle(), ".");
      return;
    }
    test.warnings()
        .forEach(
            warning -> draft.notice(Block.Tone.CAUTION, Text.strong("Warning: "), warning, "."));
    Grid grid = new Grid().text("Result").number("Value").text("Meaning");
    for (Result result : test.method().results()) {
      Column cell = test.results().get(result.name());
      if (cell != null) {
        grid.row(result.name(), Show.cell(cell, Show.DIGITS), Notation.prose(result.meaning()));
      }
    }
    draft.table("Results (" + name + ")", grid);
    new Exhibition(draft).write(name, test.exhibits());
  }
}
