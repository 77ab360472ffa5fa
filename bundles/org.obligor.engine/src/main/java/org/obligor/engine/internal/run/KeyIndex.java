package org.obligor.engine.internal.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.text.Spelling;

/**
 * Finds the row that a key names in a period. Case and spacing count only where two keys differ in
 * nothing else.
 */
final class KeyIndex {
  private static final int AMBIGUOUS = -3;

  private final Column key;
  private final @Nullable Column period;
  private final Map<Object, Integer> exact;
  private @Nullable Map<Object, Integer> loose;

  KeyIndex(Column key, @Nullable Column period) {
    this.key = key;
    this.period = period;
    exact = index(UnaryOperator.identity());
  }

  private Map<Object, Integer> index(UnaryOperator<String> spelling) {
    Map<Object, Integer> rows = new HashMap<>(2 * key.size());
    for (int row = 0; row < key.size(); row++) {
      if (key.has(row)) {
        rows.merge(entry(spelling.apply(key.spell(row)), row), row, (first, second) -> AMBIGUOUS);
      }
    }
    return rows;
  }

  /**
   * The row with the key in the period of the asking row, or {@link Relatives#OUTSIDE}, or a lower
   * number if unclear.
   */
  int find(String name, int asking) {
    Integer row = exact.get(entry(name, asking));
    if (row != null) {
      return row;
    }
    if (loose == null) {
      loose = index(Spelling::loose);
    }
    // A text keeps these words, as they may be keys. If they are none, they name nobody.
    boolean nobody = name.equalsIgnoreCase("NA") || name.equalsIgnoreCase("None");
    return loose.getOrDefault(
        entry(Spelling.loose(name), asking), nobody ? Relatives.NONE : Relatives.OUTSIDE);
  }

  private Object entry(String name, int row) {
    return period == null ? name : List.of(name, period.spell(row));
  }
}
