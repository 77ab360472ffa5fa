package org.obligor.forecast.internal.maths.nar;

import java.util.Arrays;

/**
 * The outputs of every neuron for a set of cases. Each neuron has one array over the cases, so that
 * all inner loops are long and the compiler can vectorise them.
 */
final class Layers {
  private final double[][][] outputs;

  /** The derivatives of the loss by each neuron's input. */
  private final double[][][] blame;

  Layers(Architecture architecture, double[][] inputs) {
    int[] widths = architecture.widths();
    outputs = new double[widths.length][][];
    blame = new double[widths.length][][];
    outputs[0] = inputs;
    for (int layer = 1; layer < widths.length; layer++) {
      outputs[layer] = new double[widths[layer]][inputs[0].length];
    }
  }

  /** The network's output for each case, in an array that the next call overwrites. */
  double[] forward(double[] weights) {
    int last = outputs.length - 1;
    int at = 0;
    for (int layer = 1; layer <= last; layer++) {
      for (double[] neuron : outputs[layer]) {
        Arrays.fill(neuron, weights[at]);
        combine(neuron, outputs[layer - 1], weights, at + 1, 1);
        at += outputs[layer - 1].length + 1;
        if (layer < last) {
          activate(neuron);
        }
      }
    }
    return outputs[last][0];
  }

  /** Half the mean squared error. Its derivatives by the weights go into the gradient. */
  double loss(double[] weights, double[] targets, double[] gradient) {
    int last = outputs.length - 1;
    for (int layer = 1; layer <= last && blame[last] == null; layer++) {
      blame[layer] = new double[outputs[layer].length][targets.length];
    }
    double[] fitted = forward(weights);
    double[] errors = blame[last][0];
    for (int i = 0; i < errors.length; i++) {
      errors[i] = (fitted[i] - targets[i]) / errors.length;
    }
    int end = weights.length;
    for (int layer = last; layer > 0; layer--) {
      end -= outputs[layer].length * (outputs[layer - 1].length + 1);
      backward(layer, weights, end, gradient);
    }
    return Vectors.dot(errors, errors) * errors.length / 2;
  }

  private void backward(int layer, double[] weights, int first, double[] gradient) {
    double[][] below = outputs[layer - 1];
    int at = first;
    for (double[] neuron : blame[layer]) {
      gradient[at++] = Errors.mean(neuron) * neuron.length;
      for (double[] input : below) {
        gradient[at++] = Vectors.dot(neuron, input);
      }
    }
    for (int input = 0; input < below.length && layer > 1; input++) {
      double[] share = blame[layer - 1][input];
      Arrays.fill(share, 0);
      combine(share, blame[layer], weights, first + 1 + input, below.length + 1);
      timesSlope(share, below[input]);
    }
  }

  /** Adds a weighted sum of arrays. Four at a time spare most of the loads and stores. */
  private static void combine(
      double[] sum, double[][] terms, double[] weights, int at, int stride) {
    int term = 0;
    for (; term + 4 <= terms.length; term += 4) {
      int w = at + term * stride;
      double w0 = weights[w];
      double w1 = weights[w + stride];
      double w2 = weights[w + 2 * stride];
      double w3 = weights[w + 3 * stride];
      double[] t0 = terms[term];
      double[] t1 = terms[term + 1];
      double[] t2 = terms[term + 2];
      double[] t3 = terms[term + 3];
      for (int i = 0; i < sum.length; i++) {
        sum[i] += w0 * t0[i] + w1 * t1[i] + w2 * t2[i] + w3 * t3[i];
      }
    }
    for (; term < terms.length; term++) {
      Vectors.add(sum, weights[at + term * stride], terms[term]);
    }
  }

  // Shaped like tanh, but many times faster, and rounded alike everywhere.
  private static void activate(double[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] /= Math.sqrt(1 + sums[i] * sums[i]);
    }
  }

  private static void timesSlope(double[] values, double[] activated) {
    for (int i = 0; i < values.length; i++) {
      double rest = 1 - activated[i] * activated[i];
      values[i] *= rest * Math.sqrt(Math.abs(rest));
    }
  }
}
