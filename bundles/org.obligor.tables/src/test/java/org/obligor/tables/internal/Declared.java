package org.obligor.tables.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.data.FieldType;
import org.obligor.engine.internal.data.Notation;
import org.obligor.engine.internal.data.Schema;
import org.obligor.engine.internal.data.Selection;
import org.obligor.engine.internal.data.Table;
import org.obligor.engine.method.Range;

/** Declarations without a model, and tables spelt out for comparing. */
final class Declared {
  private Declared() {}

  static Field field(String name, Field.Role role, FieldType type) {
    List<String> categories = type == FieldType.CATEGORY ? List.of("Gas", "Öl", "NA") : List.of();
    return new Field(
        name, name, role, type, null, categories, List.of(), Range.ALL, Notation.PLAIN);
  }

  static Schema schema(List<Field> fields) {
    return new Schema("firms", "firms.csv", fields, false, Selection.NONE);
  }

  /** All that a table holds, one text for each row. */
  static List<String> rows(Schema schema, Table table) {
    return IntStream.range(0, table.size())
        .mapToObj(
            row ->
                table.places().of(row)
                    + table.columns(schema.fields()).stream()
                        .map(column -> column.spell(row) + "/" + column.cause(row))
                        .toList()
                    + table.faults().get(row)
                    + table.warnings().get(row))
        .toList();
  }
}
