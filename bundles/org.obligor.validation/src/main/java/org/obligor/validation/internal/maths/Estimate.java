package org.obligor.validation.internal.maths;

import org.obligor.engine.maths.Normal;

/**
 * A figure that is taken to be normally distributed. A variance of zero only shows that the sample
 * is too small or too regular, so bounds and tests are then NaN.
 */
public record Estimate(double value, double variance) {
  public double standardError() {
    return variance > 0 ? Math.sqrt(variance) : Double.NaN;
  }

  /** Half the width of the two-sided interval. */
  public double margin(double confidence) {
    return -Normal.quantile((1 - confidence) / 2) * standardError();
  }

  /** By how many standard errors the figure lies above another. */
  public double z(double reference) {
    return (value - reference) / standardError();
  }

  /** Small if the figure is below the reference. */
  public double pValueBelow(double reference) {
    return Normal.cdf(z(reference));
  }

  /** Small if the figure differs from the reference, either way. */
  public double pValueApart(double reference) {
    return 2 * Normal.cdf(-Math.abs(z(reference)));
  }
}
