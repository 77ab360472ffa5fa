package org.obligor.tables.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.obligor.engine.internal.data.Notation;
import org.obligor.engine.internal.data.Schema;
import org.obligor.engine.internal.data.Table;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Kind;

/** Sentences on what the reading of a file had to assume, or found odd. */
final class FileNotes {
  private FileNotes() {}

  static List<String> onCells(String file, List<CellParser> columns) {
    Map<String, List<String>> names = new LinkedHashMap<>();
    for (CellParser column : columns) {
      for (String finding : findings(column)) {
        names.computeIfAbsent(finding, key -> new ArrayList<>()).add(column.field().name());
      }
    }
    return names.entrySet().stream()
        .map(entry -> "In " + Words.all(entry.getValue()) + " of " + file + ", " + entry.getKey())
        .toList();
  }

  private static List<String> findings(CellParser column) {
    List<String> findings = new ArrayList<>();
    if (isInferred(column)) {
      findings.add(
          (column.isDate() ? "dates" : "numbers")
              + " were read with "
              + NotationChoice.words(column, column.notation())
              + ".");
    }
    int earliest = column.field().notation().earliestYear();
    if (column.has(CellParser.Remark.SHORT_YEAR) && earliest == Notation.PLAIN.earliestYear()) {
      findings.add(
          "years of two digits were read as %d to %d. For others, declare: with (earliest_year: ...)"
              .formatted(earliest, earliest + 99));
    }
    if (column.has(CellParser.Remark.TEXT_NA)) {
      findings.add("\"NA\" was read as a text. If it stands for no value, declare: missing \"NA\"");
    }
    if (column.currencies().size() > 1) {
      findings.add("amounts are in " + Words.all(column.currencies()) + ". None was converted.");
    }
    return findings;
  }

  /** Whether the cells, and not the model, gave the column an unusual notation. */
  static boolean isInferred(CellParser column) {
    return column.notation() != CellParser.notationOf(column.field())
        && !column.evidence().isEmpty();
  }

  /** Without a key, a series is in the order of its file, whatever the dates say. */
  static Optional<String> onOrder(Schema schema, Table table) {
    return schema.fields().stream()
        .filter(field -> schema.identity().isEmpty() && field.kind() == Kind.DATE)
        .filter(field -> mostlyFalls(table.column(field.name()).numbers()))
        .findFirst()
        .map(
            field ->
                "The table %s has its newest rows first, and no key, so its series run backwards. Declare: key %s: date"
                    .formatted(schema.name(), field.name()));
  }

  private static boolean mostlyFalls(double[] days) {
    return 4 * IntStream.range(1, days.length).filter(i -> days[i] < days[i - 1]).count()
        > 3L * Math.max(1, days.length - 1);
  }
}
