package org.obligor.forecast.internal.maths.nar;

import java.util.Arrays;
import org.obligor.engine.method.MethodException;

/**
 * A trained network. It maps standardised past values to the next change, in typical changes, so it
 * suits its series in any unit, and starts its training as a random walk.
 */
public final class Network {
  private final Architecture architecture;
  private final double[] weights;

  /** The weights go layer by layer and neuron by neuron: the bias, and then one per input. */
  public Network(Architecture architecture, double[] weights) {
    if (weights.length != architecture.weights()
        || !Arrays.stream(weights).allMatch(Double::isFinite)) {
      throw new MethodException("the weights do not fit a network of " + architecture.inWords());
    }
    this.architecture = architecture;
    this.weights = weights.clone();
  }

  public Architecture architecture() {
    return architecture;
  }

  public double[] weights() {
    return weights.clone();
  }

  Forecaster on(SplitSeries series) {
    return new Forecaster() {
      @Override
      public int lags() {
        return architecture.lags();
      }

      @Override
      public double[] next(double[][] past) {
        double[] changes = new Layers(architecture, series.standardised(past)).forward(weights);
        double[] next = new double[changes.length];
        Arrays.setAll(next, i -> past[0][i] + series.typicalChange() * changes[i]);
        return next;
      }
    };
  }
}
