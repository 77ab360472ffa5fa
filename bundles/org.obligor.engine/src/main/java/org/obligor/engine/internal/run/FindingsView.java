package org.obligor.engine.internal.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.ColumnBuilder;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.method.Exhibit;
import org.obligor.engine.method.Findings;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Statistic;

/** Collects what a statistic finds. */
final class FindingsView implements Findings {
  private final MethodCall call;
  private final Map<Result, Column> results = new HashMap<>();
  private final List<Exhibit> exhibits = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  private FindingsView(MethodCall call) {
    this.call = call;
  }

  static Evaluated evaluate(MethodCall call, Evaluation evaluation) {
    evaluation.workers().monitor().working("Evaluating " + call.name());
    EvidenceView evidence = new EvidenceView(call, evaluation);
    FindingsView findings = new FindingsView(call);
    try {
      if (evidence.size() == 0) {
        throw new MethodException("no row that counts has a PD");
      }
      ((Statistic) call.method()).evaluate(evidence, findings);
      return new Evaluated(
          findings.cells(
              result ->
                  "%s gives no %s here (%s)".formatted(call.name(), result, result.meaning())),
          findings.exhibits,
          findings.warnings,
          evidence.size(),
          null);
    } catch (RuntimeException | LinkageError e) {
      String reason = Abort.reason(e);
      return new Evaluated(
          new FindingsView(call).cells(result -> call.name() + " was not evaluated: " + reason),
          List.of(),
          List.of(),
          evidence.size(),
          reason);
    }
  }

  private List<Column> cells(Function<Result, String> whyNot) {
    return call.declaration().results().stream()
        .map(
            result ->
                results.getOrDefault(
                    result,
                    ColumnBuilder.gaps(result.kind(), 1, Cause.missing(whyNot.apply(result)))))
        .toList();
  }

  private void put(Result result, Consumer<ResultCells> setter) {
    if (!call.declaration().results().contains(result)) {
      throw new IllegalArgumentException("the result " + result + " is not declared");
    }
    ResultCells cell = new ResultCells(result, 1);
    setter.accept(cell);
    results.put(result, cell.build());
  }

  @Override
  public void set(Result result, double value) {
    if (!Double.isNaN(value)) {
      put(result, cell -> cell.set(0, value));
    }
  }

  @Override
  public void set(Result result, boolean value) {
    put(result, cell -> cell.set(0, value));
  }

  @Override
  public void set(Result result, String value) {
    put(result, cell -> cell.set(0, value));
  }

  @Override
  public void show(Exhibit exhibit) {
    exhibits.add(exhibit);
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }
}
