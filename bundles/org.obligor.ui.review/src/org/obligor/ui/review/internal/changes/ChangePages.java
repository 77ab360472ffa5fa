package org.obligor.ui.review.internal.changes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Exhibit;
import org.obligor.governance.internal.diff.Change;
import org.obligor.governance.internal.diff.Comparison;
import org.obligor.governance.internal.diff.ImpactTables;
import org.obligor.ui.results.chart.Chart;
import org.obligor.ui.results.internal.gallery.Page;
import org.obligor.ui.results.internal.look.Span;
import org.obligor.ui.results.internal.look.ValueTree.Line;
import org.obligor.ui.results.internal.look.ValueTree.Stress;

/** Lays out a comparison: the changes by meaning, then each table of their impact. */
final class ChangePages {
  private static final int MOST_CHANGES = 500;

  private ChangePages() {}

  static List<Page> of(Comparison comparison) {
    List<Line> lines =
        Arrays.stream(Change.Part.values())
            .map(part -> Line.heading(part.title(), lines(comparison.changes(part))))
            .filter(heading -> !heading.parts().isEmpty())
            .toList();
    Page.Content changes =
        lines.isEmpty()
            ? new Page.Drawn(
                Chart.empty("", "The two versions have the same meaning, prose and fit."))
            : new Page.Listed(List.of("What", "How", "Detail"), lines);
    return Stream.concat(
            Stream.of(new Page("Changes", List.of(), changes, 0, List.of())),
            ImpactTables.of(comparison).stream().map(ChangePages::page))
        .toList();
  }

  private static Page page(Exhibit.Table table) {
    // What follows a comma is too long for the list of pages.
    String title = table.title().replaceFirst(", .*", "");
    List<Span> caption =
        title.equals(table.title()) ? List.of() : List.of(Span.plain(table.title()));
    return new Page(title, caption, new Page.Tabled(table), 0, List.of());
  }

  private static List<Line> lines(List<Change> changes) {
    List<Line> lines = new ArrayList<>();
    changes.stream().limit(MOST_CHANGES).map(ChangePages::line).forEach(lines::add);
    if (changes.size() > MOST_CHANGES) {
      String rest = "and " + Words.count(changes.size() - MOST_CHANGES, "more change");
      lines.add(new Line(rest, "", "", Stress.NONE, 0, List.of()));
    }
    return lines;
  }

  private static Line line(Change change) {
    String action = change.action().name().toLowerCase(Locale.ROOT);
    return new Line(
        change.subject(),
        action,
        change.detail().replaceFirst("^" + action + "(: | (?=\\()|$)", ""),
        Stress.NONE,
        // A removal's line is one of the old text.
        change.action() == Change.Action.REMOVED ? 0 : change.line(),
        List.of());
  }
}
