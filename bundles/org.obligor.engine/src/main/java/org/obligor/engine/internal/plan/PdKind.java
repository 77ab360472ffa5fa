package org.obligor.engine.internal.plan;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.Measure;

/**
 * What a PD means.
 *
 * @param horizon in years; null stands for one
 * @param reworked whether the model raises it to a power or takes its logarithm, after which the
 *     horizon is not known
 */
public record PdKind(Measure measure, @Nullable Node horizon, boolean reworked) {
  private static final PdKind PLAIN = new PdKind(Measure.REAL_WORLD, null, false);

  /**
   * The kinds of the PDs that go into the final PD of a segment. A PD that no method made is
   * real-world, over one year.
   */
  public static List<PdKind> of(Plan plan, SegmentPlan segment) {
    Map<Node, Set<PdKind>> kinds = new HashMap<>();
    Function<Node, List<Node>> edges = node -> plan.onlyFrom(segment, node, carriers(node));
    for (Node node : Graph.walk(List.of(plan.pd()), edges)) {
      kinds.put(node, of(node, edges.apply(node).stream().map(kinds::get).toList()));
    }
    Set<PdKind> found = requireNonNull(kinds.get(plan.pd()));
    return found.isEmpty() ? List.of(PLAIN) : List.copyOf(found);
  }

  private static Set<PdKind> of(Node node, List<Set<PdKind>> incoming) {
    if (node instanceof CallResult made
        && !made.call().imputes()
        && made.result().measure().isPresent()) {
      return madeBy(made, made.result().measure().get(), incoming);
    }
    Set<PdKind> kinds = new LinkedHashSet<>();
    Operator operator = node instanceof Operation operation ? operation.operator() : Operator.ADD;
    boolean reworks = operator == Operator.POWER || operator == Operator.LN;
    incoming.forEach(
        some ->
            some.forEach(kind -> kinds.add(reworks ? new PdKind(kind.measure, null, true) : kind)));
    if ((operator == Operator.IF || operator == Operator.COALESCE)
        && !kinds.isEmpty()
        && incoming.stream().anyMatch(Set::isEmpty)) {
      kinds.add(PLAIN);
    }
    return kinds;
  }

  private static Set<PdKind> madeBy(CallResult made, Measure declared, List<Set<PdKind>> incoming) {
    int years = made.result().years();
    Node fixed = years == 1 ? null : new Literal((double) years, Origin.NONE);
    Node horizon = made.result().horizon().map(made.call().arguments()::get).orElse(fixed);
    Set<PdKind> kinds = new LinkedHashSet<>();
    incoming.forEach(
        some -> some.forEach(kind -> kinds.add(new PdKind(kind.measure, horizon, false))));
    return kinds.isEmpty() ? Set.of(new PdKind(declared, horizon, false)) : kinds;
  }

  // The inputs whose meaning a node passes on. A mapping by intervals, for one, makes a new PD.
  private static List<Node> carriers(Node node) {
    if (node instanceof CallResult result) {
      return result.call().imputes()
          ? List.of()
          : result
              .result()
              .inheritsFrom()
              .or(result.result()::measureFrom)
              .map(result.call().arguments()::get)
              .stream()
              .toList();
    }
    if (node instanceof Intervals intervals) {
      return intervals.bands().stream().map(Bin::outcome).toList();
    }
    return node instanceof PdStep step && step.isLimit()
        ? node.inputs().subList(0, 1)
        : node.inputs().stream().filter(input -> input.type().kind() == Kind.NUMBER).toList();
  }
}
