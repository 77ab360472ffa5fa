package org.obligor.statistical.internal.maths;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;

/** Weighted least squares under an order, by pooling adjacent violators. */
public final class Isotonic {
  private Isotonic() {}

  /** The nearest sequence that never falls. Weights are positive. */
  public static double[] rising(double[] values, double[] weights) {
    double[] means = new double[values.length];
    double[] masses = new double[values.length];
    int[] starts = new int[values.length + 1];
    int pools = 0;
    for (int i = 0; i < values.length; i++) {
      double mean = values[i];
      double mass = weights[i];
      while (pools > 0 && means[pools - 1] > mean) {
        pools--;
        mean = (mean * mass + means[pools] * masses[pools]) / (mass + masses[pools]);
        mass += masses[pools];
      }
      means[pools] = mean;
      masses[pools] = mass;
      starts[++pools] = i + 1;
    }
    double[] fitted = new double[values.length];
    for (int pool = 0; pool < pools; pool++) {
      Arrays.fill(fitted, starts[pool], starts[pool + 1], means[pool]);
    }
    return fitted;
  }

  /** The nearest sequence that never rises. */
  public static double[] falling(double[] values, double[] weights) {
    return MathArrays.scale(-1, rising(MathArrays.scale(-1, values), weights));
  }

  /** The nearest sequence that falls and then rises; either arm may be absent. */
  public static double[] valley(double[] values, double[] weights) {
    double[] best = values;
    double least = Double.POSITIVE_INFINITY;
    int size = values.length;
    for (int turn = 0; turn < size; turn++) {
      double[] fitted =
          MathArrays.concatenate(
              falling(Arrays.copyOf(values, turn), Arrays.copyOf(weights, turn)),
              rising(
                  Arrays.copyOfRange(values, turn, size), Arrays.copyOfRange(weights, turn, size)));
      double[] errors = MathArrays.ebeSubtract(fitted, values);
      double loss = MathArrays.linearCombination(MathArrays.ebeMultiply(errors, errors), weights);
      if (loss < least) {
        least = loss;
        best = fitted;
      }
    }
    return best;
  }
}
