package org.obligor.report.internal.markup;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.obligor.report.internal.content.Block;
import org.obligor.report.internal.content.Colour;
import org.obligor.report.internal.content.Drawing;
import org.obligor.report.internal.content.Fill;
import org.obligor.report.internal.content.Page;

/**
 * Writes drawings as groups of Word's own shapes, so that they stay sharp and their text is text.
 */
final class WordFigure {
  static final String GROUP = "http://schemas.microsoft.com/office/word/2010/wordprocessingGroup";
  static final String SHAPE = "http://schemas.microsoft.com/office/word/2010/wordprocessingShape";

  private final Markup out;
  private int ids;

  WordFigure(Markup out) {
    this.out = out;
  }

  private static long emus(double points) {
    return Math.round(12_700 * points);
  }

  void write(Block.Figure figure) {
    long width = emus(Page.WIDTH);
    long height = emus(figure.drawing().height());
    ids++;
    out.open("w:r")
        .open("w:drawing")
        .open("wp:inline", "distT", 0, "distB", 0, "distL", 0, "distR", 0);
    out.empty("wp:extent", "cx", width, "cy", height);
    out.empty("wp:docPr", "id", ids, "name", "Chart " + ids, "descr", figure.caption().plain());
    out.open("a:graphic")
        .open("a:graphicData", "uri", GROUP)
        .open("wpg:wgp")
        .empty("wpg:cNvGrpSpPr");
    out.open("wpg:grpSpPr")
        .open("a:xfrm")
        .empty("a:off", "x", 0, "y", 0)
        .empty("a:ext", "cx", width, "cy", height);
    out.empty("a:chOff", "x", 0, "y", 0).empty("a:chExt", "cx", width, "cy", height).close(2);
    // Without a ground, a group shrinks to what is drawn.
    patch(new Drawing.Patch(0, 0, Page.WIDTH, figure.drawing().height(), Colour.PAPER, false));
    for (Drawing.Shape shape : figure.drawing().shapes()) {
      if (shape instanceof Drawing.Line line) {
        line(line);
      } else if (shape instanceof Drawing.Area area) {
        path(area.corners(), true);
        finishFilled(area.colour());
      } else if (shape instanceof Drawing.Patch patch) {
        patch(patch);
      } else if (shape instanceof Drawing.Label label) {
        label(label);
      }
    }
    out.close(6);
  }

  /** Opens a shape and its properties. */
  private void start(double x, double y, double width, double height, boolean text) {
    ids++;
    out.open("wps:wsp")
        .empty("wps:cNvPr", "id", ids, "name", "Shape " + ids)
        .empty("wps:cNvSpPr", "txBox", text ? "1" : "");
    out.open("wps:spPr").open("a:xfrm").empty("a:off", "x", emus(x), "y", emus(y));
    out.empty("a:ext", "cx", emus(width), "cy", emus(height)).close();
  }

  private void fill(Fill colour) {
    out.open("a:solidFill").empty("a:srgbClr", "val", colour.hex()).close();
  }

  private void patch(Drawing.Patch patch) {
    start(patch.x(), patch.y(), patch.width(), patch.height(), false);
    out.open("a:prstGeom", "prst", patch.round() ? "ellipse" : "rect").empty("a:avLst").close();
    finishFilled(patch.colour());
  }

  private void finishFilled(Fill colour) {
    fill(colour);
    out.open("a:ln").empty("a:noFill").close(2).empty("wps:bodyPr").close();
  }

  /** Opens a shape through the points, and its properties. */
  private void path(List<Drawing.Point> points, boolean closed) {
    DoubleSummaryStatistics xs = points.stream().mapToDouble(Drawing.Point::x).summaryStatistics();
    DoubleSummaryStatistics ys = points.stream().mapToDouble(Drawing.Point::y).summaryStatistics();
    double width = Math.max(0.1, xs.getMax() - xs.getMin());
    double height = Math.max(0.1, ys.getMax() - ys.getMin());
    start(xs.getMin(), ys.getMin(), width, height, false);
    out.open("a:custGeom")
        .empty("a:avLst")
        .open("a:pathLst")
        .open("a:path", "w", emus(width), "h", emus(height), "fill", closed ? "norm" : "none");
    for (int i = 0; i < points.size(); i++) {
      Drawing.Point point = points.get(i);
      out.open(i == 0 ? "a:moveTo" : "a:lnTo")
          .empty("a:pt", "x", emus(point.x() - xs.getMin()), "y", emus(point.y() - ys.getMin()))
          .close();
    }
    if (closed) {
      out.empty("a:close");
    }
    out.close(3);
  }

  private void line(Drawing.Line line) {
    path(line.points(), false);
    out.empty("a:noFill").open("a:ln", "w", emus(line.width()));
    fill(line.colour());
    out.empty("a:prstDash", "val", line.dashed() ? "dash" : "solid")
        .empty("a:round")
        .close(2)
        .empty("wps:bodyPr")
        .close();
  }

  private void label(Drawing.Label label) {
    double room = 1.1 * Page.width(label.text(), Drawing.FONT_SIZE) + 4;
    double before =
        switch (label.anchor()) {
          case START -> 0;
          case MIDDLE -> Math.min(room / 2, Math.min(label.x(), Page.WIDTH - label.x()));
          case END -> Math.min(room, label.x());
        };
    double after =
        switch (label.anchor()) {
          case START -> Math.min(room, Page.WIDTH - label.x());
          case MIDDLE -> before;
          case END -> 0;
        };
    start(
        label.x() - before,
        label.y() - 0.92 * Drawing.FONT_SIZE,
        before + after,
        1.35 * Drawing.FONT_SIZE,
        true);
    out.open("a:prstGeom", "prst", "rect")
        .empty("a:avLst")
        .close()
        .empty("a:noFill")
        .open("a:ln")
        .empty("a:noFill")
        .close(2);
    out.open("wps:txbx")
        .open("w:txbxContent")
        .open("w:p")
        .open("w:pPr")
        .empty("w:pStyle", "w:val", "ChartText");
    out.empty(
        "w:jc",
        "w:val",
        switch (label.anchor()) {
          case START -> "left";
          case MIDDLE -> "center";
          case END -> "right";
        });
    out.close().open("w:r").open("w:rPr").empty("w:color", "w:val", label.colour().hex()).close();
    out.open("w:t", "xml:space", "preserve").text(label.text()).close(5);
    out.open(
            "wps:bodyPr",
            "wrap",
            "square",
            "lIns",
            0,
            "tIns",
            0,
            "rIns",
            0,
            "bIns",
            0,
            "anchor",
            "t")
        .empty("a:noAutofit")
        .close(2);
  }
}
