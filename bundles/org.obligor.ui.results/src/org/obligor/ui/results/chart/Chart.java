package org.obligor.ui.results.chart;

import java.util.List;
import java.util.Optional;
import org.obligor.engine.method.Exhibit;

/**
 * All that a {@link ChartCanvas} draws.
 *
 * @param note says what is left out; in a chart without marks, why there are none
 * @param surface is drawn in place of the series, and has at least one value
 */
public record Chart(
    String title,
    String note,
    Axis x,
    Axis y,
    List<Series> series,
    Optional<Exhibit.HeatMap> surface) {
  public Chart(String title, String note, Axis x, Axis y, List<Series> series) {
    this(title, note, x, y, series, Optional.empty());
  }

  public static Chart empty(String title, String why) {
    Axis none = Axis.linear("", Axis.Quantity.NUMBER);
    return new Chart(title, why, none, none, List.of());
  }

  public boolean isEmpty() {
    return surface.isEmpty() && series.stream().allMatch(each -> each.marks().isEmpty());
  }
}
