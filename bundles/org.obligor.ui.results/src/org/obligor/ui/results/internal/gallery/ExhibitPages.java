package org.obligor.ui.results.internal.gallery;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.obligor.engine.internal.account.StepExhibits;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Exhibit;
import org.obligor.ui.results.chart.Axis;
import org.obligor.ui.results.chart.Chart;
import org.obligor.ui.results.chart.Series;
import org.obligor.ui.results.internal.look.Span;

/** Pages for the tables and charts that methods offer. Nothing here knows any one method. */
public final class ExhibitPages {
  private ExhibitPages() {}

  /** One page over all steps, if any has something to show. */
  public static Optional<Page> ofSteps(List<StepExhibits> steps) {
    List<Page> pages = steps.stream().flatMap(step -> of(step).stream()).toList();
    return pages.isEmpty() ? Optional.empty() : Optional.of(Page.over("Fitted steps", pages));
  }

  private static Optional<Page> of(StepExhibits step) {
    String owner = step.step() + (step.segment().isEmpty() ? "" : " in " + step.segment());
    List<Page> pages = of(owner, step.origin().line(), step.exhibits());
    return pages.stream()
        .findFirst()
        .map(
            first ->
                new Page(
                    owner,
                    first.caption(),
                    first.content(),
                    first.line(),
                    pages.size() > 1 ? pages : List.of()));
  }

  /** A page for each exhibit, except for tables without rows. */
  public static List<Page> of(String owner, int line, List<Exhibit> exhibits) {
    return exhibits.stream()
        .filter(exhibit -> !(exhibit instanceof Exhibit.Table table && table.rows().isEmpty()))
        .map(exhibit -> page(owner, line, exhibit))
        .toList();
  }

  private static Page page(String owner, int line, Exhibit exhibit) {
    String title = Words.oneLine(exhibit.title());
    String heading = owner + ": " + title;
    return exhibit instanceof Exhibit.Table table
        ? new Page(title, List.of(Span.bold(heading)), new Page.Tabled(table), line, List.of())
        : new Page(
            title,
            List.of(),
            new Page.Drawn(chart(heading, (Exhibit.Chart) exhibit)),
            line,
            List.of());
  }

  private static Chart chart(String title, Exhibit.Chart chart) {
    return new Chart(
        title,
        chart.curves().stream().allMatch(curve -> curve.points().isEmpty())
            ? "There is nothing to draw."
            : "",
        axis(chart.x()),
        axis(chart.y()),
        IntStream.range(0, chart.curves().size())
            .mapToObj(place -> series(chart.curves(), place))
            .filter(series -> !series.marks().isEmpty())
            .toList());
  }

  private static Axis axis(Exhibit.Heading heading) {
    return Axis.linear(
        heading.name(),
        switch (heading.format()) {
          case COUNT -> Axis.Quantity.COUNT;
          case PERCENT -> Axis.Quantity.PERCENT;
          case NUMBER, TEXT -> Axis.Quantity.NUMBER;
        });
  }

  private static Series series(List<Exhibit.Curve> curves, int place) {
    Exhibit.Curve curve = curves.get(place);
    return new Series(
        curve.name(),
        switch (curve.style()) {
          case LINE -> Series.Style.LINE;
          case POINTS -> Series.Style.POINTS;
          case GUIDE -> Series.Style.DASHES;
        },
        place,
        curve.points().stream().map(point -> new Series.Mark(point.x(), point.y(), "")).toList());
  }
}
