package org.obligor.language.internal.compile;

import java.util.Map;
import org.obligor.engine.internal.plan.Join;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.TableValue;

/** What a name stands for. */
sealed interface Binding {
  /** A value, with the named results of the call that gives it, if one does. */
  record Value(Node node, Map<String, Node> results) implements Binding {
    Value(Node node) {
      this(node, Map.of());
    }
  }

  /** A related table. */
  record Rows(Join join, TableValue presence, TableValue count, Map<String, TableValue> columns)
      implements Binding {}
}
