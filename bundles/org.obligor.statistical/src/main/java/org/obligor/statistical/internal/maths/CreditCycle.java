package org.obligor.statistical.internal.maths;

import org.obligor.engine.maths.Normal;

/**
 * Moves PDs with the credit cycle, by a shift of their normal quantile.
 *
 * @param sensitivity by how much the quantile falls for each unit of {@link CyclePosition#gap}
 */
public record CreditCycle(double sensitivity) {
  /** The PD at this gap, from the PD in neutral times. */
  public double adjust(double pd, double gap) {
    double shift = sensitivity * gap;
    if (shift == 0) {
      return pd;
    }
    double moved = Normal.cdf(Normal.quantile(pd) - shift);
    // The rounding of the way there and back must not outweigh a tiny shift.
    return shift > 0 ? Math.min(moved, pd) : Math.max(moved, pd);
  }
}
