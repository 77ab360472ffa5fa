package org.obligor.engine.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.obligor.engine.internal.data.Table;
import org.obligor.engine.internal.plan.Join;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.plan.TableGroups;
import org.obligor.engine.method.Imputer;
import org.obligor.engine.method.RowFunction;

/**
 * What is costly to set up and the same for any portfolio. Scenarios, dates and batches of one plan
 * share it, from any thread.
 */
final class Prepared {
  private record Grouped(Table table, TableGroups groups) {}

  private record Applied<T>(FittedStep step, T half) {}

  private final Map<Join, Grouped> grouped = new ConcurrentHashMap<>();
  private final Map<MethodCall, Applied<RowFunction>> functions = new ConcurrentHashMap<>();
  private final Map<MethodCall, Applied<Imputer.GapFiller>> fillers = new ConcurrentHashMap<>();

  @SuppressWarnings("ReferenceEquality") // Comparing contents would cost what is to be saved.
  TableGroups groups(Join join, Table table) {
    return requireNonNull(
            grouped.compute(
                join,
                (key, known) ->
                    known != null && known.table() == table
                        ? known
                        : new Grouped(table, new TableGroups(join, table))))
        .groups();
  }

  RowFunction function(MethodCall call, FittedStep step) {
    return latest(functions, call, step, () -> Calls.function(call, step));
  }

  Imputer.GapFiller filler(MethodCall call, FittedStep step) {
    return latest(fillers, call, step, () -> ((Imputer) call.method()).apply(step.parameters()));
  }

  // Only the latest is kept, since a validation fits a call many times over.
  private static <T> T latest(
      Map<MethodCall, Applied<T>> known, MethodCall call, FittedStep step, Supplier<T> making) {
    Applied<T> applied = known.get(call);
    if (applied == null || !applied.step().equals(step)) {
      applied = new Applied<>(step, making.get());
      known.put(call, applied);
    }
    return applied.half();
  }
}
