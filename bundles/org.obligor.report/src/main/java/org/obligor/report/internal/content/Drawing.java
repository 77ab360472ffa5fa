package org.obligor.report.internal.content;

import java.util.List;

/** Shapes on an area as wide as the page. Lengths are points, from the top left corner. */
public record Drawing(double height, List<Shape> shapes) {
  public static final double FONT_SIZE = 7.5;

  /** Later shapes cover earlier ones. */
  public sealed interface Shape {}

  /** A place. */
  public record Point(double x, double y) {}

  /** Straight lines through at least two points. */
  public record Line(List<Point> points, Colour colour, double width, boolean dashed)
      implements Shape {}

  /** A filled polygon. */
  public record Area(List<Point> corners, Fill colour) implements Shape {}

  /** A filled rectangle, or the ellipse within it. */
  public record Patch(double x, double y, double width, double height, Fill colour, boolean round)
      implements Shape {}

  /** One line of text, whose baseline is at y. */
  public record Label(double x, double y, String text, Anchor anchor, Colour colour)
      implements Shape {
    public Label {
      text = Text.legible(text).replace('\n', ' ');
    }
  }

  /** Which part of a label is at its x. */
  public enum Anchor {
    START,
    MIDDLE,
    END
  }
}
