package org.obligor.validation.internal;

import java.util.List;
import org.obligor.engine.method.Exhibit.Chart;
import org.obligor.engine.method.Exhibit.Curve;
import org.obligor.engine.method.Exhibit.Heading;
import org.obligor.engine.method.Exhibit.Point;
import org.obligor.engine.method.Exhibit.Style;

/** Charts of two probabilities that should be equal. */
final class Agreement {
  private Agreement() {}

  static Chart chart(String title, String x, String y, List<Point> points) {
    double end =
        points.stream().mapToDouble(point -> Math.max(point.x(), point.y())).max().orElse(1);
    return new Chart(
        title,
        Heading.percent(x),
        Heading.percent(y),
        List.of(
            new Curve(y, Style.POINTS, points),
            new Curve("Equal", Style.GUIDE, List.of(new Point(0, 0), new Point(end, end)))));
  }
}
