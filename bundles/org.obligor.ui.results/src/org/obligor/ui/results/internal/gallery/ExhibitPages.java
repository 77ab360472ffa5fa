package org.obligor.ui.results.internal.gallery;

import java.util.List;
import java.util.Optional;
import org.obligor.engine.internal.account.StepExhibits;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Exhibit;
import org.obligor.ui.results.internal.look.Span;

/** Pages for the tables and charts that methods offer. Nothing here knows any one method. */
public final class ExhibitPages {
  /** The same for every obligor, so that the chosen page stays open when another is selected. */
  public static final String OBLIGOR = "Selected obligor";

  private static final int LONGEST_NAME = 48;

  private ExhibitPages() {}

  /** One page over all steps, if any has something to show. */
  public static Optional<Page> ofSteps(List<StepExhibits> steps) {
    return over("Fitted steps", "", steps);
  }

  /** One page over all that the steps show of an obligor, if there is anything. */
  public static Optional<Page> ofObligor(Run run, int row) {
    return over(
        OBLIGOR, Words.oneLine(String.join(" ", run.key(row))) + ", ", StepExhibits.of(run, row));
  }

  private static Optional<Page> over(String title, String whose, List<StepExhibits> steps) {
    List<Page> pages =
        steps.stream().flatMap(step -> of(whose, name(step, steps), step).stream()).toList();
    return pages.isEmpty() ? Optional.empty() : Optional.of(Page.over(title, pages));
  }

  private static String name(StepExhibits step, List<StepExhibits> all) {
    String name = name(step);
    return all.stream().filter(other -> name(other).equals(name)).count() > 1
        ? name + ", line " + step.origin().line()
        : name;
  }

  private static String name(StepExhibits step) {
    String call =
        step.step().length() > LONGEST_NAME ? step.step().replaceFirst("\\(.*", "") : step.step();
    return call + (step.segment().isEmpty() ? "" : " in " + step.segment());
  }

  private static Optional<Page> of(String whose, String name, StepExhibits step) {
    List<Page> pages = of(whose + name, step.origin().line(), step.exhibits());
    return pages.stream()
        .findFirst()
        .map(
            first ->
                new Page(
                    name,
                    first.caption(),
                    first.content(),
                    first.line(),
                    pages.size() > 1 ? pages : List.of()));
  }

  /** A page for each exhibit, except for tables without rows. */
  public static List<Page> of(String owner, int line, List<Exhibit> exhibits) {
    return exhibits.stream()
        .filter(exhibit -> !(exhibit instanceof Exhibit.Table table && table.rows().isEmpty()))
        .map(exhibit -> page(owner, line, exhibit, exhibits))
        .toList();
  }

  private static Page page(String owner, int line, Exhibit exhibit, List<Exhibit> all) {
    String title = Words.oneLine(exhibit.title());
    String heading = owner + ": " + title;
    if (exhibit instanceof Exhibit.Chart chart) {
      return new Page(
          title, List.of(), new Page.Drawn(ExhibitCharts.of(heading, chart)), line, List.of());
    }
    if (exhibit instanceof Exhibit.HeatMap map) {
      return new Page(
          title, List.of(), new Page.Drawn(ExhibitCharts.of(heading, map)), line, List.of());
    }
    boolean alsoDrawn =
        all.stream()
            .anyMatch(
                other ->
                    !(other instanceof Exhibit.Table) && other.title().equals(exhibit.title()));
    return new Page(
        alsoDrawn ? title + " (table)" : title,
        List.of(Span.bold(heading)),
        new Page.Tabled((Exhibit.Table) exhibit),
        line,
        List.of());
  }
}
