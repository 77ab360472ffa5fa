package org.obligor.statistical.internal.maths;

import java.util.List;
import org.apache.commons.math3.special.Gamma;
import org.obligor.engine.maths.Normal;
import org.obligor.engine.method.MethodException;

/**
 * The estimates of a probit or logit.
 *
 * @param estimates the intercept, and then one for each term
 * @param nullLogLikelihood of the model that has only an intercept
 */
public record RegressionFit(
    List<Estimate> estimates, double logLikelihood, double nullLogLikelihood, Outcomes sample) {
  /** The standard error is NaN for a term that was left out, whose coefficient is 0. */
  public record Estimate(double coefficient, double standardError) {
    static final Estimate LEFT_OUT = new Estimate(0, Double.NaN);

    public Estimate {
      if (!Double.isFinite(coefficient)
          || !(standardError > 0 || (Double.isNaN(standardError) && coefficient == 0))) {
        throw new MethodException(
            "a fitted coefficient must be finite, and its standard error above 0");
      }
    }

    public double z() {
      return coefficient / standardError;
    }

    /** Two-sided. */
    public double pValue() {
      return 2 * Normal.cdf(-Math.abs(z()));
    }
  }

  public RegressionFit {
    estimates = List.copyOf(estimates);
    sample.requireEnough();
    if (!(logLikelihood <= 0 && nullLogLikelihood < 0)
        || Double.isInfinite(logLikelihood + nullLogLikelihood)) {
      throw new MethodException("the fitted log-likelihoods must be negative numbers");
    }
  }

  /** Twice the gain in log-likelihood over the intercept alone. */
  public double likelihoodRatio() {
    return Math.max(0, 2 * (logLikelihood - nullLogLikelihood));
  }

  /** The number of terms that were estimated. */
  public int degreesOfFreedom() {
    return (int) estimates.stream().skip(1).filter(e -> !Double.isNaN(e.standardError())).count();
  }

  /** Of the likelihood ratio, under the chi-squared distribution. */
  public double pValue() {
    int degrees = degreesOfFreedom();
    return degrees == 0 ? 1 : Gamma.regularizedGammaQ(degrees / 2.0, likelihoodRatio() / 2);
  }

  /** McFadden's. */
  public double pseudoRSquared() {
    return Math.max(0, 1 - logLikelihood / nullLogLikelihood);
  }
}
