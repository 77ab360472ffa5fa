package org.obligor.ui.results.internal.run;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the runs of one model stand.
 *
 * @param start numbers the last run among those of all models
 * @param results of the last run that gave any, which need not be the last that was tried
 * @param problems why the last run was refused
 */
public record RunState(
    Phase phase, Task task, long start, @Nullable Results results, List<Problem> problems) {
  public static final RunState NEVER_RUN =
      new RunState(Phase.NEVER_RUN, Task.RUN, 0, null, List.of());

  /** How far the last run got. */
  public enum Phase {
    NEVER_RUN,
    RUNNING,
    FINISHED,
    CANCELLED,
    REFUSED
  }

  RunState started(Task next, long number) {
    return new RunState(Phase.RUNNING, next, number, results, List.of());
  }

  RunState finished(Results fresh) {
    return new RunState(Phase.FINISHED, task, start, fresh, List.of());
  }

  RunState cancelled() {
    return new RunState(Phase.CANCELLED, task, start, results, List.of());
  }

  RunState refused(List<Problem> reasons) {
    return new RunState(Phase.REFUSED, task, start, results, reasons);
  }
}
