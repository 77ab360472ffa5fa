package org.obligor.validation.internal;

import org.obligor.engine.method.Evidence;
import org.obligor.engine.method.Findings;
import org.obligor.engine.method.MethodException;

/** What the statistics that follow a portfolio through time must tell of its periods. */
final class Periods {
  private Periods() {}

  /** Earliest first. Refuses fewer than two, and warns if their order may not be that of time. */
  static Grouping inOrder(Evidence run, Findings findings) {
    Grouping periods = Grouping.ofPeriods(run);
    if (periods.size() < 2) {
      throw new MethodException("the portfolio has only one period");
    }
    if (Double.isNaN(run.years()[0])) {
      findings.warn(
          "the periods are texts, and taken to run in this order: "
              + String.join(", ", periods.names()));
    }
    return periods;
  }
}
