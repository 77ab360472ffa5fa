package org.obligor.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.obligor.engine.method.Exhibit.Chart;
import org.obligor.report.internal.charts.Charts;
import org.obligor.report.internal.content.Colour;
import org.obligor.report.internal.content.Drawing;
import org.obligor.report.internal.content.Page;
import org.obligor.report.internal.markup.Svg;

/** A chart as a file of its own, drawn as the model document would draw it. */
public final class ChartFile {
  private static final double TITLE = 16;

  private ChartFile() {}

  /** The text of an SVG file, with the title under the chart. */
  public static String svg(Chart chart) {
    Optional<Drawing> plot = Charts.of(chart);
    List<Drawing.Shape> shapes = new ArrayList<>(plot.map(Drawing::shapes).orElse(List.of()));
    double height = plot.map(Drawing::height).orElse(0.0) + TITLE;
    String title = chart.title() + (plot.isEmpty() ? ": nothing to draw" : "");
    shapes.add(
        new Drawing.Label(Page.WIDTH / 2, height - 4, title, Drawing.Anchor.MIDDLE, Colour.INK));
    return Svg.of(title, new Drawing(height, shapes));
  }
}
