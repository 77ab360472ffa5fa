package org.obligor.report.internal.charts;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.obligor.engine.internal.account.Exhibits;
import org.obligor.engine.method.Exhibit;
import org.obligor.report.internal.content.Colour;
import org.obligor.report.internal.content.Drawing;
import org.obligor.report.internal.content.Fill;
import org.obligor.report.internal.content.Page;

/**
 * Draws a heat map: the darker a cell, the higher its value, which also holds when printed grey.
 */
public final class HeatMaps {
  private static final Fill LOW = new Fill.Mixed(0xFFF3C4);
  private static final Fill HIGH = new Fill.Mixed(0x5E1224);
  private static final double LINE = 9;

  /** Cells overlap a little, or viewers would draw seams between them. */
  private static final double OVERLAP = 0.3;

  private final Exhibit.HeatMap map;
  private final Axis classes;
  private final double left;
  private final double cellWidth;
  private final double cellHeight;
  private final double bottom;
  private final List<Drawing.Shape> shapes = new ArrayList<>();

  private HeatMaps(Exhibit.HeatMap map, DoubleSummaryStatistics range) {
    this.map = map;
    classes = Axis.over(range.getMin(), range.getMax(), 16, 0);
    left = 8 + Math.max(26, widest(map.ys(), map.y()));
    cellWidth = (Plot.RIGHT - left) / map.xs().size();
    cellHeight = Math.min(14, 160.0 / map.ys().size());
    bottom = Plot.TOP + cellHeight * map.ys().size();
  }

  /** Empty if the map has no values. */
  public static Optional<Drawing> of(Exhibit.HeatMap map) {
    DoubleSummaryStatistics range = Exhibits.range(map);
    return range.getCount() == 0 ? Optional.empty() : Optional.of(new HeatMaps(map, range).draw());
  }

  private static double widest(List<Double> values, Exhibit.Heading heading) {
    return values.stream()
        .mapToDouble(value -> Plot.width(Exhibits.show(value, heading.format())))
        .max()
        .orElseThrow();
  }

  private Drawing draw() {
    label(0, 9, Plot.cut(map.y().name(), Page.WIDTH), Drawing.Anchor.START, Colour.INK);
    int every = (int) Math.ceil(LINE / cellHeight);
    for (int row = 0; row < map.ys().size(); row++) {
      double top = bottom - (row + 1) * cellHeight;
      cells(map.values().get(row), top);
      if (row % every == 0) {
        label(
            left - 5,
            top + cellHeight / 2 + 2.6,
            Exhibits.show(map.ys().get(row), map.y().format()),
            Drawing.Anchor.END,
            Colour.FAINT);
      }
    }
    level();
    legend(bottom + 32);
    return new Drawing(bottom + 54, List.copyOf(shapes));
  }

  // Neighbours of one class are one shape, which keeps a daily history light.
  private void cells(List<Double> values, double top) {
    int start = 0;
    for (int end = 1; end <= values.size(); end++) {
      int rank = rank(values.get(start));
      if (end == values.size() || rank(values.get(end)) != rank) {
        if (rank >= 0) {
          shapes.add(
              new Drawing.Patch(
                  left + start * cellWidth,
                  top - OVERLAP,
                  (end - start) * cellWidth + OVERLAP,
                  cellHeight + OVERLAP,
                  colour(rank),
                  false));
        }
        start = end;
      }
    }
  }

  private int rank(double value) {
    return Double.isNaN(value)
        ? -1
        : Math.min(classes.steps() - 1, (int) (classes.place(value) * classes.steps() + 1e-9));
  }

  private Fill colour(int rank) {
    double share = 2 * (rank + 0.5) / classes.steps();
    return share < 1 ? LOW.towards(Colour.ORANGE, share) : Colour.ORANGE.towards(HIGH, share - 1);
  }

  private void level() {
    double widest = widest(map.xs(), map.x());
    int every = (int) Math.ceil((widest + 14) / cellWidth);
    for (int i = 0; i < map.xs().size(); i += every) {
      double x = left + (i + 0.5) * cellWidth;
      if (x + widest / 2 <= Page.WIDTH) {
        shapes.add(new Drawing.Patch(x - 0.25, bottom, 0.5, 2.5, Colour.FAINT, false));
        label(
            x,
            bottom + 11,
            Exhibits.show(map.xs().get(i), map.x().format()),
            Drawing.Anchor.MIDDLE,
            Colour.FAINT);
      }
    }
    label(
        (left + Plot.RIGHT) / 2,
        bottom + 23,
        Plot.cut(map.x().name(), Plot.RIGHT - left),
        Drawing.Anchor.MIDDLE,
        Colour.INK);
  }

  private void legend(double top) {
    String name = Plot.cut(map.value().name(), 150);
    label(left, top + 6, name, Drawing.Anchor.START, Colour.INK);
    double start = left + Plot.width(name) + 12;
    double step = 240.0 / classes.steps();
    double free = 0;
    for (int i = 0; i <= classes.steps(); i++) {
      double x = start + i * step;
      if (i < classes.steps()) {
        shapes.add(new Drawing.Patch(x, top, step + OVERLAP, 7, colour(i), false));
      }
      String edge = classes.label(i, map.value().format());
      if (x - Plot.width(edge) / 2 >= free) {
        label(x, top + 16, edge, Drawing.Anchor.MIDDLE, Colour.FAINT);
        free = x + Plot.width(edge) / 2 + 8;
      }
    }
  }

  private void label(double x, double y, String text, Drawing.Anchor anchor, Colour colour) {
    shapes.add(new Drawing.Label(x, y, text, anchor, colour));
  }
}
