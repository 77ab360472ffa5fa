package org.obligor.engine.internal.data;

import static java.util.Objects.requireNonNull;

import java.util.Map;

/** All that was read for one run. Related tables go by their declared names. */
public record Dataset(Table portfolio, Map<String, Table> tables) {
  public Table table(String name) {
    return requireNonNull(tables.get(name), name);
  }
}
