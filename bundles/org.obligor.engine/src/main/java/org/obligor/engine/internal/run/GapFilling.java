package org.obligor.engine.internal.run;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Cells;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.ColumnBuilder;
import org.obligor.engine.internal.plan.Frame;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.method.Imputer;
import org.obligor.engine.method.Kind;

/** Fills the missing cells of some columns. Invalid cells stay as they are. */
final class GapFilling {
  private final MethodCall call;
  private final FittedStep step;
  private final List<Column> raw;
  private final List<ColumnBuilder> filled;
  private final Imputer.@Nullable GapFiller filler;

  private GapFilling(MethodCall call, FittedStep step, Frame frame, Prepared prepared) {
    this.call = call;
    this.step = step;
    raw = frame.columns(call.items(Imputer.COLUMNS));
    filled = raw.stream().map(column -> new ColumnBuilder(Kind.NUMBER, frame.size())).toList();
    filler = step.failure() == null ? prepared.filler(call, step) : null;
  }

  static CallOutcome apply(MethodCall call, FittedStep step, Frame frame, Evaluation evaluation) {
    GapFilling imputation = new GapFilling(call, step, frame, evaluation.prepared());
    evaluation.workers().forEachRow(frame.size(), () -> imputation::fill);
    return new CallOutcome(
        imputation.filled.stream().map(ColumnBuilder::build).toList(), new String[frame.size()]);
  }

  private void fill(int row) {
    if (Cells.cause(raw, row) == null) {
      for (int i = 0; i < raw.size(); i++) {
        filled.get(i).copy(row, raw.get(i), row);
      }
      return;
    }
    double[] figures =
        raw.stream()
            .mapToDouble(column -> column.numbers()[row])
            .map(figure -> Double.isFinite(figure) ? figure : Double.NaN)
            .toArray();
    String obstacle = estimate(figures);
    for (int i = 0; i < figures.length; i++) {
      Cause cause = raw.get(i).cause(row);
      if (cause == null || cause.isInvalid()) {
        filled.get(i).copy(row, raw.get(i), row);
      } else if (Double.isFinite(figures[i])) {
        filled.get(i).set(row, figures[i]);
      } else {
        filled.get(i).fail(row, Cause.missing(cause.message() + ", and " + obstacle));
      }
    }
  }

  // Gives the reason for any gap that remains.
  private String estimate(double[] figures) {
    if (filler == null) {
      return Calls.notFitted(call, step);
    }
    try {
      filler.fill(figures);
      return call.name() + " has nothing to fill it from";
    } catch (RuntimeException | LinkageError e) {
      Arrays.fill(figures, Double.NaN);
      return call.name() + " cannot fill it: " + Abort.reason(e);
    }
  }
}
