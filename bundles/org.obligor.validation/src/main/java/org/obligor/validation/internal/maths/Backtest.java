package org.obligor.validation.internal.maths;

import java.util.Arrays;
import org.apache.commons.math3.special.Beta;
import org.obligor.engine.method.Range;

/**
 * The defaults among some rows, tested against their mean PD. Small p-values: the PD is too low.
 */
public record Backtest(int rows, int defaults, double pd) {
  public Backtest {
    if (rows < 1 || defaults < 0 || defaults > rows || !Range.PROBABILITY.contains(pd)) {
      throw new IllegalArgumentException(defaults + " defaults in " + rows + " rows at " + pd);
    }
  }

  public static Backtest of(double[] pds, int defaults) {
    return new Backtest(pds.length, defaults, Sums.of(Arrays.stream(pds)) / pds.length);
  }

  public double defaultRate() {
    return (double) defaults / rows;
  }

  public double expectedDefaults() {
    return rows * pd;
  }

  /** The exact chance of this many independent defaults or more. */
  public double binomialP() {
    return defaults == 0 ? 1 : Beta.regularizedBeta(pd, defaults, rows - defaults + 1.0);
  }

  /** The distribution function of Beta(defaults + ½, others + ½) at the PD. */
  public double jeffreysP() {
    return Beta.regularizedBeta(pd, defaults + 0.5, rows - defaults + 0.5);
  }
}
