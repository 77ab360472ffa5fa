package org.obligor.report.internal.markup;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.obligor.report.internal.content.Block;
import org.obligor.report.internal.content.Drawing;
import org.obligor.report.internal.content.Page;
import org.obligor.report.internal.content.Text;

/** Writes a drawing into HTML, or as a file of its own. */
public final class Svg {
  private static final double MARGIN = 12;

  private Svg() {}

  /** The text of a file: the drawing on white, with a margin. */
  public static String of(String title, Drawing drawing) {
    long width = Math.round(Page.WIDTH + 2 * MARGIN);
    long height = Math.round(drawing.height() + 2 * MARGIN);
    Markup out = new Markup();
    out.open(
        "svg",
        "xmlns",
        "http://www.w3.org/2000/svg",
        "viewBox",
        "0 0 " + width + " " + height,
        "font-family",
        "sans-serif",
        "font-size",
        Drawing.FONT_SIZE);
    out.open("title").text(Text.legible(title)).close();
    out.empty("rect", "width", width, "height", height, "fill", "#fff");
    out.open("g", "transform", "translate(" + MARGIN + " " + MARGIN + ")");
    shapes(drawing, out);
    return out.finish() + "\n";
  }

  static void write(Block.Figure figure, Markup out) {
    Drawing drawing = figure.drawing();
    out.open(
        "svg",
        "viewBox",
        "0 0 " + Math.round(Page.WIDTH) + " " + Math.round(drawing.height()),
        "role",
        "img",
        "aria-label",
        figure.caption().plain(),
        "font-size",
        Drawing.FONT_SIZE);
    shapes(drawing, out);
    out.close();
  }

  private static void shapes(Drawing drawing, Markup out) {
    for (Drawing.Shape shape : drawing.shapes()) {
      if (shape instanceof Drawing.Line line) {
        out.empty(
            "polyline",
            "points",
            points(line.points()),
            "fill",
            "none",
            "stroke",
            "#" + line.colour().hex(),
            "stroke-width",
            line.width(),
            "stroke-linejoin",
            "round",
            "stroke-dasharray",
            line.dashed() ? "3 2" : "");
      } else if (shape instanceof Drawing.Area area) {
        out.empty("polygon", "points", points(area.corners()), "fill", "#" + area.colour().hex());
      } else if (shape instanceof Drawing.Patch patch) {
        out.empty(
            "rect",
            "x",
            patch.x(),
            "y",
            patch.y(),
            "width",
            patch.width(),
            "height",
            patch.height(),
            "rx",
            patch.round() ? (Object) (patch.width() / 2) : "",
            "fill",
            "#" + patch.colour().hex());
      } else if (shape instanceof Drawing.Label label) {
        out.open(
                "text",
                "x",
                label.x(),
                "y",
                label.y(),
                "text-anchor",
                label.anchor().name().toLowerCase(Locale.ROOT),
                "fill",
                "#" + label.colour().hex())
            .text(label.text())
            .close();
      }
    }
  }

  private static String points(List<Drawing.Point> points) {
    return points.stream()
        .map(point -> String.format(Locale.ROOT, "%.1f,%.1f", point.x(), point.y()))
        .collect(Collectors.joining(" "));
  }
}
