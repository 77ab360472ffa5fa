package org.obligor.validation.internal.maths;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.obligor.engine.method.MethodException;

/** How much of each factor's variance the other factors explain, as 1 / (1 − R²). */
public final class VarianceInflation {
  /** An unexplained share below this is rounding. */
  private static final double NOTHING = 1e-12;

  private final double[] factors;
  private final int rows;

  private VarianceInflation(double[] factors, int rows) {
    this.factors = factors;
    this.rows = rows;
  }

  /** Regresses each column on the others and an intercept, on the rows where all are finite. */
  public static VarianceInflation of(List<double[]> columns) {
    double[][] complete =
        IntStream.range(0, columns.get(0).length)
            .mapToObj(row -> columns.stream().mapToDouble(column -> column[row]).toArray())
            .filter(row -> Arrays.stream(row).allMatch(Double::isFinite))
            // So that rounding does not depend on the order of the rows.
            .sorted(Arrays::compare)
            .toArray(double[][]::new);
    if (complete.length <= columns.size()) {
      throw new MethodException(
          "%s values need more rows than that on which all are finite, and there are %s"
              .formatted(columns.size(), complete.length));
    }
    int[] varying =
        IntStream.range(0, columns.size())
            .filter(i -> Arrays.stream(complete).anyMatch(row -> row[i] != complete[0][i]))
            .toArray();
    if (varying.length < 2) {
      throw new MethodException("fewer than two values vary on the rows where all are finite");
    }
    Arrays.stream(varying).forEach(column -> scale(complete, column));
    RealMatrix correlations = new PearsonsCorrelation().computeCorrelationMatrix(complete);
    double[] factors = new double[columns.size()];
    Arrays.fill(factors, Double.NaN);
    for (int column : varying) {
      factors[column] =
          inflation(
              correlations, column, Arrays.stream(varying).filter(i -> i != column).toArray());
    }
    return new VarianceInflation(factors, complete.length);
  }

  // By a power of two, which is exact, so that squares neither overflow nor vanish.
  private static void scale(double[][] rows, int column) {
    double largest =
        Arrays.stream(rows).mapToDouble(row -> Math.abs(row[column])).max().orElseThrow();
    for (double[] row : rows) {
      row[column] = Math.scalb(row[column], -Math.getExponent(largest));
    }
  }

  // Not the inverse's diagonal, which one exact dependence would spoil for every column.
  private static double inflation(RealMatrix correlations, int column, int[] others) {
    RealVector target = correlations.getSubMatrix(others, new int[] {column}).getColumnVector(0);
    RealVector slopes =
        new SingularValueDecomposition(correlations.getSubMatrix(others, others))
            .getSolver()
            .solve(target);
    double unexplained = 1 - slopes.dotProduct(target);
    return unexplained < NOTHING ? Double.POSITIVE_INFINITY : 1 / unexplained;
  }

  /** Infinite if the others determine the column, and NaN if it does not vary. */
  public double factor(int column) {
    return factors[column];
  }

  /** How many rows were used. */
  public int rows() {
    return rows;
  }
}
