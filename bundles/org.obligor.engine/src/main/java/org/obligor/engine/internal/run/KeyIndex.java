package org.obligor.engine.internal.run;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Column;

/**
 * Finds the row that a key names in a period. Case and spacing count only where two keys differ in
 * nothing else.
 */
final class KeyIndex {
  private static final int AMBIGUOUS = -3;
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

  private final @Nullable Column period;
  private final Map<List<String>, Integer> exact = new HashMap<>();
  private final Map<List<String>, Integer> loose = new HashMap<>();

  KeyIndex(Column key, @Nullable Column period) {
    this.period = period;
    for (int row = 0; row < key.size(); row++) {
      if (key.has(row)) {
        exact.put(entry(key.spell(row), row), row);
        loose.merge(entry(loosen(key.spell(row)), row), row, (first, second) -> AMBIGUOUS);
      }
    }
  }

  /**
   * The row with the key in the period of the asking row, or {@link Relatives#OUTSIDE}, or a lower
   * number if unclear.
   */
  int find(String key, int asking) {
    Integer row = exact.get(entry(key, asking));
    return row != null ? row : loose.getOrDefault(entry(loosen(key), asking), Relatives.OUTSIDE);
  }

  private List<String> entry(String key, int row) {
    return List.of(key, period == null ? "" : period.spell(row));
  }

  private static String loosen(String key) {
    return SPACES
        .matcher(Normalizer.normalize(key, Normalizer.Form.NFKC))
        .replaceAll(" ")
        .toLowerCase(Locale.ROOT);
  }
}
