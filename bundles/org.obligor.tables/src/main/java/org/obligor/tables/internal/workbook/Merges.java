package org.obligor.tables.internal.workbook;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.obligor.tables.internal.Cell;
import org.obligor.tables.internal.CellParser;

/** Merged cells, of which a sheet stores only the first. */
final class Merges {
  private static final Cell SPREAD = new Cell.Fault("merged with the cell to its left");

  private record Open(Area area, Cell value) {}

  private final NavigableMap<Integer, List<Area>> byTop = new TreeMap<>();
  private final List<Open> open = new ArrayList<>();

  void add(Area area) {
    byTop.computeIfAbsent(area.top(), top -> new ArrayList<>()).add(area);
  }

  /** Gives a row what merged cells above it show. Rows must come in order. */
  void fill(SheetRow row, boolean belowHeader) {
    if (byTop.isEmpty()) {
      return;
    }
    open.removeIf(merge -> merge.area.bottom() < row.number());
    startingIn(row).forEach(area -> open.add(new Open(area, row.get(area.left()))));
    for (Open merge : open) {
      Area area = merge.area;
      // LibreOffice keeps what a merge has covered, though nobody sees it.
      for (int column = area.left();
          column <= Math.min(area.right(), row.cells().size() - 1);
          column++) {
        row.set(column, Cell.EMPTY);
      }
      if (!merge.value.isBlank()) {
        row.set(area.left(), merge.value);
      }
      // A figure belongs to none of its columns, and a heading between rows is no obligor with
      // gaps.
      boolean spread =
          merge.value instanceof Cell.Real
              || (belowHeader
                  && !merge.value.isBlank()
                  && !CellParser.saysNoValue(merge.value.text().strip()));
      for (int column = area.left() + 1; spread && column <= area.right(); column++) {
        row.set(column, SPREAD);
      }
    }
  }

  private List<Area> startingIn(SheetRow row) {
    return byTop.getOrDefault(row.number(), List.of());
  }

  /** The headings of a row that each stand over several cells of the next. */
  private List<Area> groups(SheetRow upper, SheetRow lower) {
    return startingIn(upper).stream()
        .filter(area -> area.bottom() + 1 == lower.number() && !upper.get(area.left()).isBlank())
        .filter(area -> lower.filled(area.left(), area.right()) > 1)
        .toList();
  }

  /**
   * Makes one row of a header that has headings over groups of columns. The lower row is not filled
   * yet. If that is data, a heading over several columns is given to all, and so names none.
   *
   * @param sought tells which name to give a column: its own, or with its heading before it
   */
  Optional<SheetRow> header(SheetRow upper, SheetRow lower, Predicate<String> sought) {
    List<Area> groups = groups(upper, lower);
    // A title is alone in its row.
    if (groups.isEmpty() || upper.filled(0, CellNames.MOST_COLUMNS) < 2) {
      return Optional.empty();
    }
    Set<Integer> grouped = new HashSet<>();
    for (Area group : groups) {
      for (int column = group.left();
          column <= Math.min(group.right(), lower.cells().size() - 1);
          column++) {
        upper.set(column, upper.get(group.left()));
        grouped.add(column);
      }
    }
    int width = Math.max(upper.cells().size(), lower.cells().size());
    if (IntStream.range(0, width)
        .anyMatch(
            i -> !grouped.contains(i) && !upper.get(i).isBlank() && !lower.get(i).isBlank())) {
      return Optional.empty();
    }
    Map<String, Long> uses =
        lower.cells().stream().collect(Collectors.groupingBy(Cell::text, Collectors.counting()));
    SheetRow header = new SheetRow(lower.number(), new ArrayList<>(), false);
    for (int column = 0; column < width; column++) {
      Cell own = lower.get(column);
      String full = (upper.get(column).text() + " " + own.text()).strip();
      boolean alone =
          !own.isBlank()
              && uses.getOrDefault(own.text(), 0L) == 1
              && !sought.test(full)
              && (own instanceof Cell.Text || sought.test(own.text()));
      header.set(column, new Cell.Text(alone ? own.text() : full));
    }
    return Optional.of(header);
  }
}
