package org.obligor.statistical.internal.maths;

import org.apache.commons.math3.util.FastMath;
import org.obligor.engine.method.MethodException;

/**
 * Points that are linear in the log-odds of survival, so higher is safer.
 *
 * @param baseOdds the survivors for each default at the base points
 * @param step the points that multiply those odds by the multiple
 */
public record PointScale(double basePoints, double baseOdds, double step, double oddsMultiple) {
  public PointScale {
    if (!(baseOdds > 0 && step > 0 && oddsMultiple > 1)
        || !Double.isFinite(basePoints + baseOdds + step + oddsMultiple)) {
      throw new MethodException(
          "a scale of points needs finite numbers, odds and a step above 0, and a multiple above"
              + " 1");
    }
  }

  /** The points that one unit of the log-odds of default costs. */
  public double perLogOdds() {
    return step / FastMath.log(oddsMultiple);
  }

  public double atLogOdds(double logOddsOfDefault) {
    return basePoints - perLogOdds() * (logOddsOfDefault + FastMath.log(baseOdds));
  }

  /** Infinite for a PD of 0 or 1. */
  public double points(double pd) {
    return atLogOdds(Link.LOGIT.index(pd));
  }

  public double pd(double points) {
    return Link.LOGIT.pd((basePoints - points) / perLogOdds() - FastMath.log(baseOdds));
  }
}
