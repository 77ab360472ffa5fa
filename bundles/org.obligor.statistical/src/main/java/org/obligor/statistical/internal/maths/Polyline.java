package org.obligor.statistical.internal.maths;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.obligor.engine.method.MethodException;

/** Points joined by straight lines. Unlike a spline of Commons Math, it may have infinite ends. */
public final class Polyline {
  private final double[] xs;
  private final double[] ys;

  /** Points per unit of x if they are about evenly spaced, and otherwise NaN. */
  private final double density;

  /** There is at least one point; x rises strictly, and y is finite. */
  public Polyline(double[] xs, double[] ys) {
    boolean sound = xs.length > 0 && xs.length == ys.length && !Double.isNaN(xs[0]);
    for (int i = 0; sound && i < xs.length; i++) {
      sound = Double.isFinite(ys[i]) && (i == 0 || xs[i] > xs[i - 1]);
    }
    if (!sound) {
      throw new MethodException("a fitted curve must have ascending points, each with a number");
    }
    this.xs = xs.clone();
    this.ys = ys.clone();
    double even = (xs.length - 1) / (xs[xs.length - 1] - xs[0]);
    density =
        IntStream.range(0, xs.length).allMatch(i -> Math.abs((xs[i] - xs[0]) * even - i) < 0.1)
            ? even
            : Double.NaN;
  }

  public double[] xs() {
    return xs.clone();
  }

  public double[] ys() {
    return ys.clone();
  }

  /** Level beyond the finite points, except at an infinity that is a point itself. */
  public double at(double x) {
    int left = lastUpTo(x);
    if (left < 0) {
      return ys[0];
    }
    if (left == xs.length - 1 || x == xs[left]) {
      return ys[left];
    }
    if (Double.isInfinite(xs[left])) {
      return Double.isInfinite(xs[left + 1]) ? (ys[left] + ys[left + 1]) / 2 : ys[left + 1];
    }
    return ys[left] + (ys[left + 1] - ys[left]) * ((x - xs[left]) / (xs[left + 1] - xs[left]));
  }

  /** With the first and last line continued. For two or more finite points. */
  double extendedTo(double x) {
    double inside = Math.max(xs[0], Math.min(xs[xs.length - 1], x));
    return x == inside ? at(x) : at(inside) + slope(inside) * (x - inside);
  }

  /** Of the line that leads on from x, or else of the nearest. For two or more finite points. */
  double slope(double x) {
    int left = Math.max(0, Math.min(xs.length - 2, lastUpTo(x)));
    return (ys[left + 1] - ys[left]) / (xs[left + 1] - xs[left]);
  }

  Polyline map(DoubleUnaryOperator change) {
    return new Polyline(xs, Arrays.stream(ys).map(change).toArray());
  }

  private int lastUpTo(double x) {
    if (!Double.isNaN(density) && x >= xs[0]) {
      int nearest = (int) Math.min(xs.length - 1, (x - xs[0]) * density + 0.5);
      return xs[nearest] > x ? nearest - 1 : nearest;
    }
    // Unlike Arrays.binarySearch, this has no branch that the processor would have to guess.
    int low = 0;
    for (int span = xs.length; span > 1; span -= span / 2) {
      int middle = low + span / 2;
      low = xs[middle] > x ? low : middle;
    }
    return xs[low] > x ? -1 : low;
  }
}
