package org.obligor.engine.internal.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rows that get their PD in one way.
 *
 * @param condition null for "otherwise"
 * @param steps from the segment's pd to its ceiling
 */
public record SegmentPlan(
    Scope scope, @Nullable Node condition, List<PdStep> steps, Origin origin) {
  public String name() {
    return scope.segment();
  }

  /** The PD that the segment hands to the model's own steps. */
  public Node pd() {
    return steps.get(steps.size() - 1);
  }
}
