package org.obligor.ui.results.internal.gallery;

import java.util.List;
import org.obligor.engine.method.Exhibit;
import org.obligor.ui.results.chart.Chart;
import org.obligor.ui.results.internal.look.Span;
import org.obligor.ui.results.internal.look.ValueTree;

/**
 * An entry of a {@link Gallery}, and those under it.
 *
 * @param caption stands above the content
 * @param line of the model; 0 for none
 */
public record Page(String title, List<Span> caption, Content content, int line, List<Page> parts) {
  /** What a page shows. */
  public sealed interface Content {}

  /** A chart. */
  public record Drawn(Chart chart) implements Content {}

  /** A method's table. */
  public record Tabled(Exhibit.Table table) implements Content {}

  /** Named values under three headings. */
  public record Listed(List<String> headings, List<ValueTree.Line> lines) implements Content {}

  public static Page of(Chart chart) {
    return new Page(chart.title(), List.of(), new Drawn(chart), 0, List.of());
  }

  /** A page that has nothing of its own, and so shows its first part. */
  public static Page over(String title, List<Page> parts) {
    Page first = parts.get(0);
    return new Page(title, first.caption, first.content, first.line, parts);
  }
}
