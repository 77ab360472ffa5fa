package org.obligor.engine.internal.column;

import java.time.LocalDate;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.method.Kind;

/** Collects the cells of a column that is not a series. Threads may set different rows at once. */
public final class ColumnBuilder {
  private final Kind kind;
  private double[] numbers;
  private String[] texts;
  private volatile Cause @Nullable [] causes;
  private int size;

  public ColumnBuilder(Kind kind, int size) {
    this.kind = kind;
    this.size = size;
    numbers = new double[kind == Kind.TEXT ? 0 : size];
    texts = new String[kind == Kind.TEXT ? size : 0];
  }

  /** A column in which no row has a value. */
  public static Column gaps(Kind kind, int size, Cause cause) {
    ColumnBuilder one = new ColumnBuilder(kind, 1);
    one.fail(0, cause);
    return one.build().repeat(size);
  }

  /** One cell, from a Double, String, Boolean or LocalDate. */
  public static Column single(Object value) {
    if (value instanceof String text) {
      return new TextColumn(new String[] {text}, null);
    }
    if (value instanceof Boolean flag) {
      return new NumberColumn(Kind.FLAG, new double[] {flag ? 1 : 0}, null);
    }
    return value instanceof LocalDate date
        ? new NumberColumn(Kind.DATE, new double[] {(double) date.toEpochDay()}, null)
        : new NumberColumn(Kind.NUMBER, new double[] {(Double) value + 0.0}, null);
  }

  /** The value must not be NaN. */
  public void set(int row, double value) {
    numbers[row] = value + 0.0;
  }

  public void set(int row, boolean value) {
    numbers[row] = value ? 1 : 0;
  }

  public void set(int row, String value) {
    texts[row] = value;
  }

  /** Takes away the row's value, if it has one. */
  public void fail(int row, Cause cause) {
    Cause[] known = causes;
    (known == null ? allocateCauses() : known)[row] = cause;
    if (kind == Kind.TEXT) {
      texts[row] = null;
    } else {
      numbers[row] = Double.NaN;
    }
  }

  private synchronized Cause[] allocateCauses() {
    Cause[] known = causes;
    if (known == null) {
      known = new Cause[size];
      causes = known;
    }
    return known;
  }

  /** Copies a value or a cause. */
  public void copy(int row, Column from, int fromRow) {
    Cause cause = from.cause(fromRow);
    if (cause != null) {
      fail(row, cause);
    } else if (kind == Kind.TEXT) {
      texts[row] = from.texts()[fromRow];
    } else {
      numbers[row] = from.numbers()[fromRow];
    }
  }

  /** Copies a stretch of cells into rows that have no cause. */
  public void copy(int row, ColumnBuilder from, int fromRow, int count) {
    if (kind == Kind.TEXT) {
      System.arraycopy(from.texts, fromRow, texts, row, count);
    } else {
      System.arraycopy(from.numbers, fromRow, numbers, row, count);
    }
    Cause[] theirs = from.causes;
    for (int i = 0; theirs != null && i < count; i++) {
      if (theirs[fromRow + i] != null) {
        fail(row + i, theirs[fromRow + i]);
      }
    }
  }

  /** Makes these rows fit to be set again. */
  public void clearCauses(int start, int end) {
    Cause[] known = causes;
    if (known != null) {
      Arrays.fill(known, start, end, null);
    }
  }

  /** For readers, which learn the size as they go. */
  public void resize(int rows) {
    size = rows;
    if (kind == Kind.TEXT) {
      texts = Arrays.copyOf(texts, rows);
    } else {
      numbers = Arrays.copyOf(numbers, rows);
    }
    Cause[] known = causes;
    if (known != null) {
      causes = Arrays.copyOf(known, rows);
    }
  }

  /** Ends the use of this builder. */
  public Column build() {
    return kind == Kind.TEXT
        ? new TextColumn(texts, causes)
        : new NumberColumn(kind, numbers, causes);
  }
}
