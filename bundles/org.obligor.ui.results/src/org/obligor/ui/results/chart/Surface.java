package org.obligor.ui.results.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.obligor.engine.internal.account.Exhibits;
import org.obligor.engine.method.Exhibit;
import org.obligor.ui.results.internal.look.Palette;
import org.obligor.ui.results.internal.look.Texts;

/** Draws a heat map into an area, with its scale of colours on the right. */
final class Surface implements Pointable {
  private static final int GAP = Plot.GAP;
  private static final int BAR = 12;

  private final Exhibit.HeatMap map;
  private final Palette palette;
  private final Scale values;
  private final Rectangle area;

  Surface(Chart chart, Exhibit.HeatMap map, Palette palette, GC gc, Rectangle room) {
    this.map = map;
    this.palette = palette;
    int line = gc.getFontMetrics().getHeight();
    int height = Math.max(1, room.height - 2 * line - 2 * GAP - line / 2);
    DoubleSummaryStatistics range = Exhibits.range(map);
    values =
        Scale.of(
            Axis.linear("", Axis.Quantity.NUMBER),
            DoubleStream.of(range.getMin(), range.getMax()),
            Math.min(9, height / (2 * line) + 1));
    int left = line + widest(gc, map.ys(), map.y()) + 2 * GAP;
    int right = 3 * GAP + BAR + widest(gc, values.ticks(), map.value());
    area =
        new Rectangle(
            room.x + left, room.y + line / 2, Math.max(1, room.width - left - right), height);
    drawCells(gc);
    drawScale(gc, line);
    drawLabels(gc, line);
    Plot.drawTitles(gc, chart, palette, room, area);
  }

  private static int widest(GC gc, List<Double> values, Exhibit.Heading heading) {
    return values.stream()
        .mapToInt(value -> gc.stringExtent(Exhibits.show(value, heading.format())).x)
        .max()
        .orElse(0);
  }

  private int across(double column) {
    return area.x + (int) Math.round(column * area.width / map.xs().size());
  }

  private int down(double row) {
    return area.y + area.height - (int) Math.round(row * area.height / map.ys().size());
  }

  private void drawCells(GC gc) {
    for (int row = 0; row < map.ys().size(); row++) {
      for (int column = 0; column < map.xs().size(); column++) {
        double value = map.values().get(row).get(column);
        if (!Double.isNaN(value)) {
          gc.setBackground(palette.heat(values.share(value)));
          gc.fillRectangle(
              across(column),
              down(row + 1),
              across(column + 1) - across(column),
              down(row) - down(row + 1));
        }
      }
    }
  }

  private void drawScale(GC gc, int line) {
    int left = area.x + area.width + 2 * GAP;
    for (int y = 0; y < area.height; y++) {
      gc.setBackground(palette.heat(1 - y / (double) area.height));
      gc.fillRectangle(left, area.y + y, BAR, 1);
    }
    gc.setForeground(palette.faint);
    for (double tick : values.ticks()) {
      int y = area.y + (int) Math.round((1 - values.share(tick)) * area.height);
      gc.drawString(
          Exhibits.show(tick, map.value().format()), left + BAR + GAP, y - line / 2, true);
    }
  }

  private void drawLabels(GC gc, int line) {
    int rows = line * map.ys().size() / area.height + 1;
    for (int row = 0; row < map.ys().size(); row += rows) {
      String label = Exhibits.show(map.ys().get(row), map.y().format());
      gc.drawString(
          label, area.x - GAP - gc.stringExtent(label).x, down(row + 0.5) - line / 2, true);
    }
    int columns = (widest(gc, map.xs(), map.x()) + 4 * GAP) * map.xs().size() / area.width + 1;
    int bottom = area.y + area.height;
    for (int column = 0; column < map.xs().size(); column += columns) {
      int x = across(column + 0.5);
      gc.drawLine(x, bottom, x, bottom + GAP / 2);
      Texts.centre(gc, Exhibits.show(map.xs().get(column), map.x().format()), x, bottom + GAP);
    }
  }

  @Override
  public Optional<String> describe(int x, int y) {
    if (!area.contains(x, y)) {
      return Optional.empty();
    }
    int column = (x - area.x) * map.xs().size() / area.width;
    int row = (area.y + area.height - 1 - y) * map.ys().size() / area.height;
    double value = map.values().get(row).get(column);
    return Double.isNaN(value)
        ? Optional.empty()
        : Optional.of(
            String.join(
                "\n",
                spell(map.x(), map.xs().get(column)),
                spell(map.y(), map.ys().get(row)),
                spell(map.value(), value)));
  }

  private static String spell(Exhibit.Heading heading, double value) {
    return heading.name() + ": " + Exhibits.show(value, heading.format());
  }
}
