package org.obligor.engine.internal.run;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.data.Dataset;
import org.obligor.engine.internal.plan.Frame;
import org.obligor.engine.internal.plan.Join;
import org.obligor.engine.internal.plan.JoinedRows;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.method.Estimator;
import org.obligor.engine.method.Exhibit;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.RowFunction;

/**
 * The whole portfolio, or one generation of its parents. The latter computes only what depends on
 * relatives.
 */
final class RowFrame extends CachingFrame {
  private final Evaluation evaluation;
  private final int @Nullable [] rows;
  private final Map<Join, JoinedRows> joins = new HashMap<>();

  RowFrame(Evaluation evaluation, int @Nullable [] rows) {
    this.evaluation = evaluation;
    this.rows = rows;
  }

  @Override
  Column resolve(Node node) {
    evaluation.workers().monitor().stopIfCancelled();
    if (node.level().compareTo(Node.Level.ROW) < 0 || evaluation.isFixed(node)) {
      return evaluation.constants().column(node).repeat(size());
    }
    return rows == null || node.level() == Node.Level.FAMILY
        ? evaluation.standIn(node).compute(this)
        : portfolio().column(node).gather(rows);
  }

  @Override
  CallOutcome apply(MethodCall call) {
    return evaluation
        .precedent()
        .filter(earlier -> rows == null)
        .flatMap(earlier -> earlier.outcome(call))
        .orElseGet(() -> compute(call));
  }

  private CallOutcome compute(MethodCall call) {
    Steps steps = evaluation.steps();
    if (call.imputes()) {
      FittedStep step = steps.step(call, evaluation);
      evaluation.workers().monitor().working("Filling gaps by " + call.name());
      return GapFilling.apply(call, step, this, evaluation);
    }
    RowFunction function = steps.function(call, evaluation);
    Relatives relatives = relatives(call);
    evaluation.workers().monitor().working("Computing " + call.name());
    return Calls.apply(
        call,
        function,
        result -> evaluation.wants(call, result),
        this,
        relatives,
        evaluation.workers());
  }

  List<Exhibit> exhibits(MethodCall call, int row) {
    if (!(call.method() instanceof Formula || call.method() instanceof Estimator)
        || column(call.scope().member()).numbers()[row] != 1) {
      return List.of();
    }
    return Calls.exhibits(
        call, evaluation.steps().function(call, evaluation), this, relatives(call), row);
  }

  private @Nullable Relatives relatives(MethodCall call) {
    return call.relation().isPresent() ? evaluation.family().relatives(call) : null;
  }

  @Override
  public JoinedRows joined(Join join) {
    JoinedRows joined = joins.get(join);
    if (joined == null) {
      joined =
          new JoinedRows(
              join,
              evaluation.prepared().groups(join, data().table(join.table().name())),
              this,
              evaluation.valuation());
      joins.put(join, joined);
    }
    return joined;
  }

  @Override
  public int size() {
    return rows == null ? data().portfolio().size() : rows.length;
  }

  @Override
  public int portfolioRow(int row) {
    return rows == null ? row : rows[row];
  }

  @Override
  public Frame portfolio() {
    return evaluation.portfolio();
  }

  @Override
  public Optional<LocalDate> valuation() {
    return Optional.ofNullable(evaluation.valuation());
  }

  @Override
  public Dataset data() {
    return evaluation.data();
  }
}
