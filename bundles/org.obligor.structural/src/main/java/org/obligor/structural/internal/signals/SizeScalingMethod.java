package org.obligor.structural.internal.signals;

import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.structural.internal.maths.signals.SizeScaling;
import org.osgi.service.component.annotations.Component;

/** {@code size_scaling}: the penalty for being small. */
@Component(service = Method.class)
public final class SizeScalingMethod implements Formula {
  private static final Argument PD =
      Argument.probability("pd", "The PD with all other risks in it.");
  private static final Argument SIZE =
      Argument.money("size", "Revenue, or for a financial firm total assets.")
          .within(Range.NOT_NEGATIVE);
  private static final Argument LIMIT =
      Argument.money("limit", "The size from which there is no penalty, in base units.")
          .within(Range.POSITIVE);
  private static final Argument STRENGTH =
      Argument.number("strength", "The power of limit / size by which the odds are multiplied.")
          .within(Range.NOT_NEGATIVE);
  private static final Argument SMALLEST =
      Argument.money(
              "smallest",
              "Smaller firms count as this size, which bounds the penalty. Without it, a size of 0"
                  + " is refused.")
          .within(Range.NOT_NEGATIVE)
          .orElse(0);

  private static final Result ADJUSTED = Result.adjustedPd("pd", PD, "The PD at this size.");
  private static final Result FACTOR =
      Result.number("factor", Range.atLeast(1), "The scaled PD over the incoming one.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "size_scaling",
              "Raises the PD of a small firm, by a factor that falls as the PD rises.")
          .arguments(PD, SIZE, LIMIT, STRENGTH, SMALLEST)
          .results(ADJUSTED, FACTOR)
          .formula(
              "pd × factor, where factor = m / (1 + pd × (m − 1)) and m = max(1, limit / max(size,"
                  + " smallest)) ^ strength. That multiplies the odds by m. There is no step at the"
                  + " limit, and firms of one size keep their order.")
          .assumptions(
              "The incoming PD is that of a large firm, as when the map was fitted on rated firms.",
              "It is the last step before floors and ceilings.")
          .source(Signals.source("PD Scaling By Size") + Signals.OWN_FORM)
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Row row) {
    double pd = row.number(PD);
    double limit = row.number(LIMIT);
    double smallest = row.number(SMALLEST);
    if (smallest >= limit) {
      throw new MethodException("smallest must be below the limit, or no firm has a penalty");
    }
    double size = Math.max(row.number(SIZE), smallest);
    if (size == 0) {
      throw new MethodException("a size of 0 has no finite penalty; give smallest");
    }
    SizeScaling scaling = new SizeScaling(limit, row.number(STRENGTH));
    row.set(ADJUSTED, scaling.adjust(pd, size));
    row.set(FACTOR, scaling.factor(pd, size));
  }
}
