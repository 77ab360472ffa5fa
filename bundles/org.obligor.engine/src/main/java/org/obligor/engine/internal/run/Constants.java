package org.obligor.engine.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.data.Dataset;
import org.obligor.engine.internal.plan.Frame;
import org.obligor.engine.internal.plan.Join;
import org.obligor.engine.internal.plan.JoinedRows;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.method.Statistic;

/** Computes values that are the same for every row. Without a portfolio, that is constants only. */
public final class Constants extends CachingFrame {
  private final @Nullable Evaluation evaluation;

  /** With the parameters as the model writes them. */
  public Constants() {
    this(Map.of(), null);
  }

  Constants(Map<Node, Column> fixed, @Nullable Evaluation evaluation) {
    this.evaluation = evaluation;
    columns.putAll(fixed);
  }

  /**
   * With constants that stand in for parameters or columns. They are computed from the present
   * values.
   */
  public Constants with(Map<? extends Node, Node> overrides) {
    return new Constants(fix(Map.of(), overrides), null);
  }

  /** What is fixed already, and the values of the overrides. */
  Map<Node, Column> fix(Map<Node, Column> fixed, Map<? extends Node, Node> overrides) {
    Map<Node, Column> all = new HashMap<>(fixed);
    overrides.forEach((target, value) -> all.put(target, column(value)));
    return all;
  }

  /** NaN if the value is missing. */
  public double number(Node node) {
    return column(node).numbers()[0];
  }

  @Override
  Column resolve(Node node) {
    return node.compute(this);
  }

  @Override
  CallOutcome apply(MethodCall call) {
    if (call.method() instanceof Statistic) {
      return new CallOutcome(requireNonNull(evaluation).evaluated(call).results(), new String[1]);
    }
    return Calls.apply(call, Calls.function(call, null), result -> true, this, null, Workers.ONE);
  }

  @Override
  public int size() {
    return 1;
  }

  @Override
  public int portfolioRow(int row) {
    throw new IllegalStateException("a constant belongs to no row");
  }

  @Override
  public Frame portfolio() {
    return requireNonNull(evaluation, "a constant cannot depend on the portfolio").portfolio();
  }

  @Override
  public Dataset data() {
    return portfolio().data();
  }

  @Override
  public JoinedRows joined(Join join) {
    throw new IllegalStateException("a constant cannot depend on a table");
  }
}
