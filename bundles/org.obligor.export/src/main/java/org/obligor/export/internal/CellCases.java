package org.obligor.export.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.text.Words;
import org.obligor.export.internal.Population.Member;

/** Test rows with every kind of cell in every column, for each segment that reads it. */
final class CellCases {
  private CellCases() {}

  static List<TestCase> of(Program program, Population population) {
    Map<Object, List<Obligor>> segments = new LinkedHashMap<>();
    for (boolean withPd : new boolean[] {true, false}) {
      for (Member member : population.members()) {
        if (member.hasPd() == withPd) {
          segments
              .computeIfAbsent(member.segment(), key -> new ArrayList<>())
              .add(member.obligor());
        }
      }
    }
    List<TestCase> cases = new ArrayList<>();
    segments
        .values()
        .forEach(all -> cases.add(new TestCase("an ordinary row", all.get(0), Map.of())));
    Obligor ordinary = cases.get(0).obligor();
    List<Reading> readings = program.readings();
    for (int i = 0; i < readings.size(); i++) {
      int column = i;
      Field field = readings.get(column).field();
      List<Obligor> starts =
          segments.values().stream()
              .flatMap(
                  all ->
                      all.stream()
                          .limit(40)
                          .filter(each -> needs(population, each, column))
                          .limit(1))
              .toList();
      for (Obligor start : starts.isEmpty() || field.identifies() ? List.of(ordinary) : starts) {
        for (String cell : cells(field, population.listed(column))) {
          cases.add(
              new TestCase(
                  field.name() + " is " + (cell.isEmpty() ? "blank" : Words.quoted(cell)),
                  start,
                  Map.of(column, cell)));
        }
      }
    }
    cases.add(
        new TestCase(
            "all values are blank",
            ordinary,
            IntStream.range(0, readings.size())
                .filter(column -> !readings.get(column).field().identifies())
                .boxed()
                .collect(Collectors.toMap(column -> column, column -> ""))));
    return cases;
  }

  private static boolean needs(Population population, Obligor obligor, int column) {
    return !population
        .outcome(obligor)
        .equals(population.outcome(obligor.with(column, Obligor.GAP)));
  }

  private static Set<String> cells(Field field, List<Object> listed) {
    Set<String> cells = new LinkedHashSet<>(List.of(""));
    for (Object value : listed) {
      cells.add(TestRows.cell(field, value));
      cells.add(TestRows.cell(field, value).toUpperCase(Locale.ROOT));
    }
    // So that keys stay unique, and keep their type in a database.
    if (field.identifies()) {
      return cells;
    }
    cells.addAll(field.missing());
    cells.addAll(List.of("NA", "unlisted"));
    cells.addAll(
        switch (field.type()) {
          case NUMBER -> List.of("0", "-1", "2e0", "inf", "-inf", "5%");
          case MONEY -> List.of("0", "-1", "2e0", "inf", "-inf");
          case TENOR -> List.of("0", "30D", "2W", "6M", "5Y");
          case FLAG -> List.of("yes", "no", "1", "0");
          case DATE -> List.of("2024-02-29", "2025-02-29", "2025/1/2", "02.01.2025");
          case TEXT, CATEGORY -> List.of();
        });
    return cells;
  }
}
