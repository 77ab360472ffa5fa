package org.obligor.engine.internal.plan;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Walks over nodes. */
public final class Graph {
  private Graph() {}

  /** The nodes and all that they need once fitted, each after its inputs. */
  public static Set<Node> upstream(Collection<? extends Node> nodes) {
    return walk(nodes, Node::inputs);
  }

  /** Also with what only fitting needs. */
  public static Set<Node> upstreamWithFitting(Collection<? extends Node> nodes) {
    return walk(nodes, Graph::allInputs);
  }

  public static List<Node> allInputs(Node node) {
    return node instanceof CallResult result
        ? Stream.concat(node.inputs().stream(), result.call().fittingInputs().stream()).toList()
        : node.inputs();
  }

  /** The nodes and all that the edges lead to, each after what it leads to. */
  public static Set<Node> walk(Collection<? extends Node> nodes, Function<Node, List<Node>> edges) {
    Set<Node> seen = new LinkedHashSet<>();
    nodes.forEach(node -> visit(node, edges, seen));
    return seen;
  }

  private static void visit(Node node, Function<Node, List<Node>> edges, Set<Node> seen) {
    if (!seen.contains(node)) {
      for (Node input : edges.apply(node)) {
        visit(input, edges, seen);
      }
      seen.add(node);
    }
  }

  public static <T> Stream<T> ofType(Collection<Node> nodes, Class<T> type) {
    return nodes.stream().filter(type::isInstance).map(type::cast);
  }

  public static List<MethodCall> calls(Collection<Node> nodes) {
    return ofType(nodes, CallResult.class).map(CallResult::call).distinct().toList();
  }
}
