package org.obligor.ui.results.chart;

import java.util.List;

/**
 * All that a {@link ChartCanvas} draws.
 *
 * @param note says what is left out; in a chart without marks, why there are none
 */
public record Chart(String title, String note, Axis x, Axis y, List<Series> series) {
  public static Chart empty(String title, String why) {
    Axis none = Axis.linear("", Axis.Quantity.NUMBER);
    return new Chart(title, why, none, none, List.of());
  }

  public boolean isEmpty() {
    return series.stream().allMatch(each -> each.marks().isEmpty());
  }
}
