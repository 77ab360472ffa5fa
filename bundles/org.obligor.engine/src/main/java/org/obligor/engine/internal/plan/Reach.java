package org.obligor.engine.internal.plan;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.obligor.engine.internal.data.Field;

/**
 * The other rows of the portfolio that a fitted plan reads for one row. With those, a row has the
 * same results in any part of the portfolio as in the whole.
 *
 * @param relations columns that name a related obligor of the same period, such as a parent
 * @param periods how many of an obligor's earlier periods are read
 */
public record Reach(List<Field> relations, int periods) {
  /** Empty if the rows cannot be told from the portfolio's cells, as for a computed parent. */
  public static Optional<Reach> of(Plan plan) {
    Set<Node> nodes = plan.nodes();
    List<Node> relations =
        Graph.calls(nodes).stream()
            .flatMap(call -> call.relation().stream())
            .map(Named::unwrap)
            .distinct()
            .toList();
    if (!relations.stream().allMatch(Input.class::isInstance)
        || nodes.stream().anyMatch(node -> node.level() == Node.Level.RUN)) {
      return Optional.empty();
    }
    Map<Node, Integer> depths = new HashMap<>();
    for (Node node : nodes) {
      int below =
          node.inputs().stream().mapToInt(input -> depths.getOrDefault(input, 0)).max().orElse(0);
      depths.put(node, node instanceof Previous ? below + 1 : below);
    }
    return Optional.of(
        new Reach(
            Graph.ofType(relations, Input.class).map(Input::field).toList(),
            Collections.max(depths.values())));
  }

  /** Whether each row stands alone. */
  public boolean isNone() {
    return relations.isEmpty() && periods == 0;
  }
}
