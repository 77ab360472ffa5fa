package org.obligor.export.internal;

import java.util.ArrayList;
import java.util.List;

/** A made-up row: for each column a String, or a Double in base units. */
record Obligor(List<Object> values) {
  /** A missing value of any kind. */
  static final Double GAP = Double.NaN;

  Object get(int column) {
    return values.get(column);
  }

  Obligor with(int column, Object value) {
    List<Object> changed = new ArrayList<>(values);
    changed.set(column, value);
    return new Obligor(changed);
  }
}
