package org.obligor.statistical.internal.maths;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Beta;
import org.obligor.engine.maths.Normal;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;

/**
 * Upper confidence bounds for a PD, from few defaults or none.
 *
 * @param confidence within {@link #CONFIDENCES}
 * @param correlation of any two obligors' assets, within {@link #CORRELATIONS}
 */
public record PlutoTasche(double confidence, double correlation) {
  public static final Range CONFIDENCES = Range.closed(0.5, 0.9999);
  public static final Range CORRELATIONS = new Range(0, true, 1, false);

  private static final double NEGLIGIBLE = 1e-13;
  private static final double WIDEST_QUANTILE = 12;
  private static final double FACTOR_REACH = 8;
  private static final int MOST_EVALUATIONS = 1000;

  // Apart, so that only models that use this method wait for the rule to be computed.
  private static final class Gauss {
    static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(128);
  }

  public PlutoTasche {
    if (!CONFIDENCES.contains(confidence) || !CORRELATIONS.contains(correlation)) {
      throw new MethodException(
          "the confidence must be "
              + CONFIDENCES.inWords()
              + ", and the correlation "
              + CORRELATIONS.inWords());
    }
  }

  /**
   * The PD at which so few defaults have the probability 1 − confidence. It is 1 if no obligor
   * survived, or there is none.
   */
  public double upperBound(GradeCount count) {
    if (count.defaults() == count.obligors()) {
      return 1;
    }
    DoubleUnaryOperator independent = quantile -> atMost(count, Normal.cdf(quantile));
    return Normal.cdf(
        solve(correlation == 0 ? independent : overFactor(independent), 1 - confidence));
  }

  private static double atMost(GradeCount count, double pd) {
    return 1
        - Beta.regularizedBeta(pd, count.defaults() + 1.0, count.obligors() - count.defaults());
  }

  // Given the factor, the PD's quantile is normal. In a large portfolio the binomial probability
  // falls from 1 to 0 over a sliver of its range, which a fixed rule would step over. So the rule
  // covers only the stretch on which both vary, and all below it counts in full.
  private DoubleUnaryOperator overFactor(DoubleUnaryOperator independent) {
    double startsFalling = solve(independent, 1 - NEGLIGIBLE);
    double endsFalling = solve(independent, NEGLIGIBLE);
    double spread = Math.sqrt(correlation / (1 - correlation));
    return quantile -> {
      double mean = quantile / Math.sqrt(1 - correlation);
      double from = Math.max((startsFalling - mean) / spread, -FACTOR_REACH);
      double to = Math.min((endsFalling - mean) / spread, FACTOR_REACH);
      double half = Math.max(to - from, 0) / 2;
      return Normal.cdf(from)
          + half
              * Gauss.RULE.integrate(
                  node -> {
                    double factor = from + half * (node + 1);
                    return Normal.density(factor)
                        * independent.applyAsDouble(mean + spread * factor);
                  });
    };
  }

  private static double solve(DoubleUnaryOperator falling, double probability) {
    return new BrentSolver(1e-14, 1e-13, 0)
        .solve(
            MOST_EVALUATIONS,
            quantile -> falling.applyAsDouble(quantile) - probability,
            -WIDEST_QUANTILE,
            WIDEST_QUANTILE);
  }
}
