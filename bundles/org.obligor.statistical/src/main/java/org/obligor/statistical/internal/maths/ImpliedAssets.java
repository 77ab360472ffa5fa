package org.obligor.statistical.internal.maths;

import org.obligor.engine.maths.Normal;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;

/** Merton's model read backwards: from a PD to the value of the assets. */
public final class ImpliedAssets {
  private ImpliedAssets() {}

  /**
   * The value from which lognormal assets end below the default point with this probability.
   *
   * @param pd over the horizon, above 0 and below 1
   * @param volatility of the assets, annual
   * @param drift their expected annual return, continuously compounded
   * @param horizon in years
   */
  public static double value(
      double pd, double defaultPoint, double volatility, double drift, double horizon) {
    double value =
        defaultPoint
            * Math.exp(
                -Normal.quantile(pd) * volatility * Math.sqrt(horizon)
                    - (drift - volatility * volatility / 2) * horizon);
    if (!Range.POSITIVE.contains(value)) {
      throw new MethodException(
          "no finite asset value above 0 fits this PD, default point, volatility and drift; check"
              + " their units");
    }
    return value;
  }
}
