package org.obligor.ui.results.internal.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obligor.engine.internal.account.Assessment;
import org.obligor.engine.internal.account.Verdict;
import org.obligor.engine.internal.account.Verdicts;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Cells;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.plan.CallResult;
import org.obligor.engine.internal.plan.Origin;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Statistic;
import org.obligor.ui.results.chart.Chart;
import org.obligor.ui.results.internal.gallery.ExhibitPages;
import org.obligor.ui.results.internal.gallery.Page;
import org.obligor.ui.results.internal.look.Figures;
import org.obligor.ui.results.internal.look.Span;
import org.obligor.ui.results.internal.look.ValueTree.Line;
import org.obligor.ui.results.internal.look.ValueTree.Stress;

/** Lays out a validation: the verdicts, then each statistic, then the fitted steps. */
final class ValidationPages {
  private static final int DIGITS = 6;

  private ValidationPages() {}

  static List<Page> of(Plan plan, Verdicts verdicts, List<String> caveats) {
    List<Page> pages = new ArrayList<>();
    pages.add(overview(plan, verdicts, caveats));
    evaluated(verdicts).map(ValidationPages::page).forEach(pages::add);
    ExhibitPages.ofSteps(verdicts.steps()).ifPresent(pages::add);
    List<Page> leftOut = notEvaluated(verdicts).map(ValidationPages::excuse).toList();
    if (!leftOut.isEmpty()) {
      pages.add(Page.over("Not evaluated", leftOut));
    }
    return pages;
  }

  private static Stream<Assessment> evaluated(Verdicts verdicts) {
    return verdicts.assessments().stream().filter(found -> found.obstacle() == null);
  }

  static Stream<Assessment> notEvaluated(Verdicts verdicts) {
    return verdicts.assessments().stream().filter(found -> found.obstacle() != null);
  }

  private static Page overview(Plan plan, Verdicts verdicts, List<String> caveats) {
    List<Line> lines =
        Stream.of(
                Line.heading("Requirements", judged(verdicts, Verdict.Subject.REQUIREMENT)),
                Line.heading("Examples", judged(verdicts, Verdict.Subject.EXAMPLE)),
                Line.heading(
                    "Caveats",
                    caveats.stream()
                        .map(text -> leaf("caveat", "", text, Stress.CAUTION, Origin.NONE))
                        .toList()),
                Line.heading(
                    "Statistics",
                    Stream.concat(
                            evaluated(verdicts).map(ValidationPages::headline),
                            values(plan, verdicts))
                        .toList()),
                Line.heading("Warnings", warnings(verdicts)),
                Line.heading(
                    "Not evaluated", notEvaluated(verdicts).map(ValidationPages::reason).toList()))
            .filter(heading -> !heading.parts().isEmpty())
            .toList();
    return new Page(
        "Verdicts",
        List.of(),
        new Page.Listed(List.of("Test", "Outcome", "Detail"), lines),
        0,
        List.of());
  }

  private static List<Line> judged(Verdicts verdicts, Verdict.Subject subject) {
    return verdicts.verdicts().stream()
        .filter(verdict -> verdict.subject() == subject)
        .map(
            verdict ->
                leaf(
                    Words.oneLine(verdict.name()),
                    verdict.passed() ? "passed" : "FAILED",
                    verdict.detail(),
                    verdict.passed() ? Stress.GOOD : Stress.ALARM,
                    verdict.origin()))
        .toList();
  }

  /** A statistic stands for its first result, as it does in a model. */
  private static Line headline(Assessment found) {
    String first = found.method().results().get(0).name();
    Column cell = found.results().get(first);
    return leaf(title(found), cell == null ? "" : spell(cell), first, Stress.NONE, found.origin());
  }

  /** Each once, with the statistics that gave it. */
  private static List<Line> warnings(Verdicts verdicts) {
    Map<String, List<Assessment>> givers = new LinkedHashMap<>();
    for (Assessment found : verdicts.assessments()) {
      found
          .warnings()
          .forEach(text -> givers.computeIfAbsent(text, key -> new ArrayList<>()).add(found));
    }
    return givers.entrySet().stream()
        .map(
            warning ->
                leaf(
                    warning.getValue().stream()
                        .map(ValidationPages::name)
                        .collect(Collectors.joining(", ")),
                    "",
                    warning.getKey(),
                    Stress.CAUTION,
                    warning.getValue().get(0).origin()))
        .toList();
  }

  // Few portfolios allow every standard test, so only one that the model asked for stands out.
  private static Line reason(Assessment found) {
    return leaf(
        title(found),
        "",
        String.valueOf(found.obstacle()),
        found.standard() ? Stress.NONE : Stress.CAUTION,
        found.origin());
  }

  private static Page page(Assessment found) {
    List<Line> figures = new ArrayList<>();
    for (Result result : found.method().results()) {
      Column cell = found.results().get(result.name());
      if (cell != null) {
        figures.add(
            leaf(result.name(), spell(cell), result.meaning(), Stress.NONE, found.origin()));
      }
    }
    List<Span> caption = caption(found);
    for (String warning : found.warnings()) {
      caption.add(Span.bold("\nWarning: "));
      caption.add(Span.plain(warning + "."));
    }
    int line = found.origin().line();
    return new Page(
        title(found),
        caption,
        new Page.Listed(List.of("Result", "Value", "Meaning"), figures),
        line,
        ExhibitPages.of(name(found), line, found.exhibits()));
  }

  private static Page excuse(Assessment found) {
    return new Page(
        title(found),
        caption(found),
        new Page.Drawn(Chart.empty("", "Not evaluated: " + found.obstacle() + ".")),
        found.origin().line(),
        List.of());
  }

  private static List<Span> caption(Assessment found) {
    return new ArrayList<>(
        List.of(Span.bold(name(found) + ": "), Span.plain(found.method().summary())));
  }

  /** The named values of the validation block that are not the results of one statistic. */
  private static Stream<Line> values(Plan plan, Verdicts verdicts) {
    return plan.statistics().stream()
        .filter(
            value ->
                !(value.value() instanceof CallResult result
                    && result.call().method() instanceof Statistic))
        .flatMap(
            value ->
                Stream.ofNullable(verdicts.values().get(value.name()))
                    .map(cell -> figure(value.name(), cell, value.origin())));
  }

  private static Line figure(String name, Column cell, Origin origin) {
    Cause cause = cell.cause(0);
    return cause == null
        ? leaf(name, spell(cell), "", Stress.NONE, origin)
        : leaf(name, spell(cell), cause.message(), Stress.CAUTION, origin);
  }

  private static String name(Assessment found) {
    return Words.oneLine(found.name());
  }

  /** The name, and the method if the name does not tell it. */
  private static String title(Assessment found) {
    String method = found.method().name();
    return name(found).startsWith(method) ? name(found) : name(found) + " (" + method + ")";
  }

  private static String spell(Column cell) {
    return Figures.grouped(Cells.show(cell, 0, DIGITS));
  }

  private static Line leaf(String name, String value, String remark, Stress stress, Origin origin) {
    return new Line(name, value, remark, stress, origin.line(), List.of());
  }
}
