package org.obligor.forecast.internal.maths.nar;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.obligor.engine.method.MethodException;

/**
 * The shape of a network.
 *
 * @param lags how many past values it reads
 * @param layers the neurons in each hidden layer
 */
public record Architecture(int lags, List<Integer> layers) {
  public static final int MOST_LAYERS = 3;

  public Architecture {
    layers = List.copyOf(layers);
    if (lags < 1
        || layers.isEmpty()
        || layers.size() > MOST_LAYERS
        || layers.stream().anyMatch(neurons -> neurons < 1)) {
      throw new MethodException("a network needs a lag, and one to three layers of neurons");
    }
  }

  /** Of the input, the hidden layers and the output. */
  int[] widths() {
    int[] widths = new int[layers.size() + 2];
    Arrays.setAll(widths, i -> i == 0 ? lags : i <= layers.size() ? layers.get(i - 1) : 1);
    return widths;
  }

  /** How many weights it has, biases included. */
  public int weights() {
    int[] widths = widths();
    return IntStream.range(1, widths.length).map(i -> widths[i] * (widths[i - 1] + 1)).sum();
  }

  /** "3 lags, layers of 8 and 4". */
  public String inWords() {
    String first =
        layers.stream()
            .limit(layers.size() - 1)
            .map(String::valueOf)
            .collect(Collectors.joining(", "));
    return lags
        + (lags == 1 ? " lag, " : " lags, ")
        + (first.isEmpty() ? "a layer of " : "layers of " + first + " and ")
        + layers.get(layers.size() - 1);
  }
}
