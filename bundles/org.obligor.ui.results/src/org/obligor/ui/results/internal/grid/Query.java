package org.obligor.ui.results.internal.grid;

import java.util.Map;

/**
 * Which rows the user wants to see, and in what order. Columns go by name, so it outlasts a run.
 *
 * @param sortedBy empty for the portfolio's order
 */
record Query(
    Map<String, String> filters, boolean onlyChanged, String sortedBy, boolean descending) {
  static final Query ALL = new Query(Map.of(), false, "", false);

  Query filtered(Map<String, String> next) {
    return new Query(Map.copyOf(next), onlyChanged, sortedBy, descending);
  }

  Query changedOnly(boolean next) {
    return new Query(filters, next, sortedBy, descending);
  }

  /** Clicks on one heading go from ascending to descending to the portfolio's order. */
  Query afterClickOn(String column) {
    boolean again = column.equals(sortedBy);
    return new Query(filters, onlyChanged, again && descending ? "" : column, again && !descending);
  }
}
