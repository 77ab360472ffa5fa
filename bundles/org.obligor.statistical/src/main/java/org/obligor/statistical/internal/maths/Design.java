package org.obligor.statistical.internal.maths;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.obligor.engine.maths.Decimals;
import org.obligor.engine.method.MethodException;

/** The standardised terms of a regression after an intercept, and what can be wrong with them. */
final class Design {
  // 1 − R² of a term on those before it; below this, its coefficient is rounding error.
  private static final double COLLINEAR = 1e-8;
  private static final int BLOCK = 512;

  private final List<Term> terms;
  private final double[][] columns;
  private final double[] means;
  private final double[] deviations;

  Design(List<Term> terms, int rows) {
    this.terms = terms;
    columns = new double[terms.size() + 1][rows];
    means = new double[columns.length];
    deviations = new double[columns.length];
    Arrays.fill(columns[0], 1);
    deviations[0] = 1;
    for (int j = 1; j < columns.length; j++) {
      Term term = terms.get(j - 1);
      means[j] = term.mean();
      deviations[j] = term.deviation();
      if (deviations[j] == 0) {
        throw new MethodException(
            term.name() + " is the same in every row, so collinear with the intercept; drop it");
      }
      if (!Double.isFinite(deviations[j])) {
        throw new MethodException(term.name() + " has values that are too large; transform it");
      }
      double[] values = term.values();
      for (int row = 0; row < rows; row++) {
        columns[j][row] = (values[row] - means[j]) / deviations[j];
      }
    }
  }

  /** With the intercept. */
  int width() {
    return columns.length;
  }

  double[] indices(RealVector coefficients) {
    double[] indices = new double[columns[0].length];
    for (int j = 0; j < columns.length; j++) {
      double coefficient = coefficients.getEntry(j);
      double[] column = columns[j];
      for (int row = 0; row < indices.length; row++) {
        indices[row] += coefficient * column[row];
      }
    }
    return indices;
  }

  /** The weighted sum of each column. */
  RealVector sums(double[] weights) {
    return new ArrayRealVector(
        Arrays.stream(columns).mapToDouble(c -> dot(weights, c, 0, c.length)).toArray(), false);
  }

  /** The weighted sum of the product of each two columns. */
  RealMatrix products(double[] weights) {
    double[][] sums = new double[width()][width()];
    double[] weighted = new double[weights.length];
    // Block by block, so that the columns stay in the cache.
    for (int from = 0; from < weights.length; from += BLOCK) {
      int to = Math.min(weights.length, from + BLOCK);
      for (int i = 0; i < width(); i++) {
        for (int row = from; row < to; row++) {
          weighted[row] = weights[row] * columns[i][row];
        }
        for (int j = 0; j <= i; j++) {
          sums[i][j] += dot(weighted, columns[j], from, to);
          sums[j][i] = sums[i][j];
        }
      }
    }
    return new Array2DRowRealMatrix(sums, false);
  }

  private static double dot(double[] a, double[] b, int from, int to) {
    // Four sums, so that no addition waits for the one before.
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int row = from;
    for (; row + 3 < to; row += 4) {
      first += a[row] * b[row];
      second += a[row + 1] * b[row + 1];
      third += a[row + 2] * b[row + 2];
      fourth += a[row + 3] * b[row + 3];
    }
    for (; row < to; row++) {
      first += a[row] * b[row];
    }
    return (first + second) + (third + fourth);
  }

  /** Turns coefficients of the standardised terms into those of the terms as given. */
  RealMatrix toOriginalScale() {
    RealMatrix change = new Array2DRowRealMatrix(width(), width());
    for (int j = 0; j < width(); j++) {
      change.setEntry(0, j, -means[j] / deviations[j]);
      change.setEntry(j, j, 1 / deviations[j]);
    }
    return change;
  }

  void requireIndependent() {
    RealMatrix correlations = products(columns[0]).scalarMultiply(1.0 / columns[0].length);
    try {
      new CholeskyDecomposition(correlations, 0, COLLINEAR);
    } catch (NonPositiveDefiniteMatrixException e) {
      int last = e.getRow() - 1;
      RealVector combination =
          new CholeskyDecomposition(correlations.getSubMatrix(0, last, 0, last))
              .getSolver()
              .solve(correlations.getColumnVector(last + 1).getSubVector(0, last + 1));
      throw new MethodException(
          "%s is collinear with %s, so their effects cannot be told apart; drop one of them"
              .formatted(terms.get(last).name(), namesIn(combination)));
    }
  }

  /** Refuses a term that separates alone, even if the two sides meet in a tie. */
  void requireOverlap(boolean[] defaulted) {
    for (Term term : terms) {
      DoubleSummaryStatistics defaults = new DoubleSummaryStatistics();
      DoubleSummaryStatistics survivors = new DoubleSummaryStatistics();
      double[] values = term.values();
      for (int row = 0; row < values.length; row++) {
        (defaulted[row] ? defaults : survivors).accept(values[row]);
      }
      boolean above = defaults.getMin() >= survivors.getMax();
      if (above || defaults.getMax() <= survivors.getMin()) {
        throw separation(
            "%s (no default lies %s %s, and no survivor %s)"
                .formatted(
                    term.name(),
                    above ? "below" : "above",
                    Decimals.exact(above ? defaults.getMin() : defaults.getMax()),
                    above ? "above" : "below"));
      }
    }
  }

  /** For coefficients that run away in a direction. */
  MethodException separation(RealVector direction) {
    return separation(namesIn(direction));
  }

  private static MethodException separation(String culprit) {
    return new MethodException(
        "there is a separation of defaults from survivors by "
            + culprit
            + ", so no finite coefficient is best; check that no factor gives the outcome away,"
            + " then drop one or give a ridge");
  }

  private String namesIn(RealVector combination) {
    double largest = combination.getSubVector(1, combination.getDimension() - 1).getLInfNorm();
    return IntStream.range(1, combination.getDimension())
        .filter(j -> Math.abs(combination.getEntry(j)) >= largest / 100)
        .mapToObj(j -> terms.get(j - 1).name())
        .collect(Collectors.joining(" and "));
  }
}
