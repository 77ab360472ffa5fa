package org.obligor.market.internal.maths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.obligor.engine.method.MethodException;

/** Straight lines between points, and flat beyond the first and the last. */
public final class LinearCurve {
  private final double[] xs;
  private final double[] ys;

  private LinearCurve(double[] xs, double[] ys) {
    this.xs = xs;
    this.ys = ys;
  }

  /** The points may come in any order. Those that share an x count as one, at their mean. */
  public static LinearCurve through(double[] xs, double[] ys) {
    if (xs.length != ys.length || xs.length == 0) {
      throw new MethodException("a curve needs at least one point, and a y for each x");
    }
    boolean rising = true;
    for (int i = 0; i < xs.length; i++) {
      if (!Double.isFinite(xs[i]) || !Double.isFinite(ys[i])) {
        throw new MethodException("the points of a curve must be finite");
      }
      rising &= i == 0 || xs[i] > xs[i - 1];
    }
    return rising ? new LinearCurve(xs.clone(), ys.clone()) : sorted(xs, ys);
  }

  public static LinearCurve flat(double y) {
    return through(new double[] {0}, new double[] {y});
  }

  private static LinearCurve sorted(double[] xs, double[] ys) {
    Map<Double, List<Double>> points = new TreeMap<>();
    for (int i = 0; i < xs.length; i++) {
      // Adding 0 turns -0 into 0.
      points.computeIfAbsent(xs[i] + 0.0, x -> new ArrayList<>()).add(ys[i]);
    }
    return new LinearCurve(
        points.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
        points.values().stream()
            .mapToDouble(
                same ->
                    same.stream().mapToDouble(Double::doubleValue).sorted().average().orElseThrow())
            .toArray());
  }

  public double at(double x) {
    int found = Arrays.binarySearch(xs, x);
    if (found >= 0) {
      return ys[found];
    }
    int above = -found - 1;
    if (above == 0 || above == xs.length) {
      return ys[Math.max(0, above - 1)];
    }
    double share = (x - xs[above - 1]) / (xs[above] - xs[above - 1]);
    return ys[above - 1] + share * (ys[above] - ys[above - 1]);
  }

  /** Rising, and each once. */
  public double[] xs() {
    return xs.clone();
  }
}
