package org.obligor.report.internal.chapters;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.obligor.engine.internal.account.Explanation;
import org.obligor.engine.internal.account.StepExhibits;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.plan.SegmentPlan;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.run.Status;
import org.obligor.report.internal.content.Draft;
import org.obligor.report.internal.content.Grid;
import org.obligor.report.internal.content.Text;

/** One obligor's explanation, and what the methods show of it and of one in each other segment. */
record ExampleChapter(Subject subject, Draft draft) {
  private static final Set<String> ASIDES =
      Set.of("Other inputs", "Values that this PD does not use");
  private static final int DEEPEST_INDENT = 6;

  void write() {
    Explanation explanation = Explanation.of(subject.run(), subject.example().row());
    String key = subject.key(subject.example().row());
    draft.say(
        subject.example().why(),
        " Only what its PD uses is shown. Values are in base units, and rounded to six digits."
            + " Lines are those of ",
        Chapter.TEXT.reference(),
        ".");
    draft.plain(
        Grid.facts()
            .fact("Obligor", key, " (", explanation.place(), ")")
            .fact("Segment", explanation.segment())
            .fact(
                "PD",
                explanation.status() == Status.FAILED
                    ? ""
                    : Show.pd(explanation.pd())
                        + " ("
                        + String.join("; ", explanation.kinds())
                        + ")")
            .fact("Grade", explanation.grade())
            .fact(
                explanation.status() == Status.FAILED ? "Failed" : "Warning",
                explanation.message()));
    Grid grid = new Grid().text("Step").number("Value", "Line").text("How");
    for (Explanation.Section section : explanation.sections()) {
      if (ASIDES.contains(section.title())) {
        continue;
      }
      grid.group(section.title());
      section.entries().forEach(entry -> add(grid, entry, 0, 0));
    }
    draft.table("From the inputs of " + key + " to its PD", grid);
    exhibits(subject.example().row(), "It is the obligor that is worked through above.");
    Run run = subject.run();
    Column segments = run.column(ResultColumn.Role.SEGMENT);
    for (SegmentPlan segment : run.plan().segments()) {
      IntPredicate inside = row -> segments.spell(row).equals(segment.name());
      if (!inside.test(subject.example().row())) {
        int row = ExampleRow.typical(run, inside).row();
        if (inside.test(row)) {
          exhibits(
              row,
              "It stands for its segment: it has the median PD there, of the rows without a warning"
                  + " or exclusion if there are any.");
        }
      }
    }
  }

  private void exhibits(int row, String why) {
    Run run = subject.run();
    List<StepExhibits> steps = StepExhibits.of(run, row);
    if (steps.isEmpty()) {
      return;
    }
    String key = subject.key(row);
    draft.section(
        "Charts and tables of "
            + key
            + run.segment(row).map(segment -> ", segment " + segment.name()).orElse(""));
    double pd = run.column(run.plan().pd()).numbers()[row];
    draft.say(key, Double.isNaN(pd) ? " has no PD. " : " has a PD of " + Show.pd(pd) + ". ", why);
    for (StepExhibits step : steps) {
      new Exhibition(draft)
          .write(key + "; " + Show.step(step.step(), "", step.origin()), step.exhibits());
    }
  }

  private static void add(Grid grid, Explanation.Entry entry, int depth, int lineAbove) {
    int line = entry.origin().line();
    grid.indented(
        Math.min(depth, DEEPEST_INDENT),
        entry.name().replaceFirst("^-> ", "→ "),
        entry.value(),
        line == lineAbove || line == 0 ? "" : String.valueOf(line),
        entry.mark() == Explanation.Mark.NONE ? entry.note() : Text.strong(entry.note()));
    entry.parts().forEach(part -> add(grid, part, depth + 1, line));
  }
}
