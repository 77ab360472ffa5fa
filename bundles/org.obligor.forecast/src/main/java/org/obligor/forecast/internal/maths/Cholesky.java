package org.obligor.forecast.internal.maths;

import org.jspecify.annotations.Nullable;

/**
 * Small symmetric systems. Commons Math reports an indefinite matrix by an exception, which costs
 * more than a pass over a series, and Newton's method meets such matrices all the time.
 */
final class Cholesky {
  private Cholesky() {}

  /** Reads and overwrites the lower triangle; null unless the matrix is positive definite. */
  static double @Nullable [] solve(double[][] matrix, double[] right) {
    double[] x = right.clone();
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j <= i; j++) {
        double rest = matrix[i][j];
        for (int k = 0; k < j; k++) {
          rest -= matrix[i][k] * matrix[j][k];
        }
        if (j < i) {
          matrix[i][j] = rest / matrix[j][j];
          x[i] -= matrix[i][j] * x[j];
        } else if (rest > 1e-13 * matrix[i][i]) {
          matrix[i][i] = Math.sqrt(rest);
        } else {
          return null;
        }
      }
      x[i] /= matrix[i][i];
    }
    for (int i = x.length - 1; i >= 0; i--) {
      for (int k = i + 1; k < x.length; k++) {
        x[i] -= matrix[k][i] * x[k];
      }
      x[i] /= matrix[i][i];
    }
    return x;
  }
}
