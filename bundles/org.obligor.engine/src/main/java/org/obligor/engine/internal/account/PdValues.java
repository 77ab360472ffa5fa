package org.obligor.engine.internal.account;

import org.obligor.engine.internal.plan.CallResult;
import org.obligor.engine.internal.plan.FinalPd;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.PdStep;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;

/** Tells PDs, which people read as percentages, from other numbers. */
public final class PdValues {
  private PdValues() {}

  static boolean isPd(Result result) {
    return result.range().equals(Range.PROBABILITY)
        && (result.measure().isPresent()
            || result.inheritsFrom().isPresent()
            || result.name().endsWith("_pd"));
  }

  public static boolean isPd(Node node) {
    Node value = Named.unwrap(node);
    return value instanceof PdStep
        || value instanceof FinalPd
        || (value instanceof CallResult result
            && !result.call().imputes()
            && isPd(result.result()));
  }
}
