package org.obligor.spark.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the rows of one lot by their keys. */
final class Lookup {
  private final Rows rows;
  private final List<Key> relations;
  private final Map<String, List<Integer>> byKey = new HashMap<>();

  Lookup(Rows rows, Key key, List<Key> relations) {
    this.rows = rows;
    this.relations = relations;
    rows.all()
        .forEach(
            row -> {
              String found = key.of(rows.table(), row);
              if (found != null) {
                byKey.computeIfAbsent(found, unknown -> new ArrayList<>(1)).add(row);
              }
            });
  }

  /** Packed, with the rows that their relations lead to within the lot. */
  byte[] rowsOf(String[] keys) {
    Set<String> seen = new HashSet<>(Arrays.asList(keys));
    IntStream.Builder picked = IntStream.builder();
    for (Deque<String> open = new ArrayDeque<>(seen); !open.isEmpty(); ) {
      for (int row : byKey.getOrDefault(open.remove(), List.of())) {
        picked.add(row);
        relations.stream()
            .map(relation -> relation.of(rows.table(), row))
            .filter(Objects::nonNull)
            .filter(seen::add)
            .forEach(open::add);
      }
    }
    return rows.pick(picked.build());
  }
}
