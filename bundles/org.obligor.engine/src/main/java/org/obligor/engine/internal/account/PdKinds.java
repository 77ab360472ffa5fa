package org.obligor.engine.internal.account;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.PdKind;
import org.obligor.engine.internal.plan.SegmentPlan;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.text.Numbers;

/** Says what the PDs of a segment mean. */
final class PdKinds {
  private PdKinds() {}

  /** Such as "risk-neutral, 1 year", for the horizons that these rows have. */
  static List<String> inWords(Run run, SegmentPlan segment, IntPredicate rows) {
    return PdKind.of(run.plan(), segment).stream()
        .map(
            kind ->
                kind.measure().word()
                    + ", "
                    + (kind.reworked() ? "horizon by formula" : horizon(run, kind.horizon(), rows)))
        .distinct()
        .toList();
  }

  private static String horizon(Run run, @Nullable Node horizon, IntPredicate rows) {
    if (horizon == null) {
      return "1 year";
    }
    double[] years = run.column(horizon).numbers();
    double[] distinct =
        IntStream.range(0, years.length)
            .filter(row -> horizon.isConstant() || rows.test(row))
            .mapToDouble(row -> years[row])
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    if (distinct.length == 0) {
      return "horizon by row";
    }
    double longest = distinct[distinct.length - 1];
    return (distinct[0] < longest ? Numbers.rounded(distinct[0], 4) + " to " : "")
        + Numbers.rounded(longest, 4)
        + (distinct[0] == 1 && longest == 1 ? " year" : " years");
  }
}
