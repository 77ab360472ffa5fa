package org.obligor.report.internal.chapters;

import java.util.Arrays;
import java.util.List;
import org.obligor.engine.internal.plan.Intervals;
import org.obligor.engine.internal.plan.PdStep;
import org.obligor.engine.internal.plan.Scope;
import org.obligor.engine.internal.plan.SegmentPlan;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.model.Adjustment;
import org.obligor.model.GradeScale;
import org.obligor.model.Let;
import org.obligor.model.ModelElement;
import org.obligor.model.PdAssignment;
import org.obligor.model.PdLimit;
import org.obligor.model.Segment;
import org.obligor.report.internal.content.Block;
import org.obligor.report.internal.content.Draft;
import org.obligor.report.internal.content.Grid;
import org.obligor.report.internal.content.Markdown;
import org.obligor.report.internal.content.Text;

/** The way from a row's segment to its grade. */
record SegmentsChapter(Subject subject, Draft draft) {
  void write() {
    ModelText text = subject.text();
    List<Segment> segments = text.top(Segment.class);
    draft.say(
        "A row belongs to the first segment whose condition it meets. There it gets a PD, then the"
            + " segment's adjustments, floor and ceiling, then the model's, and last its grade. A"
            + " value is rounded to 12 significant digits before it is compared with the edges of"
            + " intervals, and those are given exactly.");
    Grid grid = new Grid().text("Segment", "Condition").number("Rows").text("Kind of PD");
    for (Segment segment : segments) {
      grid.row(
          segment.getName(),
          segment.getCondition() == null ? "otherwise" : text.formula(segment.getCondition()),
          Numbers.count(subject.rows(text.scope(segment)).count()),
          String.join("; ", subject.summary().kinds().getOrDefault(segment.getName(), List.of())));
    }
    draft.table("Segments, in the order in which they are tried", grid);
    List<String> kinds =
        subject.summary().kinds().values().stream().flatMap(List::stream).distinct().toList();
    if (kinds.size() > 1) {
      draft.notice(
          Block.Tone.CAUTION,
          Text.strong("Kinds of PD are mixed: "),
          String.join("; ", kinds),
          ". They are not strictly comparable, yet means and grades treat them alike.");
    }
    segments.forEach(this::segment);
    draft.section("Steps for all segments");
    if (subject.plan().steps().isEmpty()) {
      draft.say("The model has no adjustment, floor or ceiling outside its segments.");
    }
    steps(subject.plan().steps(), text.top(ModelElement.class), Scope.PORTFOLIO);
    draft.section("Grades");
    Intervals grades = subject.plan().grades();
    if (grades == null) {
      draft.say("The model has no grades.");
      return;
    }
    GradeScale scale = text.top(GradeScale.class).get(0);
    Markdown.write(text.doc(scale), draft);
    new Definitions(subject, draft).bands("The grade scale", grades, "Grade", scale);
  }

  private void segment(Segment segment) {
    Definitions definitions = new Definitions(subject, draft);
    draft.section("Segment " + segment.getName());
    Markdown.write(subject.text().doc(segment), draft);
    if (segment.getCondition() != null) {
      definitions.intervals(segment.getCondition());
    }
    ModelText.only(Let.class, segment.getElements())
        .forEach(let -> definitions.write(let, let.getName(), let.getValue()));
    ModelText.only(PdAssignment.class, segment.getElements())
        .forEach(start -> definitions.write(start, "pd", start.getValue()));
    SegmentPlan plan = subject.text().segment(segment);
    steps(plan.steps(), segment.getElements(), plan.scope());
  }

  private void steps(List<PdStep> steps, List<ModelElement> elements, Scope scope) {
    Definitions definitions = new Definitions(subject, draft);
    for (Adjustment adjustment : ModelText.only(Adjustment.class, elements)) {
      draft.say("The adjustment ", Text.strong(adjustment.getName()), " then replaces the PD.");
      definitions.write(adjustment, "new pd", adjustment.getValue());
    }
    Grid grid = new Grid().text("Limit", "Value").number("PDs that it changes").text("Note");
    int[] rows =
        subject.rows(scope).filter(subject.run().column(subject.plan().pd())::has).toArray();
    List<PdLimit> limits = ModelText.only(PdLimit.class, elements);
    for (PdStep step : steps) {
      if (step.isLimit()) {
        boolean floor = step.action() == PdStep.Action.FLOOR;
        long bound =
            subject
                .run()
                .read(frame -> Arrays.stream(rows).filter(row -> step.binds(frame, row)).count());
        grid.row(
            floor ? "Floor" : "Ceiling",
            step.written().isConstant()
                ? definitions.constant(step.written(), true)
                : Notation.of(step.written()),
            Numbers.count(bound),
            subject.text().note(limits, step.origin()));
      }
    }
    draft.table(
        "Limits on the PD " + (scope.isSegment() ? "in " + scope.segment() : "in all segments"),
        grid);
    limits.forEach(definitions::intervals);
  }
}
