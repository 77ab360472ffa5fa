package org.obligor.engine.internal.account;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.obligor.engine.internal.plan.Frame;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.PdKind;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.plan.SegmentPlan;
import org.obligor.engine.internal.text.Numbers;

/** Says what the PDs of some rows of a segment mean. */
final class PdKinds {
  private final Map<PdKind, DoubleSummaryStatistics> horizons = new LinkedHashMap<>();

  PdKinds(Plan plan, SegmentPlan segment) {
    PdKind.of(plan, segment).forEach(kind -> horizons.put(kind, new DoubleSummaryStatistics()));
  }

  PdKinds add(Frame frame, int... rows) {
    horizons.forEach(
        (kind, seen) -> {
          Node horizon = kind.horizon();
          if (horizon == null) {
            seen.accept(1);
            return;
          }
          double[] years = frame.column(horizon).numbers();
          for (int row : horizon.isConstant() ? new int[1] : rows) {
            if (Double.isFinite(years[row])) {
              seen.accept(years[row]);
            }
          }
        });
    return this;
  }

  /** Such as "risk-neutral, 1 year". */
  List<String> inWords() {
    return horizons.entrySet().stream()
        .map(
            kind ->
                kind.getKey().measure().word()
                    + ", "
                    + (kind.getKey().reworked() ? "horizon by formula" : horizon(kind.getValue())))
        .distinct()
        .toList();
  }

  private static String horizon(DoubleSummaryStatistics years) {
    if (years.getCount() == 0) {
      return "horizon by row";
    }
    return (years.getMin() < years.getMax() ? Numbers.rounded(years.getMin(), 4) + " to " : "")
        + Numbers.rounded(years.getMax(), 4)
        + (years.getMin() == 1 && years.getMax() == 1 ? " year" : " years");
  }
}
