package org.obligor.engine.internal.data;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.Range;

/**
 * A declared column.
 *
 * @param header what the file calls it
 * @param missing cells that stand for a missing value, as the file spells them
 * @param plausible in base units; a value outside gives a warning
 */
public record Field(
    String name,
    String header,
    Role role,
    FieldType type,
    @Nullable Unit unit,
    List<String> categories,
    List<String> missing,
    Range plausible,
    Notation notation) {
  /** What a column is to its table. */
  public enum Role {
    KEY,
    PERIOD,
    OUTCOME,
    VALUE
  }

  /** Whether the column helps to tell rows apart. */
  public boolean identifies() {
    return role == Role.KEY || role == Role.PERIOD;
  }

  public Kind kind() {
    return type.kind();
  }
}
