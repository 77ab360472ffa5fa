package org.obligor.export.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/**
 * The table of a step function or a line. The xs rise strictly.
 *
 * <p>For steps, each x is the least number of its step, and the first is minus infinity. The ys are
 * Strings or Doubles, and NaN stands for missing. For a line, they are its points.
 */
record Lookup(List<Double> xs, List<Object> ys) {
  private static final double NEAR = 1e-11;

  /** Finds exactly where a function changes, which is near the edges or at an infinity. */
  static Lookup ofSteps(List<Double> edges, DoubleFunction<?> function) {
    double[] points =
        DoubleStream.concat(
                DoubleStream.of(-Double.MAX_VALUE, Double.MAX_VALUE, Double.POSITIVE_INFINITY),
                edges.stream()
                    .mapToDouble(edge -> edge)
                    .flatMap(edge -> DoubleStream.of(edge * (1 - NEAR), edge, edge * (1 + NEAR)))
                    .flatMap(x -> DoubleStream.of(Math.nextDown(x), x, Math.nextUp(x)))
                    .filter(Double::isFinite))
            .map(x -> x + 0.0)
            .sorted()
            .toArray();
    Lookup found = new Lookup(new ArrayList<>(), new ArrayList<>());
    double from = Double.NEGATIVE_INFINITY;
    found.add(from, function.apply(from));
    for (double to : points) {
      found.addChanges(from, to, function.apply(to), function);
      from = to;
    }
    return found;
  }

  private void addChanges(double from, double to, Object atEnd, DoubleFunction<?> function) {
    if (atEnd.equals(ys.get(ys.size() - 1))) {
      return;
    }
    double middle = halfway(from, to);
    if (middle == from) {
      add(to, atEnd);
    } else {
      addChanges(from, middle, function.apply(middle), function);
      addChanges(middle, to, atEnd, function);
    }
  }

  private void add(double x, Object y) {
    xs.add(x);
    ys.add(y);
  }

  /** With as many doubles on either side; the lower one if they are neighbours. */
  static double halfway(double a, double b) {
    long left = rank(a);
    long right = rank(b);
    long middle = (left & right) + ((left ^ right) >> 1);
    return Math.copySign(Double.longBitsToDouble(Math.abs(middle)), (double) middle);
  }

  private static long rank(double x) {
    long size = Double.doubleToLongBits(Math.abs(x));
    return x < 0 ? -size : size;
  }

  int size() {
    return xs.size();
  }

  /** Without the last row. */
  Lookup shortened() {
    return new Lookup(xs.subList(0, size() - 1), ys.subList(0, size() - 1));
  }

  /** The last row whose x is at most this one. */
  int row(double x) {
    int found = Collections.binarySearch(xs, x + 0.0);
    return found >= 0 ? found : -found - 2;
  }

  /** By how much a line rises from this point to the next. */
  double rise(int row) {
    return row == size() - 1 ? 0 : (Double) ys.get(row + 1) - (Double) ys.get(row);
  }

  double width(int row) {
    return row == size() - 1 ? 1 : xs.get(row + 1) - xs.get(row);
  }

  /** For an x between the line's ends. */
  double onLine(double x) {
    int row = row(x);
    return (Double) ys.get(row) + rise(row) * ((x - xs.get(row)) / width(row));
  }
}
