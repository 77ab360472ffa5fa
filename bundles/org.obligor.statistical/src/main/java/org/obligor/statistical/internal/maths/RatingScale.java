package org.obligor.statistical.internal.maths;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;

/** Ratings from best to worst, with default rates that are above 0 and rise. */
public final class RatingScale {
  /** What a rating's default rate may be as given. Default itself is not a rating. */
  public static final Range RATES = new Range(0, true, 1, false);

  private static final double LEAST_CORRELATION = 0.9;
  private static final double ROUNDING = 1e-12;

  /** One step of the scale. The best has the notch 1. */
  public record Rating(String name, int notch, double defaultRate) {}

  private final List<String> names;
  private final double[] rates;

  private RatingScale(List<String> names, double[] rates) {
    this.names = List.copyOf(names);
    this.rates = rates;
  }

  /** Takes the rates as they are. */
  public static RatingScale of(List<String> names, double[] rates) {
    requireTable(names, rates);
    for (int i = 0; i < rates.length; i++) {
      if (rates[i] == 0) {
        throw new MethodException(
            "the default rate of "
                + names.get(i)
                + " is 0, which no PD is near on a scale of ratios; give it a rate, or use smooth:"
                + " true");
      }
      if (i > 0 && rates[i] <= rates[i - 1]) {
        throw new MethodException(
            "the default rate of "
                + names.get(i)
                + " is not above that of "
                + names.get(i - 1)
                + "; list the ratings from best to worst (a key sorts them), and if they are, use"
                + " smooth: true");
      }
    }
    return new RatingScale(names, rates.clone());
  }

  /** Replaces all rates by the least-squares line of their log odds, over those above 0. */
  public static RatingScale smoothed(List<String> names, double[] rates) {
    requireTable(names, rates);
    SimpleRegression line = new SimpleRegression();
    IntStream.range(0, rates.length)
        .filter(i -> rates[i] > 0)
        .forEach(i -> line.addData(i, Math.log(rates[i] / (1 - rates[i]))));
    if (line.getN() < 2) {
      throw new MethodException("smoothing needs at least 2 default rates above 0");
    }
    // Ratings sorted by their names can still slope upwards, but lie far from any line.
    if (!(line.getR() >= LEAST_CORRELATION)) {
      throw new MethodException(
          "the default rates do not rise steadily enough to be smoothed; list the ratings from best"
              + " to worst (a key sorts them)");
    }
    double[] smooth = new double[rates.length];
    Arrays.setAll(smooth, i -> 1 / (1 + Math.exp(-line.predict(i))));
    return new RatingScale(names, smooth);
  }

  private static void requireTable(List<String> names, double[] rates) {
    if (names.size() != rates.length || rates.length < 2) {
      throw new MethodException(
          "there are "
              + names.size()
              + " ratings and "
              + rates.length
              + " default rates, but a scale needs as many of each, and at least 2");
    }
    if (!Arrays.stream(rates).allMatch(RATES::contains)) {
      throw new MethodException("default rates must be " + RATES.inWords());
    }
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!seen.add(name)) {
        throw new MethodException(
            "the rating " + name + " is listed twice; give the rates of one horizon only");
      }
    }
  }

  /** The PDs at which the nearest rating changes. */
  public double[] edges() {
    return IntStream.rangeClosed(2, rates.length).mapToDouble(this::lowestPd).toArray();
  }

  /** From best to worst. */
  public List<Rating> ratings() {
    return IntStream.range(0, rates.length)
        .mapToObj(i -> new Rating(names.get(i), i + 1, rates[i]))
        .toList();
  }

  /** The edge between a notch and the next better one; 0 for the best. */
  public double lowestPd(int notch) {
    return notch == 1 ? 0 : Math.sqrt(rates[notch - 2] * rates[notch - 1]);
  }

  /** The rating whose rate is nearest to the PD as a ratio; the worse one of two as near. */
  public Rating nearest(double pd) {
    int i = 0;
    while (i + 1 < rates.length && pd >= lowestPd(i + 2) * (1 - ROUNDING)) {
      i++;
    }
    return new Rating(names.get(i), i + 1, rates[i]);
  }
}
