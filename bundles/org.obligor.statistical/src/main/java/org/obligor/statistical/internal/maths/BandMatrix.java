package org.obligor.statistical.internal.maths;

import org.apache.commons.math3.util.FastMath;

/**
 * A symmetric, positive definite matrix with two diagonals on either side of the main one. Commons
 * Math knows only full matrices, whose decomposition takes cubic time.
 */
final class BandMatrix {
  private static final int WIDTH = 3;

  /** The entry in row i and column i + k is at [k][i]. */
  private final double[][] diagonals;

  private final int size;

  /** Of zeros. */
  BandMatrix(int size) {
    this.size = size;
    diagonals = new double[WIDTH][size];
  }

  BandMatrix copy() {
    BandMatrix copy = new BandMatrix(size);
    for (int k = 0; k < WIDTH; k++) {
      System.arraycopy(diagonals[k], 0, copy.diagonals[k], 0, size);
    }
    return copy;
  }

  /** The column is at or after the row; the mirrored entry changes too. */
  void add(int row, int column, double amount) {
    diagonals[column - row][row] += amount;
  }

  private double at(int row, int column) {
    return diagonals[Math.abs(column - row)][Math.min(row, column)];
  }

  private int end(int row) {
    return Math.min(size, row + WIDTH);
  }

  double[] times(double[] vector) {
    double[] product = new double[size];
    for (int row = 0; row < size; row++) {
      for (int column = Math.max(0, row - WIDTH + 1); column < end(row); column++) {
        product[row] += at(row, column) * vector[column];
      }
    }
    return product;
  }

  Cholesky cholesky() {
    BandMatrix root = copy();
    for (int i = 0; i < size; i++) {
      root.diagonals[0][i] = Math.sqrt(root.diagonals[0][i]);
      double inverse = 1 / root.diagonals[0][i];
      for (int q = end(i) - 1; q > i; q--) {
        root.diagonals[q - i][i] *= inverse;
        for (int p = q; p < end(i); p++) {
          root.add(q, p, -(root.at(i, q) * root.at(i, p)));
        }
      }
    }
    return new Cholesky(root);
  }

  /** The triangular root, held in the upper half of a band. */
  record Cholesky(BandMatrix root) {
    /** The vector that the matrix turns into the given one. */
    double[] solve(double[] product) {
      double[] x = product.clone();
      for (int j = 0; j < x.length; j++) {
        x[j] /= root.at(j, j);
        for (int i = j + 1; i < root.end(j); i++) {
          x[i] -= x[j] * root.at(j, i);
        }
      }
      for (int j = x.length - 1; j >= 0; j--) {
        x[j] /= root.at(j, j);
        for (int i = Math.max(0, j - WIDTH + 1); i < j; i++) {
          x[i] -= x[j] * root.at(i, j);
        }
      }
      return x;
    }

    double halfLogDeterminant() {
      double sum = 0;
      for (double entry : root.diagonals[0]) {
        sum += FastMath.log(entry);
      }
      return sum;
    }
  }
}
