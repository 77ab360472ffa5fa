package org.obligor.engine.internal.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.Measure;

/** What a PD means. The horizon is in years; null stands for one. */
public record PdKind(Measure measure, @Nullable Node horizon) {
  /**
   * The kinds of the PDs that methods put into the final PD of a segment. A PD that no method made
   * is real-world, over one year.
   */
  public static List<PdKind> of(Plan plan, SegmentPlan segment) {
    List<PdKind> kinds =
        Graph.ofType(
                Graph.walk(
                    List.of(plan.pd()), node -> plan.onlyFrom(segment, node, carriers(node))),
                CallResult.class)
            .filter(result -> !result.call().imputes())
            .flatMap(
                result ->
                    result
                        .result()
                        .measure()
                        .map(
                            measure ->
                                new PdKind(
                                    measure,
                                    result
                                        .result()
                                        .horizon()
                                        .map(result.call().arguments()::get)
                                        .orElse(null)))
                        .stream())
            .distinct()
            .toList();
    return kinds.isEmpty() ? List.of(new PdKind(Measure.REAL_WORLD, null)) : kinds;
  }

  // The inputs whose meaning a node passes on. A mapping by intervals, for one, makes a new PD.
  private static List<Node> carriers(Node node) {
    if (node instanceof CallResult result) {
      return result.call().imputes()
          ? List.of()
          : result.result().inheritsFrom().map(result.call().arguments()::get).stream().toList();
    }
    if (node instanceof Intervals intervals) {
      return intervals.bands().stream().map(Bin::outcome).toList();
    }
    return node instanceof PdStep step && step.isLimit()
        ? node.inputs().subList(0, 1)
        : node.inputs().stream().filter(input -> input.type().kind() == Kind.NUMBER).toList();
  }
}
