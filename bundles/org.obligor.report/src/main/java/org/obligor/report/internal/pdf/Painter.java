package org.obligor.report.internal.pdf;

import com.lowagie.text.Element;
import com.lowagie.text.pdf.PdfContentByte;
import java.util.List;
import org.obligor.report.internal.content.Drawing;

/** Paints shapes whose top left corner is at the given place. */
record Painter(PdfContentByte canvas, Typefaces faces, double left, double top) {
  void paint(Drawing drawing) {
    drawing.shapes().forEach(this::paint);
  }

  void paint(Drawing.Shape shape) {
    canvas.saveState();
    if (shape instanceof Drawing.Line line) {
      line(line);
    } else if (shape instanceof Drawing.Area area) {
      canvas.setColorFill(Typefaces.color(area.colour()));
      path(area.corners());
      canvas.fill();
    } else if (shape instanceof Drawing.Patch patch) {
      canvas.setColorFill(Typefaces.color(patch.colour()));
      if (patch.round()) {
        canvas.ellipse(
            x(patch.x()),
            y(patch.y()),
            x(patch.x() + patch.width()),
            y(patch.y() + patch.height()));
      } else {
        canvas.rectangle(
            x(patch.x()),
            y(patch.y() + patch.height()),
            (float) patch.width(),
            (float) patch.height());
      }
      canvas.fill();
    } else if (shape instanceof Drawing.Label label) {
      label(label, Drawing.FONT_SIZE);
    }
    canvas.restoreState();
  }

  void label(Drawing.Label label, double size) {
    canvas.beginText();
    canvas.setColorFill(Typefaces.color(label.colour()));
    canvas.setFontAndSize(faces.plain(), (float) size);
    canvas.showTextAligned(
        switch (label.anchor()) {
          case START -> Element.ALIGN_LEFT;
          case MIDDLE -> Element.ALIGN_CENTER;
          case END -> Element.ALIGN_RIGHT;
        },
        Typefaces.printable(label.text(), faces.plain()),
        x(label.x()),
        y(label.y()),
        0);
    canvas.endText();
  }

  private void line(Drawing.Line line) {
    canvas.setColorStroke(Typefaces.color(line.colour()));
    canvas.setLineWidth((float) line.width());
    canvas.setLineJoin(PdfContentByte.LINE_JOIN_ROUND);
    if (line.dashed()) {
      canvas.setLineDash(3, 2, 0);
    }
    path(line.points());
    canvas.stroke();
  }

  private void path(List<Drawing.Point> points) {
    canvas.moveTo(x(points.get(0).x()), y(points.get(0).y()));
    points.stream().skip(1).forEach(point -> canvas.lineTo(x(point.x()), y(point.y())));
  }

  private float x(double x) {
    return (float) (left + x);
  }

  private float y(double y) {
    return (float) (top - y);
  }
}
