package org.obligor.engine.internal.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Orders the parents of a portfolio so that each comes after its own, and finds those on a cycle.
 */
final class Generations {
  private final List<int[]> links;
  private final int[] waitingFor;
  private final Map<Integer, List<Integer>> children = new HashMap<>();
  private final List<int[]> order = new ArrayList<>();
  private final List<List<Integer>> cycles = new ArrayList<>();

  /** Each array gives a parent for each row, or a negative number. */
  Generations(List<int[]> links, int rows) {
    this.links = links;
    waitingFor = new int[rows];
    for (int[] parents : links) {
      for (int row = 0; row < rows; row++) {
        if (parents[row] >= 0) {
          waitingFor[row]++;
          children.computeIfAbsent(parents[row], parent -> new ArrayList<>()).add(row);
        }
      }
    }
    descend(IntStream.range(0, rows).filter(row -> waitingFor[row] == 0).boxed().toList());
    for (int row = 0; row < rows; row++) {
      while (waitingFor[row] > 0) {
        List<Integer> cycle = cycleAbove(row);
        // From its first row, so that it reads the same whichever row led to it.
        Collections.rotate(cycle, -cycle.indexOf(Collections.min(cycle)));
        cycles.add(cycle);
        cycle.forEach(member -> waitingFor[member] = 0);
        descend(release(cycle));
      }
    }
  }

  /** Rows that are someone's parent and on no cycle. */
  List<int[]> order() {
    return order;
  }

  /** Each row is followed by its parent. */
  List<List<Integer>> cycles() {
    return cycles;
  }

  private void descend(List<Integer> first) {
    for (List<Integer> ready = first; !ready.isEmpty(); ready = release(ready)) {
      int[] parents =
          ready.stream().filter(children::containsKey).mapToInt(Integer::intValue).toArray();
      if (parents.length > 0) {
        order.add(parents);
      }
    }
  }

  private List<Integer> release(List<Integer> done) {
    List<Integer> ready = new ArrayList<>();
    for (int parent : done) {
      for (int child : children.getOrDefault(parent, List.of())) {
        if (--waitingFor[child] == 0) {
          ready.add(child);
        }
      }
    }
    return ready;
  }

  private List<Integer> cycleAbove(int start) {
    Set<Integer> path = new LinkedHashSet<>();
    int row = start;
    while (path.add(row)) {
      int child = row;
      row =
          links.stream()
              .mapToInt(parents -> parents[child])
              .filter(parent -> parent >= 0 && waitingFor[parent] > 0)
              .findFirst()
              .orElseThrow();
    }
    List<Integer> walked = new ArrayList<>(path);
    return walked.subList(walked.indexOf(row), walked.size());
  }
}
