package org.obligor.engine.internal.column;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.method.Kind;

/** Texts and categories. */
public final class TextColumn implements Column {
  private final String[] values;
  private final Cause @Nullable [] causes;

  TextColumn(String[] values, Cause @Nullable [] causes) {
    this.values = values;
    this.causes = causes;
  }

  @Override
  public Kind kind() {
    return Kind.TEXT;
  }

  @Override
  public int size() {
    return values.length;
  }

  @Override
  public String[] texts() {
    return values;
  }

  @Override
  public @Nullable Cause cause(int row) {
    return causes == null ? null : causes[row];
  }

  @Override
  public Column gather(int[] rows) {
    ColumnBuilder picked = new ColumnBuilder(Kind.TEXT, rows.length);
    for (int i = 0; i < rows.length; i++) {
      picked.copy(i, this, rows[i]);
    }
    return picked.build();
  }

  @Override
  public boolean sameAs(Column other) {
    return other instanceof TextColumn that
        && Arrays.equals(values, that.values)
        && Arrays.equals(causes, that.causes);
  }

  @Override
  public String spell(int row) {
    return has(row) ? values[row] : "";
  }
}
