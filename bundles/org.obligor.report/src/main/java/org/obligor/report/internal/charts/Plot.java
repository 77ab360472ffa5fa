package org.obligor.report.internal.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.obligor.engine.internal.account.Exhibits;
import org.obligor.engine.internal.text.CalendarTicks;
import org.obligor.engine.method.Exhibit;
import org.obligor.report.internal.content.Colour;
import org.obligor.report.internal.content.Drawing;
import org.obligor.report.internal.content.Page;

/** The area of a chart, with its upright axis. */
final class Plot {
  static final double TOP = 18;
  static final double RIGHT = Page.WIDTH - 18;

  private final List<Drawing.Shape> shapes = new ArrayList<>();
  private final Axis upright;
  private final double left;
  private final double bottom;

  Plot(Axis upright, Exhibit.Heading heading, double height) {
    this.upright = upright;
    bottom = TOP + height;
    left =
        8
            + Math.max(
                26,
                IntStream.rangeClosed(0, upright.steps())
                    .mapToDouble(i -> width(upright.label(i, heading.format())))
                    .max()
                    .orElseThrow());
    label(0, 9, cut(heading.name(), Page.WIDTH), Drawing.Anchor.START, Colour.INK);
    for (int i = 0; i <= upright.steps(); i++) {
      double y = y(upright.tick(i));
      line(left, y, RIGHT, y, i == 0 ? Colour.FAINT : Colour.RULE);
      label(
          left - 5, y + 2.6, upright.label(i, heading.format()), Drawing.Anchor.END, Colour.FAINT);
    }
  }

  static double width(String label) {
    return Page.width(label, Drawing.FONT_SIZE);
  }

  /** Shortened to the room there is. */
  static String cut(String label, double room) {
    int[] letters = label.codePoints().limit(200).toArray();
    String kept = label;
    for (int length = letters.length - 1; length > 0 && width(kept) > room; length--) {
      kept = new String(letters, 0, length) + "…";
    }
    return kept;
  }

  double left() {
    return left;
  }

  double bottom() {
    return bottom;
  }

  /** For a share of the width. */
  double x(double share) {
    return left + share * (RIGHT - left);
  }

  double y(double value) {
    return bottom - upright.place(value) * (bottom - TOP);
  }

  void add(Drawing.Shape shape) {
    shapes.add(shape);
  }

  void label(double x, double y, String text, Drawing.Anchor anchor, Colour colour) {
    add(new Drawing.Label(x, y, text, anchor, colour));
  }

  private void line(double x1, double y1, double x2, double y2, Colour colour) {
    add(
        new Drawing.Line(
            List.of(new Drawing.Point(x1, y1), new Drawing.Point(x2, y2)), colour, 0.5, false));
  }

  void bar(double x, double width, double value) {
    if (value > 0) {
      double height = Math.max(0.6, bottom - y(value));
      add(new Drawing.Patch(x, bottom - height, width, height, Colour.BLUE, false));
    }
  }

  /** Marks every step, or as many as have room for their labels. */
  void level(Axis axis, Exhibit.Heading heading) {
    double widest =
        IntStream.rangeClosed(0, axis.steps())
            .mapToDouble(i -> width(axis.label(i, heading.format())))
            .max()
            .orElseThrow();
    int every = (int) Math.ceil((Math.max(widest, 24) + 10) / ((RIGHT - left) / axis.steps()));
    for (int i = 0; i <= axis.steps(); i++) {
      tick(
          i / (double) axis.steps(),
          (axis.first() + i) % every == 0 ? axis.label(i, heading.format()) : "");
    }
    title(heading.name());
  }

  /** Marks round dates, and gives the share of the width at which a day lies. */
  DoubleUnaryOperator calendar(double first, double last, Exhibit.Heading heading) {
    double span = Math.max(1, last - first);
    for (double day : CalendarTicks.of((long) first, (long) (first + span), 8)) {
      tick((day - first) / span, Exhibits.show(day, Exhibit.Format.DATE));
    }
    title(heading.name());
    return day -> (day - first) / span;
  }

  private void tick(double share, String label) {
    double x = x(share);
    line(x, bottom, x, bottom + 2.5, Colour.FAINT);
    if (!label.isEmpty()) {
      label(
          Math.min(x, Page.WIDTH - width(label) / 2),
          bottom + 11,
          label,
          Drawing.Anchor.MIDDLE,
          Colour.FAINT);
    }
  }

  /** Under all that has been drawn, so that it hides no line. */
  void underlay(Drawing.Shape shape) {
    shapes.add(0, shape);
  }

  void title(String name) {
    label(x(0.5), bottom + 23, cut(name, RIGHT - left), Drawing.Anchor.MIDDLE, Colour.INK);
  }

  /** With so much room below the title. */
  Drawing drawing(double more) {
    return new Drawing(bottom + 27 + more, List.copyOf(shapes));
  }
}
