package org.obligor.engine.internal.run;

import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.data.Dataset;
import org.obligor.engine.internal.plan.Frame;
import org.obligor.engine.internal.plan.Join;
import org.obligor.engine.internal.plan.JoinedRows;
import org.obligor.engine.internal.plan.Literal;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Scope;

/**
 * Made-up obligors of one scope, of whom only one value is known. It computes, as a run has fitted
 * them, the nodes that rest on nothing but that value and constants.
 */
public final class Sweep extends CachingFrame {
  private final Run run;
  private final int size;

  public Sweep(Run run, Scope scope, Node known, Column values) {
    this.run = run;
    size = values.size();
    columns.put(scope.member(), run.single(Literal.TRUE).repeat(size));
    columns.put(known, values);
  }

  @Override
  Column resolve(Node node) {
    return node.isConstant() ? run.single(node).repeat(size) : node.compute(this);
  }

  @Override
  CallOutcome apply(MethodCall call) {
    FittedStep step = call.learns() ? run.learned(call) : null;
    return Calls.apply(call, Calls.function(call, step), result -> true, this, null, Workers.ONE);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int portfolioRow(int row) {
    throw beyond();
  }

  @Override
  public Frame portfolio() {
    throw beyond();
  }

  @Override
  public Dataset data() {
    throw beyond();
  }

  @Override
  public JoinedRows joined(Join join) {
    throw beyond();
  }

  private static IllegalStateException beyond() {
    return new IllegalStateException("a made-up obligor has no data");
  }
}
