package org.obligor.forecast.internal.maths.nar;

import java.util.Arrays;
import java.util.Random;

/** Trains one network on the training period, and stops early by the validation period. */
final class Training {
  private static final int MOST_STEPS = 200;

  /** Steps without a new best. A network often learns the linear part, and then stalls a while. */
  private static final int PATIENCE = 25;

  private Training() {}

  /** The weights that had the lowest validation error. They depend on nothing but the arguments. */
  static Network train(SplitSeries series, Architecture architecture, long seed) {
    int lags = architecture.lags();
    int split = series.trainingEnd();
    int end = series.validationEnd();
    Layers training =
        new Layers(architecture, series.standardised(series.before(lags, lags, split)));
    Layers validation =
        new Layers(architecture, series.standardised(series.before(lags, split, end)));
    double[] targets = changes(series, lags, split);
    double[] heldOut = changes(series, split, end);

    Lbfgs descent =
        new Lbfgs(
            (weights, gradient) -> training.loss(weights, targets, gradient),
            start(architecture, seed));
    double[] best = descent.point();
    double lowest = Double.POSITIVE_INFINITY;
    int stalled = 0;
    for (int step = 0; step < MOST_STEPS && stalled++ < PATIENCE && descent.step(); step++) {
      double[] errors = validation.forward(descent.point());
      Vectors.add(errors, -1, heldOut);
      double squares = Vectors.dot(errors, errors);
      if (squares < lowest) {
        lowest = squares;
        best = descent.point();
        stalled = 0;
      }
    }
    return new Network(architecture, best);
  }

  private static double[] changes(SplitSeries series, int from, int to) {
    double[] values = series.values(from - 1, to);
    double[] changes = new double[to - from];
    Arrays.setAll(changes, i -> (values[i + 1] - values[i]) / series.typicalChange());
    return changes;
  }

  private static double[] start(Architecture architecture, long seed) {
    int[] widths = architecture.widths();
    long own = seed;
    for (int width : widths) {
      own = own * 1_000_003 + width;
    }
    Random random = Search.random(own);
    double[] weights = new double[architecture.weights()];
    int at = 0;
    for (int layer = 1; layer < widths.length; layer++) {
      double reach = (layer < widths.length - 1 ? 1.7 : 0.1) / Math.sqrt(widths[layer - 1]);
      for (int i = 0; i < widths[layer] * (widths[layer - 1] + 1); i++) {
        weights[at++] = reach * (2 * random.nextDouble() - 1);
      }
    }
    return weights;
  }
}
