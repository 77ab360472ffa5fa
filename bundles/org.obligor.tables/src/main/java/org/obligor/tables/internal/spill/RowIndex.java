package org.obligor.tables.internal.spill;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.engine.internal.text.Spelling;

/**
 * Stored rows by a hash of some cells, at eight bytes a row. Rows with one hash include all whose
 * cells differ only in case or spacing, and now and then a stranger.
 */
final class RowIndex {
  private static final int ROWS_AT_ONCE = 1 << 16;

  /** Ascending: the hash in the upper half, and the row in the lower. */
  private final long[] entries;

  RowIndex(RowStore store, List<Field> fields, Monitor monitor) {
    entries = new long[store.size()];
    for (int start = 0; start < entries.length; start += ROWS_AT_ONCE) {
      monitor.stopIfCancelled();
      int[] rows = IntStream.range(start, Math.min(entries.length, start + ROWS_AT_ONCE)).toArray();
      List<Column> cells = store.gather(rows, fields).columns(fields);
      for (int i = 0; i < rows.length; i++) {
        // Rows without a key must not pile up under one hash.
        int hash = cells.isEmpty() || cells.get(0).has(i) ? hash(cells, i) : rows[i];
        entries[rows[i]] = (long) hash << Integer.SIZE | rows[i];
      }
    }
    Arrays.sort(entries);
  }

  private static int hash(List<Column> cells, int row) {
    int hash = 0;
    for (Column column : cells) {
      hash = hash * 1_000_003 + Spelling.loose(column.spell(row)).hashCode();
    }
    return hash;
  }

  /** Marks the rows that have the hash of these cells. */
  void find(List<Column> cells, int row, BitSet found) {
    int hash = hash(cells, row);
    int place = Arrays.binarySearch(entries, (long) hash << Integer.SIZE);
    for (int i = place < 0 ? -place - 1 : place; i < entries.length && hashAt(i) == hash; i++) {
      found.set((int) entries[i]);
    }
  }

  /** Hands over all rows in lots, never parting those with one hash. */
  void forEachLot(Consumer<int[]> work) {
    for (int start = 0, end; start < entries.length; start = end) {
      end = Math.min(entries.length, start + ROWS_AT_ONCE);
      while (end < entries.length && hashAt(end) == hashAt(end - 1)) {
        end++;
      }
      work.accept(IntStream.range(start, end).map(i -> (int) entries[i]).sorted().toArray());
    }
  }

  private int hashAt(int place) {
    return (int) (entries[place] >> Integer.SIZE);
  }
}
