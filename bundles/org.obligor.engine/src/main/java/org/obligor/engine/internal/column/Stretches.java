package org.obligor.engine.internal.column;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Where each row's series lies among the elements, or why it has none. Filled once, then only read.
 */
public final class Stretches {
  private final int[] starts;
  private final int[] ends;
  private final Cause[] causes;
  private int total;

  public Stretches(int rows) {
    starts = new int[rows];
    ends = new int[rows];
    causes = new Cause[rows];
  }

  public void set(int row, int start, int end) {
    starts[row] = start;
    ends[row] = end;
  }

  /** Places the row's elements after those appended so far. */
  public void append(int row, int length) {
    set(row, total, Math.addExact(total, length));
    total += length;
  }

  public void fail(int row, Cause cause) {
    causes[row] = cause;
  }

  /** How many elements were appended. */
  public int total() {
    return total;
  }

  public int size() {
    return starts.length;
  }

  public int start(int row) {
    return starts[row];
  }

  public int end(int row) {
    return ends[row];
  }

  public @Nullable Cause cause(int row) {
    return causes[row];
  }

  boolean sameAs(Stretches other) {
    return Arrays.equals(starts, other.starts)
        && Arrays.equals(ends, other.ends)
        && Arrays.equals(causes, other.causes);
  }

  public Stretches gather(int[] rows) {
    Stretches picked = new Stretches(rows.length);
    for (int i = 0; i < rows.length; i++) {
      picked.set(i, starts[rows[i]], ends[rows[i]]);
      picked.causes[i] = causes[rows[i]];
    }
    return picked;
  }
}
