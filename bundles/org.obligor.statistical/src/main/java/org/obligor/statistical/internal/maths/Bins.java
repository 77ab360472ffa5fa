package org.obligor.statistical.internal.maths;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.obligor.engine.maths.Decimals;
import org.obligor.engine.method.MethodException;

/**
 * Gives every number a bin. First come the intervals, each of which includes its lower edge; then
 * one bin for each special value; and last the bin for a missing value.
 */
public final class Bins {
  private final double[] edges;
  private final double[] specials;
  private final double[] marks;

  /** Both are rounded to the 12 digits at which values meet edges. */
  public Bins(double[] edges, double[] specials) {
    this.edges = rounded(edges);
    this.specials = rounded(specials);
    marks = MathArrays.concatenate(this.edges, this.specials);
    for (int i = 0; i < edges.length; i++) {
      if (!Double.isFinite(edges[i]) || (i > 0 && this.edges[i] <= this.edges[i - 1])) {
        throw new MethodException(
            "the edges must be finite and ascend, which %s does not"
                .formatted(Decimals.exact(edges[i])));
      }
    }
    if (Arrays.stream(this.specials).filter(value -> !Double.isNaN(value)).distinct().count()
        < specials.length) {
      throw new MethodException("the special values must be different numbers");
    }
  }

  private static double[] rounded(double[] numbers) {
    return Arrays.stream(numbers).map(number -> Decimals.atEdgePrecision(number) + 0.0).toArray();
  }

  public double[] edges() {
    return edges.clone();
  }

  public double[] specials() {
    return specials.clone();
  }

  public int intervals() {
    return edges.length + 1;
  }

  /** The number of the last bin. */
  public int missing() {
    return intervals() + specials.length;
  }

  /** NaN is a missing value. */
  public int of(double value) {
    if (Double.isNaN(value)) {
      return missing();
    }
    double met = asItMeetsEdges(value);
    for (int i = 0; i < specials.length; i++) {
      if (met == specials[i]) {
        return intervals() + i;
      }
    }
    int found = Arrays.binarySearch(edges, met + 0.0);
    return found >= 0 ? found + 1 : -found - 1;
  }

  // Rounding is slow, and matters only next to an edge.
  private double asItMeetsEdges(double value) {
    for (double mark : marks) {
      if (value != mark && Math.abs(value - mark) <= 1e-11 * Math.abs(mark)) {
        return Decimals.atEdgePrecision(value);
      }
    }
    return value;
  }

  /** A special value is both edges of its bin; those of the missing bin are NaN. */
  public double lowerEdge(int bin) {
    if (bin >= intervals()) {
      return bin == missing() ? Double.NaN : specials[bin - intervals()];
    }
    return bin == 0 ? Double.NEGATIVE_INFINITY : edges[bin - 1];
  }

  public double upperEdge(int bin) {
    if (bin >= intervals()) {
      return lowerEdge(bin);
    }
    return bin == edges.length ? Double.POSITIVE_INFINITY : edges[bin];
  }

  public String name(int bin) {
    return name(lowerEdge(bin), upperEdge(bin));
  }

  /** As a line of a model's intervals would spell the bin between these edges. */
  public static String name(double lowerEdge, double upperEdge) {
    if (!(lowerEdge < upperEdge)) {
      return Decimals.exact(lowerEdge);
    }
    return "%s%s, %s)"
        .formatted(
            Double.isInfinite(lowerEdge) ? "(" : "[",
            Decimals.exact(lowerEdge),
            Decimals.exact(upperEdge));
  }
}
