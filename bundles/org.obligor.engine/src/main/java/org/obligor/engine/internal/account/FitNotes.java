package org.obligor.engine.internal.account;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.plan.ListOf;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.text.Words;

/** What a reader must know of the samples that a run's steps learned from. */
public final class FitNotes {
  private FitNotes() {}

  /**
   * A sentence if steps had to do without invalid values, since that changes the PDs of sound rows
   * too.
   */
  public static Optional<String> of(Run run) {
    BitSet rows = new BitSet();
    Set<String> steps = new LinkedHashSet<>();
    for (MethodCall call : run.plan().fittedSteps().keySet()) {
      if (run.learned(call).failure() != null) {
        continue;
      }
      double[] member = run.column(call.scope().member()).numbers();
      double[] counted = run.column(call.counted()).numbers();
      call.arguments().values().stream()
          .flatMap(value -> value instanceof ListOf ? value.inputs().stream() : Stream.of(value))
          .filter(value -> !value.isConstant())
          .map(run::column)
          .forEach(
              cells -> {
                for (int row = 0; row < member.length; row++) {
                  Cause cause = cells.cause(row);
                  if (cause != null && cause.isInvalid() && member[row] == 1 && counted[row] == 1) {
                    rows.set(row);
                    steps.add(call.name());
                  }
                }
              });
    }
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "%s learned without the invalid values of %s (the first is %s). Mending them changes other rows' PDs too."
                .formatted(
                    Words.all(List.copyOf(steps)),
                    Words.count(rows.cardinality(), "row"),
                    run.data().portfolio().places().of(rows.nextSetBit(0))));
  }
}
