package org.obligor.engine.internal.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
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

  Warnings(Evaluation evaluation) {
    this.evaluation = evaluation;
    frame = evaluation.portfolio();
    Plan plan = evaluation.plan();
    frame.data().portfolio().warnings().forEach(this::add);
    for (Input input : plan.inputs()) {
      Column cells = frame.column(input);
      for (int row = 0; row < cells.size(); row++) {
        Cause cause = cells.cause(row);
        if (cause != null && cause.isInvalid()) {
          add(row, cause.message());
        }
      }
    }
    plan.segments().forEach(this::inSegment);
    inherit();
    ofReportedValues();
  }

  /** Adds what is new when the portfolio is computed under a scenario. */
  void under(ScenarioPlan scenario, RowFrame changed) {
    Column pds = changed.column(evaluation.plan().pd());
    forRows(
        Scope.PORTFOLIO,
        row -> {
          Cause cause = pds.cause(row);
          return cause == null
              ? null
              : "no PD in the scenario " + scenario.name() + ": " + cause.message();
        });
    for (SegmentPlan segment : evaluation.plan().segments()) {
      Graph.calls(evaluation.plan().behind(segment)).stream()
          .map(changed.outcomes::get)
          .filter(Objects::nonNull)
          .forEach(
              outcome ->
                  forRows(
                      segment.scope(),
                      row -> {
                        String warning = outcome.warning(row);
                        return warning == null
                                || found.getOrDefault(row, Set.of()).contains(warning)
                            ? null
                            : "in the scenario " + scenario.name() + ", " + warning;
                      }));
    }
  }

  private void ofReportedValues() {
    Plan plan = evaluation.plan();
    List<MethodCall> calls = new ArrayList<>(Graph.calls(Graph.upstream(plan.values())));
    calls.removeAll(Graph.calls(Graph.upstream(List.of(plan.pd()))));
    for (MethodCall call : calls) {
      if (call.declaration().alwaysWarns()) {
        boolean constant = call.level() == Node.Level.CONSTANT;
        CallOutcome outcome = (constant ? evaluation.constants() : frame).outcome(call);
        forRows(
            call.scope(),
            row -> {
              Cause cause = outcome.results().get(0).cause(constant ? 0 : row);
              return cause != null && cause.isInvalid()
                  ? cause.message()
                  : outcome.warning(constant ? 0 : row);
            });
      }
    }
  }

  // A doubt about a parent's PD is one about its subsidiaries' too.
  private void inherit() {
    Map<Integer, List<Integer>> children = new HashMap<>();
    for (MethodCall call : Graph.calls(Graph.upstream(List.of(evaluation.plan().pd())))) {
      int[] parents =
          call.relation().isPresent() && !found.isEmpty()
              ? evaluation.family().links(call)
              : new int[0];
      IntStream.range(0, parents.length)
          .filter(row -> parents[row] >= 0)
          .forEach(
              row -> children.computeIfAbsent(parents[row], parent -> new ArrayList<>()).add(row));
    }
    Set<Integer> reached = new TreeSet<>(found.keySet());
    for (Deque<Integer> open = new ArrayDeque<>(reached); !open.isEmpty(); ) {
      int parent = open.remove();
      for (int child : children.getOrDefault(parent, List.of())) {
        add(
            child,
            "its parent on line "
                + frame.data().portfolio().places().line(parent)
                + " has a warning");
        if (reached.add(child)) {
          open.add(child);
        }
      }
    }
  }

  /** Clauses joined by semicolons. */
  Optional<String> of(int row) {
    return Optional.ofNullable(found.isEmpty() ? null : found.get(row))
        .map(clauses -> String.join("; ", clauses));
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
