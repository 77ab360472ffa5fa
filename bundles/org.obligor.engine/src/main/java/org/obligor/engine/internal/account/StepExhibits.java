package org.obligor.engine.internal.account;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.plan.Origin;
import org.obligor.engine.internal.run.FittedStep;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.method.Exhibit;
import org.obligor.engine.method.Learner;

/** What a fitted step shows of its parameters. */
public record StepExhibits(String step, String segment, Origin origin, List<Exhibit> exhibits) {
  /** Of the steps that show anything, each after those it builds on. */
  public static List<StepExhibits> of(Run run) {
    Set<String> seen = new HashSet<>();
    return run.plan().fittedSteps().entrySet().stream()
        .filter(step -> seen.add(step.getValue()))
        .map(Map.Entry::getKey)
        .map(
            call ->
                new StepExhibits(
                    call.title(),
                    call.scope().segment(),
                    call.origin(),
                    exhibits(call, run.learned(call))))
        .filter(step -> !step.exhibits.isEmpty())
        .toList();
  }

  private static List<Exhibit> exhibits(MethodCall call, FittedStep step) {
    return step.failure() == null
        ? ((Learner) call.method()).exhibits(step.parameters(), call::labels)
        : List.of();
  }
}
