package org.obligor.engine.internal.account;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.obligor.engine.internal.plan.CallResult;
import org.obligor.engine.internal.plan.Graph;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Origin;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.run.FittedStep;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.method.Exhibit;
import org.obligor.engine.method.Learner;

/** What a step shows of its fitted parameters, or of one obligor. */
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

  /** Of the steps that show anything of this obligor, in the order of the model's lines. */
  public static List<StepExhibits> of(Run run, int row) {
    Plan plan = run.plan();
    List<Node> ends = new ArrayList<>();
    run.segment(row).ifPresent(segment -> ends.addAll(plan.behind(segment)));
    ends.addAll(plan.values());
    return Graph.calls(Graph.upstream(ends)).stream()
        .sorted(Comparator.comparingInt(call -> call.origin().line()))
        .map(
            call ->
                new StepExhibits(
                    name(call, plan),
                    call.scope().segment(),
                    call.origin(),
                    run.exhibits(call, row)))
        .filter(step -> !step.exhibits.isEmpty())
        .toList();
  }

  /** "outlook = nar", if the model names the call. */
  private static String name(MethodCall call, Plan plan) {
    return plan.values().stream()
        .filter(value -> value.value() instanceof CallResult result && result.call().equals(call))
        .findFirst()
        .map(value -> value.name().replaceFirst("\\..*", "") + " = " + call.name())
        .orElseGet(call::title);
  }

  private static List<Exhibit> exhibits(MethodCall call, FittedStep step) {
    return step.failure() == null
        ? ((Learner) call.method()).exhibits(step.parameters(), call::labels)
        : List.of();
  }
}
