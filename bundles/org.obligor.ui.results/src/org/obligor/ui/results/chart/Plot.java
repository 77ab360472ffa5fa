package org.obligor.ui.results.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.obligor.ui.results.internal.look.Palette;
import org.obligor.ui.results.internal.look.Texts;

/** Draws a chart's axes and marks into an area, and remembers where each mark went. */
final class Plot implements Pointable {
  static final int GAP = 6;
  private static final int REACH = 8;
  private static final int MOST_TICKS = 13;
  private static final int WIDEST_BAR = 56;
  private static final int PALE = 60;

  private record Target(Rectangle area, Series series, Series.Mark mark) {}

  private final Chart chart;
  private final Palette palette;
  private final Scale xs;
  private final Scale ys;
  private final Rectangle area;
  private final List<Rectangle> names = new ArrayList<>();
  private final List<Target> targets = new ArrayList<>();

  Plot(Chart chart, Palette palette, GC gc, Rectangle room) {
    this.chart = chart;
    this.palette = palette;
    int line = gc.getFontMetrics().getHeight();
    int height = Math.max(1, room.height - 2 * line - 2 * GAP - line / 2);
    boolean fromZero =
        chart.series().stream()
            .anyMatch(
                each ->
                    each.style() == Series.Style.BARS || each.style() == Series.Style.HISTOGRAM);
    ys =
        Scale.of(
            chart.y(),
            DoubleStream.concat(
                marks().mapToDouble(Series.Mark::y),
                fromZero ? DoubleStream.of(0) : DoubleStream.empty()),
            Math.min(MOST_TICKS, height * 2 / (3 * line) + 1));
    int labels = ys.ticks().stream().mapToInt(y -> gc.stringExtent(yLabel(y)).x).max().orElse(0);
    int left = line + labels + 2 * GAP;
    area =
        new Rectangle(
            room.x + left, room.y + line / 2, Math.max(1, room.width - left - 3 * GAP), height);
    xs =
        Scale.of(
            chart.x(),
            marks().flatMapToDouble(mark -> DoubleStream.of(mark.x(), mark.end())),
            area.width / (4 * line) + 1);
    drawAxes(gc, room, line);
    chart.series().stream()
        .sorted(Comparator.comparing(series -> series.style() != Series.Style.BAND))
        .forEach(series -> draw(gc, series));
  }

  private Stream<Series.Mark> marks() {
    return chart.series().stream().flatMap(series -> series.marks().stream());
  }

  private String yLabel(double tick) {
    boolean cut = ys.isBelow(tick / 2) && marks().anyMatch(mark -> ys.isBelow(mark.y()));
    return (cut ? "≤ " : "") + chart.y().spell(tick);
  }

  private int across(double x) {
    return area.x + (int) Math.round(xs.share(x) * area.width);
  }

  private int down(double y) {
    return area.y + area.height - (int) Math.round(ys.share(y) * area.height);
  }

  private void drawAxes(GC gc, Rectangle room, int line) {
    int bottom = area.y + area.height;
    for (double tick : ys.ticks()) {
      gc.setForeground(palette.rule);
      gc.drawLine(area.x, down(tick), area.x + area.width, down(tick));
      gc.setForeground(palette.faint);
      String label = yLabel(tick);
      gc.drawString(label, area.x - GAP - gc.stringExtent(label).x, down(tick) - line / 2, true);
    }
    gc.drawLine(area.x, bottom, area.x + area.width, bottom);
    boolean named = chart.x().quantity() == Axis.Quantity.CATEGORY;
    for (double tick : xs.ticks()) {
      gc.drawLine(across(tick), bottom, across(tick), bottom + GAP / 2);
      String label = chart.x().spell(tick);
      String shown = named ? Texts.shorten(gc, label, area.width / xs.ticks().size()) : label;
      int rightmost = room.x + room.width - gc.stringExtent(shown).x / 2;
      Texts.centre(gc, shown, Math.min(across(tick), rightmost), bottom + GAP);
    }
    drawTitles(gc, chart, palette, room, area);
  }

  /** The names of both axes, around the area that holds the marks. */
  static void drawTitles(GC gc, Chart chart, Palette palette, Rectangle room, Rectangle area) {
    int line = gc.getFontMetrics().getHeight();
    int bottom = area.y + area.height;
    gc.setForeground(palette.ink);
    Texts.centre(
        gc,
        Texts.shorten(gc, chart.x().title(), area.width),
        area.x + area.width / 2,
        bottom + GAP + line + GAP / 2);
    Transform upright = new Transform(gc.getDevice());
    upright.translate(room.x, area.y + area.height / 2f);
    upright.rotate(-90);
    gc.setTransform(upright);
    Texts.centre(gc, chart.y().title(), 0, 0);
    gc.setTransform(null);
    upright.dispose();
  }

