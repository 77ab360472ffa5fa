package org.obligor.structural.internal.signals;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.obligor.engine.method.Exhibit;
import org.obligor.engine.method.Exhibit.Heading;
import org.obligor.engine.method.Exhibit.Point;
import org.obligor.engine.method.Exhibit.Style;
import org.obligor.engine.method.Parameters;
import org.obligor.structural.internal.maths.signals.IndustryShift;

/** What {@code industry_shift} learns of each industry, in the order of their names. */
record Industries(SortedMap<String, Industry> byName) {
  private static final String NAMES = "industries";
  private static final String ROWS = "rows";
  private static final String MEDIANS = "median_distances";
  private static final String RATES = "default_rates";
  private static final String TARGETS = "target_distances";

  /** The default rate and the target are kept for reviewers; scoring takes each row's own. */
  record Industry(int rows, double defaultRate, IndustryShift shift) {}

  static Industries read(Parameters fitted) {
    List<String> names = fitted.texts(NAMES);
    double[] rows = Signals.stored(fitted, ROWS, names.size());
    double[] medians = Signals.stored(fitted, MEDIANS, names.size());
    double[] rates = Signals.stored(fitted, RATES, names.size());
    double[] targets = Signals.stored(fitted, TARGETS, names.size());
    SortedMap<String, Industry> byName = new TreeMap<>();
    for (int i = 0; i < names.size(); i++) {
      byName.put(
          names.get(i),
          new Industry((int) rows[i], rates[i], new IndustryShift(medians[i], targets[i])));
    }
    return new Industries(byName);
  }

  Parameters parameters() {
    return Parameters.NONE
        .with(NAMES, List.copyOf(byName.keySet()))
        .with(ROWS, each(Industry::rows))
        .with(MEDIANS, each(industry -> industry.shift.median()))
        .with(RATES, each(Industry::defaultRate))
        .with(TARGETS, each(industry -> industry.shift.target()));
  }

  private double[] each(ToDoubleFunction<Industry> figure) {
    return byName.values().stream().mapToDouble(figure).toArray();
  }

  List<Exhibit> exhibits() {
    List<List<Object>> rows = new ArrayList<>();
    List<Point> points = new ArrayList<>();
    byName.forEach(
        (name, industry) -> {
          IndustryShift shift = industry.shift;
          rows.add(
              List.of(
                  name,
                  industry.rows,
                  industry.defaultRate,
                  shift.median(),
                  shift.target(),
                  shift.shift()));
          points.add(new Point(shift.median(), shift.target(), name));
        });
    Heading median = Heading.number("Median distance");
    Heading target = Heading.number("Distance of the default rate");
    return List.of(
        new Exhibit.Table(
            "Shift by industry",
            List.of(
                Heading.text("Industry"),
                Heading.count("Rows"),
                Heading.percent("Default rate"),
                median,
                target,
                Heading.number("Shift")),
            rows),
        new Exhibit.Chart(
            "Median distance before and after the shift",
            median,
            target,
            List.of(
                Signals.curve(
                    "No shift",
                    Style.GUIDE,
                    points.stream()
                        .flatMap(point -> Stream.of(point.x(), point.y()))
                        .sorted()
                        .map(distance -> new Point(distance, distance))),
                Signals.curve("Industries", Style.POINTS, points.stream()))));
  }
}
