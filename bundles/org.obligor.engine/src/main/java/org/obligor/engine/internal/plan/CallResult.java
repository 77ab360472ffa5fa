package org.obligor.engine.internal.plan;

import org.obligor.engine.internal.column.Column;
import org.obligor.engine.method.Result;

/** One result of a call; of an imputation, one filled column. */
public final class CallResult extends Node {
  private final MethodCall call;
  private final int index;

  public CallResult(MethodCall call, int index, Type type) {
    super(type, call.origin(), call.inputs(), call.level());
    this.call = call;
    this.index = index;
  }

  public MethodCall call() {
    return call;
  }

  public int index() {
    return index;
  }

  /** Not for an imputation, which declares none. */
  public Result result() {
    return call.declaration().results().get(index);
  }

  @Override
  public Column compute(Frame frame) {
    return frame.results(call).get(index);
  }

  @Override
  String form() {
    return "result " + (call.imputes() ? String.valueOf(index) : result().name());
  }
}
