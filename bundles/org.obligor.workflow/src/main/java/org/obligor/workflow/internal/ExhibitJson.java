package org.obligor.workflow.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.method.Exhibit;

/** Exhibits as validation.json holds them. */
final class ExhibitJson {
  private ExhibitJson() {}

  static List<Object> of(List<Exhibit> exhibits) {
    return exhibits.stream().map(ExhibitJson::of).toList();
  }

  private static Object of(Exhibit exhibit) {
    if (exhibit instanceof Exhibit.Table table) {
      return Json.object(
          "type",
          "table",
          "title",
          table.title(),
          "columns",
          table.headings().stream().map(ExhibitJson::of).toList(),
          "rows",
          table.rows().stream().map(row -> row.stream().map(ExhibitJson::cell).toList()).toList());
    }
    if (exhibit instanceof Exhibit.HeatMap map) {
      return Json.object(
          "type",
          "heat_map",
          "title",
          map.title(),
          "x",
          of(map.x()),
          "y",
          of(map.y()),
          "value",
          of(map.value()),
          "xs",
          map.xs(),
          "ys",
          map.ys(),
          "values",
          map.values().stream().map(row -> row.stream().map(ExhibitJson::cell).toList()).toList());
    }
    Exhibit.Chart chart = (Exhibit.Chart) exhibit;
    return Json.object(
        "type",
        "chart",
        "title",
        chart.title(),
        "x",
        of(chart.x()),
        "y",
        of(chart.y()),
        "curves",
        chart.curves().stream().map(ExhibitJson::of).toList());
  }

  private static @Nullable Object cell(Object cell) {
    return cell instanceof Double number && number.isNaN() ? null : cell;
  }

  private static Object of(Exhibit.Heading heading) {
    return Json.object("name", heading.name(), "format", word(heading.format()));
  }

  private static Object of(Exhibit.Curve curve) {
    Map<String, @Nullable Object> json =
        Json.object(
            "name",
            curve.name(),
            "style",
            word(curve.style()),
            "x",
            curve.points().stream().mapToDouble(Exhibit.Point::x).toArray(),
            "y",
            curve.points().stream().mapToDouble(Exhibit.Point::y).toArray());
    curve.band().ifPresent(band -> json.put("band", of(band)));
    return json;
  }

  private static Object of(Exhibit.Band band) {
    return Json.object(
        "name",
        band.name(),
        "x",
        band.intervals().stream().mapToDouble(Exhibit.Interval::x).toArray(),
        "low",
        band.intervals().stream().mapToDouble(Exhibit.Interval::low).toArray(),
        "high",
        band.intervals().stream().mapToDouble(Exhibit.Interval::high).toArray());
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
