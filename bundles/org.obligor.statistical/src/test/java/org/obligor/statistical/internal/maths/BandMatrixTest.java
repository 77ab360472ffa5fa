package org.obligor.statistical.internal.maths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BandMatrixTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 51})
  void itAgreesWithTheFullMatrixOfCommonsMath(int size) {
    Random random = new Random(size);
    BandMatrix band = new BandMatrix(size);
    RealMatrix full = new Array2DRowRealMatrix(size, size);
    for (int row = 0; row < size; row++) {
      for (int column = row; column < Math.min(size, row + 3); column++) {
        double entry = random.nextDouble(-1, 1) + (row == column ? 6 : 0);
        band.add(row, column, entry);
        full.setEntry(row, column, entry);
        full.setEntry(column, row, entry);
      }
    }
    double[] vector = random.doubles(size).toArray();
    double[] product = full.operate(vector);
    assertThat(band.times(vector)).containsExactly(product, within(1e-13));
    assertThat(band.cholesky().solve(product)).containsExactly(vector, within(1e-13));
    assertThat(2 * band.cholesky().halfLogDeterminant())
        .isCloseTo(Math.log(new LUDecomposition(full).getDeterminant()), within(1e-12));
  }
}
