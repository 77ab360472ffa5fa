package org.obligor.statistical.internal.maths;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;

/** Fits a probit or logit by Newton's method. */
public final class Regression {
  private static final int MOST_STEPS = 100;
  private static final int MOST_HALVINGS = 60;

  // Convergence is judged by the step and not by the likelihood, which also levels off under
  // separation. There the steps stay long while the information fades, until it passes this share
  // of the rows.
  private static final double SETTLED = 1e-8;
  private static final double FADED = 1e-13;

  private final Link link;
  private final Design design;
  private final boolean[] defaulted;
  private final double ridge;

  private Regression(Link link, Design design, boolean[] defaulted, double ridge) {
    this.link = link;
    this.design = design;
    this.defaulted = defaulted;
    this.ridge = ridge;
  }

  /**
   * Maximises the log-likelihood less ridge / 2 × the sum of the squared coefficients of the
   * standardised terms. Standard errors come from the observed information. Rows with a NaN are
   * left out.
   */
  public static RegressionFit fit(Link link, List<Term> terms, double[] outcomes, double ridge) {
    List<double[]> columns =
        Stream.concat(Stream.of(outcomes), terms.stream().map(Term::values)).toList();
    int[] rows = RowOrder.of(columns, row -> isComplete(columns, row));
    return fitInOrder(
        link,
        terms.stream().map(term -> term.select(rows)).toList(),
        Arrays.stream(rows).mapToDouble(row -> outcomes[row]).toArray(),
        ridge);
  }

  static boolean isComplete(List<double[]> columns, int row) {
    for (double[] column : columns) {
      if (Double.isNaN(column[row])) {
        return false;
      }
    }
    return true;
  }

  /** For complete rows that are in their {@link RowOrder}. */
  static RegressionFit fitInOrder(Link link, List<Term> terms, double[] outcomes, double ridge) {
    boolean[] defaulted = new boolean[outcomes.length];
    for (int row = 0; row < outcomes.length; row++) {
      defaulted[row] = Outcomes.isDefault(outcomes[row]);
    }
    Outcomes sample = new Outcomes(outcomes.length, (int) StatUtils.sum(outcomes));
    sample.requireEnough();
    Design design = new Design(terms, outcomes.length);
    if (ridge == 0) {
      design.requireIndependent();
      design.requireOverlap(defaulted);
    }
    return new Regression(link, design, defaulted, ridge).maximise(sample);
  }

  private RegressionFit maximise(Outcomes sample) {
    RealVector start = new ArrayRealVector(design.width());
    start.setEntry(0, link.index(sample.defaultRate()));
    Point point = new Point(start);
    double nullLogLikelihood = point.logLikelihood;
    RealVector step = start;
    for (int steps = 0; steps < MOST_STEPS; steps++) {
      DecompositionSolver information;
      try {
        information =
            new CholeskyDecomposition(point.information(), 0, FADED * sample.rows()).getSolver();
      } catch (NonPositiveDefiniteMatrixException e) {
        if (steps == 0) {
          design.requireIndependent();
        }
        break;
      }
      step = information.solve(point.gradient());
      if (step.getLInfNorm() <= SETTLED * Math.max(1, point.coefficients.getLInfNorm())) {
        return new RegressionFit(
            estimates(point.coefficients.add(step), information.getInverse()),
            point.logLikelihood,
            nullLogLikelihood,
            sample);
      }
      point = point.towards(step);
    }
    throw design.separation(step);
  }

  private List<RegressionFit.Estimate> estimates(RealVector standardised, RealMatrix covariance) {
    RealMatrix change = design.toOriginalScale();
    RealVector coefficients = change.operate(standardised);
    RealMatrix original = change.multiply(covariance).multiply(change.transpose());
    return IntStream.range(0, design.width())
        .mapToObj(
            j ->
                new RegressionFit.Estimate(
                    coefficients.getEntry(j), Math.sqrt(original.getEntry(j, j))))
        .toList();
  }

  /** The likelihood and its derivatives at some coefficients. */
  private final class Point {
    private final RealVector coefficients;
    private final RealVector penalised;
    private final double[] slopes = new double[defaulted.length];
    private final double[] curvatures = new double[defaulted.length];
    private final double logLikelihood;

    Point(RealVector coefficients) {
      this.coefficients = coefficients;
      penalised = coefficients.copy();
      penalised.setEntry(0, 0);
      double[] indices = design.indices(coefficients);
      double sum = 0;
      for (int row = 0; row < indices.length; row++) {
        double sign = defaulted[row] ? 1 : -1;
        Link.LogPd term = link.logPd(sign * indices[row]);
        sum += term.value();
        slopes[row] = sign * term.slope();
        curvatures[row] = term.curvature();
      }
      logLikelihood = sum;
    }

    double objective() {
      return logLikelihood - ridge / 2 * penalised.dotProduct(penalised);
    }

    RealVector gradient() {
      return design.sums(slopes).subtract(penalised.mapMultiply(ridge));
    }

    RealMatrix information() {
      RealMatrix information = design.products(curvatures);
      for (int j = 1; j < design.width(); j++) {
        information.addToEntry(j, j, ridge);
      }
      return information;
    }

    /** Halves the step until it loses no more than rounding can explain. */
    Point towards(RealVector step) {
      double least = objective() - 1e-10 * (1 + Math.abs(objective()));
      for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
        Point next = new Point(coefficients.add(step.mapMultiply(Math.scalb(1.0, -halvings))));
        if (next.objective() >= least) {
          return next;
        }
      }
      throw design.separation(step);
    }
  }
}
