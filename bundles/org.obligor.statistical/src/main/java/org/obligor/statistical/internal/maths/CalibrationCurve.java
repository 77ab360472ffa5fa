package org.obligor.statistical.internal.maths;

import org.apache.commons.math3.util.MathArrays;
import org.obligor.engine.method.MethodException;

/**
 * A strictly rising map from PDs to PDs.
 *
 * @param logOdds from the log-odds that come in to those that go out, before the shift; its first
 *     and last lines go on for ever
 * @param shift what is added to those log-odds
 */
public record CalibrationCurve(Polyline logOdds, double shift) {
  public CalibrationCurve {
    double[] xs = logOdds.xs();
    if (xs.length < 2
        || !Double.isFinite(xs[xs.length - 1] - xs[0] + shift)
        || !MathArrays.checkOrder(
            logOdds.ys(), MathArrays.OrderDirection.INCREASING, true, false)) {
      throw new MethodException("the fitted curve must be finite and rise strictly");
    }
  }

  /** 0 stays 0, and 1 stays 1. */
  public double pd(double incoming) {
    return Link.LOGIT.pd(logOdds.extendedTo(Link.LOGIT.index(incoming)) + shift);
  }

  public CalibrationCurve withShift(double other) {
    return new CalibrationCurve(logOdds, other);
  }
}
