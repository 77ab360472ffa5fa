package org.obligor.tables.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.obligor.engine.internal.column.Cells;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.data.Schema;
import org.obligor.engine.internal.data.Table;
import org.obligor.engine.method.Kind;

/**
 * Finds rows of a portfolio with the same key, in about ten bytes a row. It keeps a hash of each
 * key, and looks at the rows again only if two hashes are equal.
 */
final class DuplicateKeys {
  private static final int BUCKET_BITS = 8;
  private static final int MOST_SUSPECTS = 100_000;

  private final Schema schema;
  private final String file;

  // Each bucket is small enough to be searched within the processor's cache.
  private final long[][] buckets = new long[1 << BUCKET_BITS][0];
  private final int[] sizes = new int[1 << BUCKET_BITS];

  DuplicateKeys(Schema schema, String file) {
    this.schema = schema;
    this.file = file;
  }

  void clear() {
    Arrays.fill(sizes, 0);
  }

  void add(Table rows) {
    // Without a key, each row is its own obligor.
    if (schema.withRole(Field.Role.KEY).isEmpty()) {
      return;
    }
    Column[] identity = rows.columns(schema.identity()).toArray(Column[]::new);
    int share = (rows.size() >> BUCKET_BITS) * 11 / 10 + 4;
    for (int row = 0; row < rows.size(); row++) {
      long hash = hash(identity, row);
      if (hash != 0) {
        int bucket = (int) (hash >>> (Long.SIZE - BUCKET_BITS));
        int size = sizes[bucket]++;
        if (size == buckets[bucket].length) {
          buckets[bucket] = Arrays.copyOf(buckets[bucket], size + Math.max(share, size / 4));
        }
        buckets[bucket][size] = hash;
      }
    }
  }

  /** 0 for a row without a whole key, and for no other. */
  private static long hash(Column[] identity, int row) {
    long hash = 0;
    for (Column column : identity) {
      if (!column.has(row)) {
        return 0;
      }
      if (column.kind() == Kind.TEXT) {
        String text = column.texts()[row];
        for (int i = 0; i < text.length(); i++) {
          hash = (hash ^ text.charAt(i)) * 0x9e3779b97f4a7c15L;
        }
      } else {
        hash ^= Double.doubleToRawLongBits(column.numbers()[row]);
      }
      hash = (hash ^ (hash >>> 32)) * 0xbf58476d1ce4e5b9L;
      hash = (hash ^ (hash >>> 29)) * 0x94d049bb133111ebL + 1;
      hash ^= hash >>> 32;
    }
    return hash == 0 ? 1 : hash;
  }

  /**
   * Ends the use of this object.
   *
   * @param again gives all rows once more
   * @throws DataException if a key is repeated
   */
  void requireNone(Consumer<Consumer<Table>> again) {
    Set<Long> suspects = new HashSet<>();
    for (int bucket = 0; bucket < buckets.length; bucket++) {
      addRepeated(buckets[bucket], sizes[bucket], suspects);
      buckets[bucket] = new long[0];
      if (suspects.size() >= MOST_SUSPECTS
          || (bucket == buckets.length - 1 && !suspects.isEmpty())) {
        Map<Object, Integer> lines = new HashMap<>();
        again.accept(rows -> examine(rows, suspects, lines));
        suspects.clear();
      }
    }
  }

  private static void addRepeated(long[] hashes, int size, Set<Long> repeated) {
    long[] table = new long[4 * Integer.highestOneBit(size)];
    for (int i = 0; i < size; i++) {
      int slot = (int) hashes[i] & (table.length - 1);
      while (table[slot] != 0 && table[slot] != hashes[i]) {
        slot = (slot + 1) & (table.length - 1);
      }
      if (table[slot] != 0) {
        repeated.add(hashes[i]);
      }
      table[slot] = hashes[i];
    }
  }

  private void examine(Table rows, Set<Long> suspects, Map<Object, Integer> lines) {
    List<Column> identity = rows.columns(schema.identity());
    Column[] columns = identity.toArray(Column[]::new);
    for (int row = 0; row < rows.size(); row++) {
      int line = rows.places().line(row);
      Integer earlier =
          suspects.contains(hash(columns, row))
              ? lines.putIfAbsent(Cells.identity(identity, row), line)
              : null;
      if (earlier != null) {
        int repeat = row;
        throw new DataException(
            file,
            line,
            "The key %s is already on line %d. Remove one of the rows, or mark the column that tells them apart with 'key' or 'period'."
                .formatted(
                    identity.stream()
                        .map(column -> Cells.show(column, repeat))
                        .collect(Collectors.joining(", ")),
                    earlier));
      }
    }
  }
}
