package org.obligor.report.internal.chapters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.obligor.engine.internal.account.PdValues;
import org.obligor.engine.internal.plan.Bin;
import org.obligor.engine.internal.plan.Intervals;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Operation;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.Range;
import org.obligor.model.Band;
import org.obligor.model.Expression;
import org.obligor.report.internal.content.Draft;
import org.obligor.report.internal.content.Grid;
import org.obligor.report.internal.content.Markdown;
import org.obligor.report.internal.content.Text;

/** Writes declarations as formulas, with their comments and the tables of their intervals. */
record Definitions(Subject subject, Draft draft) {
  void write(EObject declaration, String name, Expression value) {
    Markdown.write(subject.text().doc(declaration), draft);
    draft.formula(Text.strong(name), " = ", Notation.display(subject.text().written(value)));
    intervals(declaration);
  }

  /** All that stand in a declaration. */
  void intervals(EObject declaration) {
    for (Intervals intervals : subject.text().nodes(declaration, Intervals.class)) {
      String name =
          (intervals.value() instanceof Operation ? "x = " : "")
              + Notation.of(intervals.value()).plain();
      bands(
          "Intervals of " + name + ", line " + intervals.origin().line(),
          intervals,
          "Gives",
          declaration);
    }
  }

  void bands(String caption, Intervals intervals, String outcome, EObject declaration) {
    Run run = subject.run();
    int[] rows = subject.rows(subject.text().scope(declaration)).toArray();
    int[] places = run.read(frame -> Arrays.stream(rows).map(intervals.locator(frame)).toArray());
    List<Band> written = new ArrayList<>();
    declaration
        .eAllContents()
        .forEachRemaining(part -> written.addAll(ModelText.only(Band.class, List.of(part))));
    Collections.reverse(written);
    boolean percent = PdValues.isPd(intervals.value());
    Text name =
        intervals.value() instanceof Operation ? Text.of("x") : Notation.of(intervals.value());
    Grid grid = new Grid().text("When", outcome).number("Rows").text("Note");
    for (int i = 0; i < intervals.bands().size(); i++) {
      Bin band = intervals.bands().get(i);
      int index = i;
      grid.row(
          condition(band, name, percent),
          band.outcome().isConstant()
              ? constant(band.outcome(), false)
              : Notation.of(band.outcome()),
          Numbers.count(Arrays.stream(places).filter(place -> place == index).count()),
          subject.text().note(written, band.origin()));
    }
    boolean special = intervals.bands().stream().anyMatch(Bin.Exactly.class::isInstance);
    draft.table(
        caption + (special ? ". A single value goes before any interval that holds it" : ""), grid);
  }

  private Text condition(Bin band, Text name, boolean percent) {
    if (band instanceof Bin.Between between) {
      Range range = between.range(bound -> subject.run().single(bound).numbers()[0]);
      return Text.of(
          constant(between.low(), percent),
          range.lowIncluded() ? " ≤ " : " < ",
          name,
          range.highIncluded() ? " ≤ " : " < ",
          constant(between.high(), percent));
    }
    return band instanceof Bin.Exactly exactly
        ? Text.of(name, " = ", constant(exactly.value(), percent))
        : Text.of(name, " is missing");
  }

  /** The value in this run, and the name that it has if any. */
  Text constant(Node node, boolean percent) {
    String value = Show.exact(subject.run(), node, percent);
    return Text.of(
        node.type().kind() == Kind.NUMBER ? value.replace("infinity", "∞") : value,
        node instanceof Named named ? Text.of(" (", named.name(), ")").in(Text.Style.FAINT) : "");
  }
}
