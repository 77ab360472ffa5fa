package org.obligor.statistical.internal.maths;

import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * A logit over weights of evidence, as points that add up. The factors share the intercept equally.
 *
 * @param decimals to which each factor's points are rounded
 */
public record PointsCard(RegressionFit logit, PointScale scale, int decimals) {
  /** What a factor gives for a bin with this weight of evidence. */
  public double points(int factor, double weight) {
    double shared =
        scale.atLogOdds(logit.estimates().get(0).coefficient()) / (logit.estimates().size() - 1);
    return rounded(
        shared - scale.perLogOdds() * logit.estimates().get(factor + 1).coefficient() * weight);
  }

  /** The sum, without binary noise. */
  public double total(double[] points) {
    double sum = 0;
    for (double part : points) {
      sum += part;
    }
    return rounded(sum);
  }

  private double rounded(double points) {
    double unit = ArithmeticUtils.pow(10, decimals);
    return Math.rint(points * unit) / unit + 0.0;
  }
}
