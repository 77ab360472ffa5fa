package org.obligor.engine.internal.column;

import org.jspecify.annotations.Nullable;
import org.obligor.engine.method.Kind;

/** One cell per row. A cell has a value or a cause, never both. */
public sealed interface Column permits NumberColumn, TextColumn, SeriesColumn {
  /** Of a cell, or of the elements of a series. */
  Kind kind();

  int size();

  /** Null where the row has a value. */
  @Nullable Cause cause(int row);

  /** The cells of these rows, in this order. */
  Column gather(int[] rows);

  /** The cell as files spell it; empty for a gap. */
  String spell(int row);

  /**
   * Whether both hold the same values and causes. It may deny that of series laid out otherwise.
   */
  boolean sameAs(Column other);

  default boolean has(int row) {
    return cause(row) == null;
  }

  /** Numbers, flags as 1 and 0, dates as epoch days; NaN for gaps. Not to be changed. */
  default double[] numbers() {
    throw new IllegalStateException("not a column of numbers");
  }

  /** Null for gaps. Not to be changed. */
  default String[] texts() {
    throw new IllegalStateException("not a column of texts");
  }

  /** Equal for equal cells, to look rows up by. The row must have a value. */
  default Object identity(int row) {
    return kind() == Kind.TEXT ? texts()[row] : (Object) numbers()[row];
  }

  /** Orders two rows that have values. */
  default int compare(int a, int b) {
    return kind() == Kind.TEXT
        ? texts()[a].compareTo(texts()[b])
        : Double.compare(numbers()[a], numbers()[b]);
  }

  /** The first cell, so many times. */
  default Column repeat(int size) {
    return gather(new int[size]);
  }
}
