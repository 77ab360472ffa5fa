package org.obligor.engine.internal.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.plan.Frame;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.plan.Node;

/** A frame that computes each node and call once. */
abstract class CachingFrame implements Frame {
  final Map<Node, Column> columns = new HashMap<>();
  final Map<MethodCall, CallOutcome> outcomes = new HashMap<>();

  abstract Column resolve(Node node);

  abstract CallOutcome apply(MethodCall call);

  // No computeIfAbsent: resolving a node adds its inputs to the map.
  @Override
  public final Column column(Node node) {
    Column column = columns.get(node);
    if (column == null) {
      column = resolve(node);
      columns.put(node, column);
    }
    return column;
  }

  final CallOutcome outcome(MethodCall call) {
    CallOutcome outcome = outcomes.get(call);
    if (outcome == null) {
      outcome = apply(call);
      outcomes.put(call, outcome);
    }
    return outcome;
  }

  @Override
  public final List<Column> results(MethodCall call) {
    return outcome(call).results();
  }
}
