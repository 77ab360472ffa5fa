package org.obligor.engine.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.plan.Frame;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Estimator;
import org.obligor.engine.method.Exhibit;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Parameters;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.RowFunction;
import org.obligor.engine.method.Work;

/** Applies a method to the rows of a frame. */
final class Calls {
  private Calls() {}

  /**
   * The apply half of a call, with what it learned. If that is nothing, each row fails with the
   * reason.
   */
  static RowFunction function(MethodCall call, @Nullable FittedStep step) {
    if (call.method() instanceof Formula formula) {
      return formula;
    }
    Cause cause;
    if (step != null && step.failure() != null) {
      cause = Cause.invalid(notFitted(call, step));
    } else {
      try {
        return ((Estimator) call.method())
            .apply(step == null ? Parameters.NONE : step.parameters());
      } catch (RuntimeException | LinkageError e) {
        cause = Abort.cause(call, e);
      }
    }
    Abort abort = new Abort(cause);
    return row -> {
      throw abort;
    };
  }

  static String notFitted(MethodCall call, FittedStep step) {
    return "%s on line %d of the model could not be fitted: %s"
        .formatted(call.name(), call.origin().line(), step.failure());
  }

  /** A result that is not wanted gets a column without rows. */
  static CallOutcome apply(
      MethodCall call,
      RowFunction function,
      Predicate<Result> wanted,
      Frame frame,
      @Nullable Relatives relatives,
      Workers workers) {
    Arguments arguments = arguments(call, frame);
    double[] member = frame.column(call.scope().member()).numbers();
    Cause outside =
        Cause.missing(
            "%s on line %d of the model is computed only in the segment %s"
                .formatted(call.name(), call.origin().line(), call.scope().segment()));
    ResultCells[] cells = cells(call, result -> wanted.test(result) ? frame.size() : 0);
    String[] warnings = new String[frame.size()];
    workers.forEachRow(
        frame.size(),
        () -> {
          RowView view =
              new RowView(
                  call, frame, arguments, relatives, cells, warnings, workers.within(frame.size()));
          return row -> {
            if (member[row] == 1) {
              view.compute(function, row);
            } else {
              view.fail(row, outside);
            }
          };
        });
    return new CallOutcome(Arrays.stream(cells).map(ResultCells::build).toList(), warnings);
  }

  /** Computes one row again, for what the method shows of it. */
  static List<Exhibit> exhibits(
      MethodCall call, RowFunction function, Frame frame, @Nullable Relatives relatives, int row) {
    return new RowView(
            call,
            frame,
            arguments(call, frame),
            relatives,
            cells(call, result -> 1),
            new String[1],
            Work.ALONE)
        .exhibits(function, row);
  }

  private static Arguments arguments(MethodCall call, Frame frame) {
    return new Arguments(call, frame, argument -> !argument.is(Argument.Trait.FOR_FITTING));
  }

  private static ResultCells[] cells(MethodCall call, ToIntFunction<Result> rows) {
    return call.declaration().results().stream()
        .map(result -> new ResultCells(result, rows.applyAsInt(result)))
        .toArray(ResultCells[]::new);
  }
}
