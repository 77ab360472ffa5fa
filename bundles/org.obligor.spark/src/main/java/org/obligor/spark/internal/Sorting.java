package org.obligor.spark.internal;

import java.io.Serializable;
import org.apache.spark.HashPartitioner;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.data.Table;

/**
 * Deals the rows of a table into lots, each small enough for one task, without parting rows of one
 * key.
 *
 * @param key null if the rows have nothing to do with each other
 */
record Sorting(@Nullable Key key, int lots) implements Serializable {
  /** The row's number counts in the whole table. */
  int lotOf(Table table, int row, int number) {
    String found = key == null ? null : key.of(table, row);
    return found == null ? number % lots : lotOf(found);
  }

  int lotOf(String found) {
    return (int) ((Integer.toUnsignedLong(found.hashCode() * 0x9e3779b9) * lots) >>> Integer.SIZE);
  }

  HashPartitioner partitioner() {
    return new HashPartitioner(lots);
  }
}
