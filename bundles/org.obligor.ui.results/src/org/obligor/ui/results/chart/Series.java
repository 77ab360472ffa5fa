package org.obligor.ui.results.chart;

import java.util.List;

/**
 * Marks of one colour.
 *
 * @param colour a place in the theme's list of colours
 */
public record Series(String name, Style style, int colour, List<Mark> marks) {
  /** How the marks are drawn. */
  public enum Style {
    POINTS,
    /** Points with their labels beside them, as far as there is room. */
    NAMED_POINTS,
    DIAMONDS,
    /** Joined in their order; a mark without a y breaks the line. */
    LINE,
    /** A thin line to compare with. */
    DASHES,
    /** A pale area, whose corners are the marks. */
    BAND,
    /** Each level from its x to its end. */
    STEPS,
    /** Each a bar from its x to its end. */
    HISTOGRAM,
    /** Side by side with the bars of other series, on an axis of categories. */
    BARS
  }

  /**
   * One value.
   *
   * @param end where a step or a histogram's bar ends
   * @param label heads the tooltip; may be empty
   */
  public record Mark(double x, double end, double y, String label) {
    public Mark(double x, double y, String label) {
      this(x, x, y, label);
    }
  }
}
