package org.obligor.spark.internal;

import java.io.Serializable;
import java.util.List;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.method.Kind;
import org.obligor.tables.internal.SpreadTable;

/**
 * The columns of packed rows.
 *
 * @param file what messages call the table
 */
record Layout(List<String> names, List<Kind> kinds, String file) implements Serializable {
  static Layout of(SpreadTable table) {
    List<Field> fields = table.schema().fields();
    return new Layout(
        fields.stream().map(Field::name).toList(),
        fields.stream().map(Field::kind).toList(),
        table.name());
  }
}