  private void draw(GC gc, Series series) {
    gc.setForeground(palette.series(series.colour()));
    gc.setBackground(palette.series(series.colour()));
    gc.setLineWidth(2);
    Path line = new Path(gc.getDevice());
    boolean joined = false;
    for (Series.Mark mark : series.marks()) {
      if (Double.isNaN(mark.y())) {
        joined = false;
        continue;
      }
      Point at = new Point(across(mark.x()), down(mark.y()));
      Rectangle place = new Rectangle(at.x, at.y, across(mark.end()) - at.x, 0);
      switch (series.style()) {
        case POINTS, DIAMONDS -> symbol(gc, series.style(), at.x, at.y);
        case NAMED_POINTS -> {
          symbol(gc, series.style(), at.x, at.y);
          name(gc, mark.label(), at);
        }
        case LINE, DASHES, STEPS, BAND -> {
          trace(line, mark, joined);
          joined = true;
        }
        case HISTOGRAM -> place = bar(gc, mark, at.x + 1, place.width - 1);
        case BARS -> {
          int bars = chart.series().size();
          int width = Math.min(WIDEST_BAR, area.width * 4 / 5 / xs.ticks().size() / bars);
          int left = at.x - width * bars / 2 + width * chart.series().indexOf(series);
          place = bar(gc, mark, left, width - 1);
        }
      }
      targets.add(new Target(place, series, mark));
    }
    if (series.style() == Series.Style.DASHES) {
      gc.setLineWidth(1);
      gc.setLineDash(new int[] {5, 4});
    }
    if (series.style() == Series.Style.BAND) {
      gc.setAlpha(PALE);
      gc.fillPath(line);
      gc.setAlpha(255);
    } else {
      gc.drawPath(line);
    }
    gc.setLineDash(null);
    line.dispose();
    gc.setLineWidth(1);
  }

  private void name(GC gc, String label, Point at) {
    Point size = gc.stringExtent(label);
    Rectangle place = new Rectangle(at.x - size.x - GAP / 2, at.y - size.y, size.x, size.y);
    if (place.x < area.x) {
      place.x = at.x + GAP;
    }
    if (!label.isEmpty() && names.stream().noneMatch(place::intersects)) {
      names.add(place);
      gc.drawString(label, place.x, place.y, true);
    }
  }

  // Whole pixels would make a curve wobble.
  private void trace(Path line, Series.Mark mark, boolean joined) {
    float x = (float) (area.x + xs.share(mark.x()) * area.width);
    float y = (float) (area.y + (1 - ys.share(mark.y())) * area.height);
    if (joined) {
      line.lineTo(x, y);
    } else {
      line.moveTo(x, y);
    }
    line.lineTo((float) (area.x + xs.share(mark.end()) * area.width), y);
  }

  // A bar that is not 0 stays visible, however small.
  private Rectangle bar(GC gc, Series.Mark mark, int left, int width) {
    int bottom = area.y + area.height;
    int height = mark.y() > 0 ? Math.max(1, bottom - down(mark.y())) : 0;
    Rectangle bar = new Rectangle(left, bottom - height, Math.max(1, width), height);
    gc.fillRectangle(bar);
    return bar;
  }

  /** Stands for a series, in the plot or in the legend. */
  static void symbol(GC gc, Series.Style style, int x, int y) {
    switch (style) {
      case POINTS, NAMED_POINTS -> {
        gc.setAlpha(190);
        gc.fillOval(x - 3, y - 3, 7, 7);
        gc.setAlpha(255);
      }
      case DIAMONDS -> gc.drawPolygon(new int[] {x - 4, y, x, y - 4, x + 4, y, x, y + 4});
      case LINE, STEPS -> gc.fillRectangle(x - 7, y - 1, 14, 2);
      case DASHES -> {
        gc.fillRectangle(x - 7, y, 5, 1);
        gc.fillRectangle(x + 2, y, 5, 1);
      }
      case BAND -> {
        gc.setAlpha(PALE);
        gc.fillRectangle(x - 7, y - 5, 14, 10);
        gc.setAlpha(255);
      }
      case HISTOGRAM, BARS -> gc.fillRectangle(x - 5, y - 5, 10, 10);
    }
  }

  /** The values of the mark nearest to the pointer. Obligors win over the line that they lie on. */
  @Override
  public Optional<String> describe(int x, int y) {
    return targets.stream()
        .filter(target -> distance(target.area(), x, y) <= REACH)
        .min(
            Comparator.comparing((Target target) -> target.mark().label().isEmpty())
                .thenComparingDouble(target -> distance(target.area(), x, y)))
        .map(target -> describe(target.series(), target.mark()));
  }

  private String describe(Series series, Series.Mark mark) {
    return "%s%s\n%s: %s%s\n%s: %s"
        .formatted(
            mark.label().isEmpty() ? "" : mark.label() + "\n",
            series.name(),
            chart.x().title(),
            chart.x().spell(mark.x()),
            mark.end() > mark.x() ? " to " + chart.x().spell(mark.end()) : "",
            chart.y().title(),
            chart.y().spell(mark.y()));
  }

  private static double distance(Rectangle box, int x, int y) {
    return Math.hypot(
        Math.max(0, Math.max(box.x - x, x - box.x - box.width)),
        Math.max(0, Math.max(box.y - y, y - box.y - box.height)));
  }
}
