package org.obligor.engine.internal.plan;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A test inside the model: constants that stand in for columns and parameters, and what must
 * follow.
 */
public record ExamplePlan(
    String title, Map<Node, Node> given, List<Expectation> expectations, Origin origin) {
  /** Without a tolerance, numbers must agree to 12 significant digits. */
  public record Expectation(
      String name, Node actual, Node expected, @Nullable Node tolerance, Origin origin) {}
}
