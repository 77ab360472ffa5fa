package org.obligor.structural.internal.maths.signals;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.obligor.engine.method.MethodException;
import org.obligor.statistical.internal.maths.Link;

/** A logit of fractions on one variable, by Newton's method. */
final class FractionalLogit {
  private static final int MOST_STEPS = 200;
  private static final int MOST_HALVINGS = 60;
  private static final double SETTLED = 1e-10;

  /** The log-odds as a function of the variable. */
  record Line(double intercept, double slope) {
    double at(double x) {
      return intercept + slope * x;
    }

    Line plus(double share, Line step) {
      return new Line(intercept + share * step.intercept, slope + share * step.slope);
    }

    double size() {
      return Math.max(Math.abs(intercept), Math.abs(slope));
    }
  }

  private final double mean;
  private final double deviation;
  private final double[] standardised;
  private final double[] fractions;

  /** Neither the variable nor the fractions are constant. */
  FractionalLogit(double[] variable, double[] fractions) {
    mean = StatUtils.mean(variable);
    deviation = Math.sqrt(StatUtils.variance(variable, mean));
    standardised = Arrays.stream(variable).map(x -> (x - mean) / deviation).toArray();
    this.fractions = fractions;
  }

  Line fit() {
    Line line = new Line(Link.LOGIT.index(StatUtils.mean(fractions)), 0);
    for (int steps = 0; steps < MOST_STEPS; steps++) {
      Line step = newtonStep(line);
      if (!Double.isFinite(step.size())) {
        break;
      }
      if (step.size() <= SETTLED * Math.max(1, line.size())) {
        double slope = line.slope / deviation;
        return new Line(line.intercept - slope * mean, slope);
      }
      line = towards(line, step);
    }
    throw new MethodException(
        "no finite slope fits the default rates best; it takes rates between 0 and 1 at"
            + " several distances");
  }

  private Line newtonStep(Line line) {
    double residuals = 0;
    double moment = 0;
    double weights = 0;
    double first = 0;
    double second = 0;
    for (int row = 0; row < fractions.length; row++) {
      double x = standardised[row];
      double pd = Link.LOGIT.pd(line.at(x));
      double weight = pd * (1 - pd);
      residuals += fractions[row] - pd;
      moment += (fractions[row] - pd) * x;
      weights += weight;
      first += weight * x;
      second += weight * x * x;
    }
    double determinant = weights * second - first * first;
    // All weight on one distance: the line is on its way to a cliff.
    if (!(determinant > 1e-12 * weights * second)) {
      return new Line(Double.NaN, Double.NaN);
    }
    return new Line(
        (second * residuals - first * moment) / determinant,
        (weights * moment - first * residuals) / determinant);
  }

  /** Halves the step until it loses no more than rounding can explain. */
  private Line towards(Line line, Line step) {
    double least = logLikelihood(line) * (1 + 1e-10);
    double share = 1;
    for (int i = 0; i < MOST_HALVINGS && logLikelihood(line.plus(share, step)) < least; i++) {
      share /= 2;
    }
    return line.plus(share, step);
  }

  private double logLikelihood(Line line) {
    double sum = 0;
    for (int row = 0; row < fractions.length; row++) {
      double index = line.at(standardised[row]);
      sum +=
          fractions[row] * index
              - Math.max(index, 0)
              - FastMath.log1p(FastMath.exp(-Math.abs(index)));
    }
    return sum;
  }
}
