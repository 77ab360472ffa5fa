package org.obligor.engine.internal.run;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.plan.Graph;
import org.obligor.engine.internal.plan.Input;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.PdStep;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.plan.ScenarioPlan;
import org.obligor.engine.internal.plan.Scope;
import org.obligor.engine.internal.plan.SegmentPlan;
import org.obligor.engine.internal.plan.TableValue;
import org.obligor.engine.internal.text.Numbers;

/** Collects what a reader should know about rows that do have a PD. */
final class Warnings {
  private final Evaluation evaluation;
  private final RowFrame frame;
  private final Map<Integer, Set<String>> found = new HashMap<>();

  Warnings(Evaluation evaluation, Map<ScenarioPlan, Column> scenarios) {
    this.evaluation = evaluation;
    frame = evaluation.portfolio();
    Plan plan = evaluation.plan();
    frame.data().portfolio().warnings().forEach(this::add);
    for (Input input : plan.inputs()) {
      Column cells = frame.column(input);
      forRows(
          Scope.PORTFOLIO,
          row -> {
            Cause cause = cells.cause(row);
            return cause != null && cause.isInvalid() ? cause.message() : null;
          });
    }
    plan.segments().forEach(this::inSegment);
    scenarios.forEach(
        (scenario, pds) ->
            forRows(
                Scope.PORTFOLIO,
                row -> {
                  Cause cause = pds.cause(row);
                  return cause == null
                      ? null
                      : "no PD in the scenario " + scenario.name() + ": " + cause.message();
                }));
  }

  /** Clauses joined by semicolons. */
  Optional<String> of(int row) {
    return Optional.ofNullable(found.get(row)).map(clauses -> String.join("; ", clauses));
  }

  private void inSegment(SegmentPlan segment) {
    Set<Node> behind = evaluation.plan().behind(segment);
    for (MethodCall call : Graph.calls(behind)) {
      boolean constant = call.level() == Node.Level.CONSTANT;
      CallOutcome outcome = (constant ? evaluation.constants() : frame).outcome(call);
      forRows(segment.scope(), row -> outcome.warning(constant ? 0 : row));
    }
    Graph.ofType(behind, TableValue.class)
        .map(TableValue::join)
        .distinct()
        .map(frame::joined)
        .forEach(joined -> forRows(segment.scope(), row -> joined.warning(row).orElse(null)));
    for (PdStep step : evaluation.plan().chain(segment)) {
      if (step.action() == PdStep.Action.ADJUST) {
        double[] pds = frame.column(step).numbers();
        forRows(
            segment.scope(),
            row ->
                pds[row] > 1
                    ? "the PD after %s is %s, and was capped"
                        .formatted(step.name(), Numbers.percent(pds[row], 6))
                    : null);
      }
    }
  }

  private interface Finder {
    @Nullable String warning(int row);
  }

  private void forRows(Scope scope, Finder finder) {
    double[] member = frame.column(scope.member()).numbers();
    for (int row = 0; row < member.length; row++) {
      String warning = member[row] == 1 ? finder.warning(row) : null;
      if (warning != null) {
        add(row, warning);
      }
    }
  }

  private void add(int row, String warning) {
    found.computeIfAbsent(row, key -> new LinkedHashSet<>()).add(warning);
  }
}
