package org.obligor.scorecard.internal.maths;

import java.util.Arrays;

/** Collects the donors nearest to one point, with all that tie for the last place. */
final class Neighbourhood {
  private static final double TIE = 1e-12;

  /** A coordinate is rounded in proportion to its size, however near the donor is. */
  private static final double COORDINATE_ROUNDING = 4e-15;

  private final double roundingOfPoint;

  /** The smallest distances so far, ascending. */
  private final double[] smallest;

  private double reach = Double.POSITIVE_INFINITY;
  private double[] distances = new double[64];
  private double[] values = new double[64];
  private int offered;

  Neighbourhood(double[] point, int places) {
    double largest = 0;
    for (double coordinate : point) {
      if (Math.abs(coordinate) > largest) {
        largest = Math.abs(coordinate);
      }
    }
    roundingOfPoint = COORDINATE_ROUNDING * largest;
    smallest = new double[places];
    Arrays.fill(smallest, Double.POSITIVE_INFINITY);
  }

  /** The squared distance beyond which a donor can neither take a place nor tie for one. */
  double reach() {
    return reach;
  }

  void offer(double distance, double value) {
    if (offered == distances.length) {
      distances = Arrays.copyOf(distances, 2 * offered);
      values = Arrays.copyOf(values, 2 * offered);
    }
    distances[offered] = distance;
    values[offered++] = value;
    int place = smallest.length - 1;
    if (distance < smallest[place]) {
      for (; place > 0 && smallest[place - 1] > distance; place--) {
        smallest[place] = smallest[place - 1];
      }
      smallest[place] = distance;
      double last = smallest[smallest.length - 1];
      // Twice the margin, so that rounding in the search cannot drop a tie.
      double furthest = last + 2 * margin(last);
      reach = furthest * furthest;
    }
  }

  /** The mean value of the nearest donors; NaN if none was offered. */
  double mean() {
    int places = Math.min(smallest.length, offered);
    if (places == 0) {
      return Double.NaN;
    }
    double last = smallest[places - 1];
    double margin = margin(last);
    int nearer = 0;
    int tied = 0;
    double nearerSum = 0;
    double tiedSum = 0;
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < offered; i++) {
      if (distances[i] > last + margin) {
        continue;
      }
      if (distances[i] < last - margin) {
        nearer++;
        nearerSum += values[i];
      } else {
        tied++;
        tiedSum += values[i];
      }
      least = Math.min(least, values[i]);
      most = Math.max(most, values[i]);
    }
    double mean = (nearerSum + tiedSum * ((double) (places - nearer) / tied)) / places;
    // Donors that agree give exactly their value.
    return Math.max(least, Math.min(most, mean));
  }

  private double margin(double distance) {
    return TIE * distance + roundingOfPoint;
  }
}
