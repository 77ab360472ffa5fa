package org.obligor.ui.results.internal.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PartInitException;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.account.Explanation;
import org.obligor.engine.internal.account.StepExhibits;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.run.Status;
import org.obligor.engine.internal.text.Words;
import org.obligor.ui.results.internal.desk.Desk;
import org.obligor.ui.results.internal.desk.Obligor;
import org.obligor.ui.results.internal.gallery.ExhibitPages;
import org.obligor.ui.results.internal.look.Figures;
import org.obligor.ui.results.internal.look.Span;
import org.obligor.ui.results.internal.look.ValueTree;
import org.obligor.ui.results.internal.run.Results;
import org.obligor.ui.workbench.Ids;

/** Every step from the selected obligor's inputs to its grade. */
public final class ExplanationView extends ModelView {
  private @Nullable ValueTree tree;
  private @Nullable Obligor asked;
  private List<Span> heading = List.of();

  @Override
  protected void createContent(Composite parent) {
    tree = new ValueTree(parent, this::jump);
  }

  @Override
  protected void clear() {
    requireNonNull(tree).show(List.of(), List.of());
  }

  @Override
  protected void setOutOfDate(boolean outOfDate) {
    requireNonNull(tree).setOutOfDate(outOfDate);
  }

  @Override
  protected String purpose() {
    return "Select an obligor in Results to see here every step from its inputs to its grade.";
  }

  @Override
  protected void refresh() {
    super.refresh();
    if (!Objects.equals(asked, Desk.get().obligor().orElse(null))) {
      reload();
    }
  }

  @Override
  protected Function<Monitor, Runnable> prepare(Results results) {
    Obligor obligor = Desk.get().obligor().orElse(null);
    asked = obligor;
    Run run = results.run();
    return monitor -> {
      OptionalInt row = Obligor.rowIn(run, obligor);
      if (row.isEmpty()) {
        String why =
            obligor == null
                ? "The portfolio has no rows."
                : name(obligor.key()) + " is not in this run. Select another obligor in Results.";
        return () -> fill(List.of(Span.plain(why)), "", List.of());
      }
      Explanation explanation = Explanation.of(run, row.getAsInt());
      // A gap that did no harm, as in a column of another segment, must not look like a fault.
      ValueTree.Stress gap =
          switch (explanation.status()) {
            case OK -> ValueTree.Stress.NONE;
            case WARNING -> ValueTree.Stress.CAUTION;
            case FAILED -> ValueTree.Stress.ALARM;
          };
      List<ValueTree.Line> lines =
          explanation.sections().stream()
              .map(
                  section -> ValueTree.Line.heading(section.title(), lines(section.entries(), gap)))
              .toList();
      List<Span> spans = new ArrayList<>(heading(explanation));
      if (!StepExhibits.of(run, row.getAsInt()).isEmpty()) {
        spans.add(1, Span.plain("   "));
        spans.add(2, Span.link("Charts and tables", this::showCharts));
      }
      return () -> fill(spans, name(explanation.key()), lines);
    };
  }

  private void showCharts() {
    try {
      if (getSite().getPage().showView(Ids.CHARTS_VIEW) instanceof GalleryView charts) {
        charts.turnTo(ExhibitPages.OBLIGOR);
      }
    } catch (PartInitException e) {
      ILog.get().error("Cannot show the charts", e);
    }
  }

  // The heading gives way when the results are out of date, so the tree names the obligor too.
  private void fill(List<Span> spans, String obligor, List<ValueTree.Line> lines) {
    heading = spans;
    requireNonNull(tree).show(List.of(obligor, "Value", "How"), lines);
  }

  @Override
  protected List<Span> caption(Results results) {
    return heading;
  }

  private static String name(List<String> key) {
    return Words.oneLine(String.join(" ", key));
  }

  private static List<Span> heading(Explanation explanation) {
    String verdict =
        explanation.status() == Status.FAILED
            ? "no PD"
            : "PD "
                + Figures.pd(explanation.pd())
                + (explanation.grade().isEmpty() ? "" : ", grade " + explanation.grade());
    String about =
        Stream.of(
                explanation.segment().isEmpty() ? "" : "Segment " + explanation.segment(),
                String.join("; ", explanation.kinds()),
                explanation.message().isEmpty() ? explanation.place() : "")
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(" · "));
    return List.of(
        Span.bold(name(explanation.key()) + ": " + verdict),
        Span.plain(about.isEmpty() ? "" : "\n" + about),
        Span.plain(explanation.message().isEmpty() ? "" : "\n" + explanation.message()));
  }

  private static List<ValueTree.Line> lines(List<Explanation.Entry> entries, ValueTree.Stress gap) {
    return entries.stream()
        .map(
            entry ->
                new ValueTree.Line(
                    entry.name(),
                    Figures.grouped(entry.value()),
                    entry.note(),
                    switch (entry.mark()) {
                      case NONE -> ValueTree.Stress.NONE;
                      case IMPUTED, LIMITED -> ValueTree.Stress.CAUTION;
                      case GAP -> gap;
                    },
                    entry.origin().line(),
                    lines(entry.parts(), gap)))
        .toList();
  }
}
