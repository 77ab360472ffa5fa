package org.obligor.engine.internal.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.data.FieldType;
import org.obligor.engine.internal.data.Schema;
import org.obligor.engine.method.Kind;

/**
 * How the rows of a table belong to obligors.
 *
 * @param columns of the table, each to equal the value at the same place
 * @param period the portfolio's, at which dated series end
 */
public record Join(Schema table, List<String> columns, List<Node> values, @Nullable Input period) {
  /** The keys that are left to order one obligor's rows, time first. */
  public List<Field> order() {
    return table.identity().stream()
        .filter(field -> !columns.contains(field.name()))
        .sorted(Comparator.comparing(field -> !isTime(field)))
        .toList();
  }

  /** The key that dates the series, if one does. */
  public Optional<Field> time() {
    return order().stream().filter(this::isTime).findFirst();
  }

  private boolean isTime(Field field) {
    boolean periodic =
        field.role() == Field.Role.PERIOD
            || (period != null && period.field().name().equals(field.name()));
    return field.kind() == Kind.DATE || (field.type() == FieldType.NUMBER && periodic);
  }

  /** Whether an obligor has at most one row, so that columns are values and not series. */
  public boolean isSingle() {
    return !table.identity().isEmpty() && order().isEmpty();
  }

  public List<Node> inputs() {
    return period != null && time().isPresent()
        ? Stream.concat(values.stream(), Stream.of(period)).toList()
        : values;
  }
}
