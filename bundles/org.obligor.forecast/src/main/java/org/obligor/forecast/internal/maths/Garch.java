package org.obligor.forecast.internal.maths;

import java.util.Locale;
import org.obligor.engine.method.MethodException;

/**
 * A GARCH(1,1) process: the variance of tomorrow's return is omega + alpha × (today's return −
 * mean)² + beta × today's variance.
 */
public record Garch(double mean, double omega, double alpha, double beta) {
  /** The rule for the variance of the first return. Tools differ in it, and so in their fits. */
  public enum Start {
    /** It is the mean squared residual. */
    SAMPLE,
    /** The variance and the squared residual of the day before are both that mean. */
    PRESAMPLE
  }

  /** How the expected variances of the coming days are averaged. */
  public enum Averaging {
    CONTINUOUS,
    DISCRETE
  }

  public Garch {
    if (!(omega >= 0 && alpha >= 0 && beta >= 0 && Double.isFinite(mean + omega + alpha + beta))) {
      throw new MethodException("omega, alpha and beta must be finite, and not negative");
    }
  }

  public double persistence() {
    return alpha + beta;
  }

  /** The level that the variance returns to. */
  public double longRunVariance() {
    if (persistence() >= 1) {
      throw new MethodException(
          String.format(
              Locale.ROOT,
              "the returns are not stationary: alpha + beta is %.4f, not below 1, so their variance"
                  + " has no long-run level; look for a break or a bad price, or take another"
                  + " window",
              persistence()));
    }
    return omega / (1 - persistence());
  }

  /** The variance of each return as known the day before, and last that of the next one. */
  public double[] variances(double[] returns, Start start) {
    double[] variances = new double[returns.length + 1];
    double sample = meanSquare(returns, mean);
    variances[0] = start == Start.SAMPLE ? sample : omega + persistence() * sample;
    for (int day = 0; day < returns.length; day++) {
      double residual = returns[day] - mean;
      variances[day + 1] = omega + alpha * residual * residual + beta * variances[day];
    }
    return variances;
  }

  /** Under normal errors, with all constants. */
  public double logLikelihood(double[] returns, Start start) {
    double[] variances = variances(returns, start);
    double sum = returns.length * Math.log(2 * Math.PI);
    for (int day = 0; day < returns.length; day++) {
      double residual = returns[day] - mean;
      sum += Math.log(variances[day]) + residual * residual / variances[day];
    }
    return -sum / 2;
  }

  /** The mean variance per day over the coming days, if that of the first is as given. */
  public double meanVariance(double next, double days, Averaging averaging) {
    double longRun = longRunVariance();
    double decay = -Math.log(persistence());
    double rate = averaging == Averaging.CONTINUOUS ? decay : 1 - persistence();
    return longRun - Math.expm1(-decay * days) / (rate * days) * (next - longRun);
  }

  static double meanSquare(double[] values, double centre) {
    double sum = 0;
    for (double value : values) {
      sum += (value - centre) * (value - centre);
    }
    return sum / values.length;
  }
}
