package org.obligor.ui.results.internal.run;

import java.nio.file.Path;
import org.eclipse.core.runtime.jobs.ISchedulingRule;

/** Keeps the runs of one model in turn, so that none reads a fit file that another is writing. */
public record OneModel(Path model) implements ISchedulingRule {
  @Override
  public boolean contains(ISchedulingRule rule) {
    return equals(rule);
  }

  @Override
  public boolean isConflicting(ISchedulingRule rule) {
    return equals(rule);
  }
}
