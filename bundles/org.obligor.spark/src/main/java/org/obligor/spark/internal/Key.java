package org.obligor.spark.internal;

import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.data.Table;
import org.obligor.engine.internal.text.Spelling;

/**
 * The cells by which rows are joined. Rows with one key include all that the engine would match;
 * the engine then does the matching.
 *
 * @param loose whether case and spacing are ignored, as for parents
 */
record Key(List<String> columns, boolean loose) implements Serializable {
  /** Null if one of the cells is unusable. */
  @Nullable String of(Table table, int row) {
    StringBuilder key = new StringBuilder();
    for (String name : columns) {
      Column column = table.column(name);
      if (!column.has(row)) {
        return null;
      }
      key.append(loose ? Spelling.loose(column.spell(row)) : column.identity(row)).append('\0');
    }
    return key.toString();
  }

  /** Those that some row has. */
  Set<String> in(Table table) {
    return IntStream.range(0, table.size())
        .mapToObj(row -> of(table, row))
        .filter(Objects::nonNull)
        .collect(Collectors.toCollection(HashSet::new));
  }
}
