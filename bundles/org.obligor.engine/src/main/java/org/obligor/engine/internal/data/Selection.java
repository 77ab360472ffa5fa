package org.obligor.engine.internal.data;

import org.jspecify.annotations.Nullable;

/** Which table is meant in a source that can hold many: a workbook's sheet, a database's query. */
public record Selection(@Nullable String sheet, @Nullable String query) {
  public static final Selection NONE = new Selection(null, null);
}
