package org.obligor.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.obligor.engine.method.Exhibit.Chart;
import org.obligor.report.internal.charts.Charts;
import org.obligor.report.internal.content.Colour;
import org.obligor.report.internal.content.Content;
import org.obligor.report.internal.content.Draft;
import org.obligor.report.internal.content.Drawing;
import org.obligor.report.internal.content.Page;
import org.obligor.report.internal.markup.Html;

/** A chart as a file of its own, drawn as the model document would draw it. */
final class ChartFile {
  private static final double MARGIN = 12;
  private static final double TITLE = 16;
  private static final String END = "</svg>";

  private ChartFile() {}

  static String svg(Chart chart) {
    Optional<Drawing> plot = Charts.of(chart);
    List<Drawing.Shape> shapes = new ArrayList<>(plot.map(Drawing::shapes).orElse(List.of()));
    double height = plot.map(Drawing::height).orElse(0.0) + TITLE;
    String title = chart.title() + (plot.isEmpty() ? ": nothing to draw" : "");
    shapes.add(
        new Drawing.Label(Page.WIDTH / 2, height - 4, title, Drawing.Anchor.MIDDLE, Colour.INK));
    Draft draft = new Draft();
    draft.figure(title, new Drawing(height, shapes));
    // The report writes drawings only within a page, where all text is escaped.
    String page = Html.of(new Content("", "", "", List.of(), draft.blocks()));
    return String.format(
        Locale.ROOT,
        """
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %1$.0f %2$.0f" font-family="sans-serif">\
        <rect width="%1$.0f" height="%2$.0f" fill="#fff"/>\
        <svg x="%3$.0f" y="%3$.0f" width="%4$.0f" height="%5$.0f"%6$s</svg>
        """,
        Page.WIDTH + 2 * MARGIN,
        height + 2 * MARGIN,
        MARGIN,
        Page.WIDTH,
        height,
        page.substring(page.indexOf("<svg") + "<svg".length(), page.indexOf(END) + END.length()));
  }
}
