package org.obligor.validation.internal.maths;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.obligor.engine.method.MethodException;

/** Cuts numbers into classes. Each edge belongs to the class above it. */
public final class Classes {
  private static final int FEWEST_DIGITS = 3;

  private final Sorted edges;

  private Classes(DoubleStream edges) {
    this.edges = new Sorted(edges);
  }

  /** At edges that are finite and rise. */
  public static Classes at(double... edges) {
    for (int i = 0; i < edges.length; i++) {
      if (!Double.isFinite(edges[i]) || (i > 0 && edges[i] <= edges[i - 1])) {
        throw new MethodException("the edges must be finite, and each above the one before");
      }
    }
    return new Classes(Arrays.stream(edges));
  }

  /**
   * At most so many classes, of about equally many values. Equal values stay together, and NaN is
   * left out. Each edge is as short a decimal as the gap between its neighbours allows.
   */
  public static Classes ofEqualSize(double[] values, int count) {
    Sorted sorted = new Sorted(Arrays.stream(values));
    int size = sorted.size();
    return new Classes(
        IntStream.range(1, Math.min(count, size))
            .map(cut -> (int) ((long) cut * size / Math.min(count, size)))
            .map(cut -> besideTies(sorted, cut))
            .filter(cut -> cut > 0 && cut < size)
            .distinct()
            .mapToDouble(cut -> between(sorted.get(cut - 1), sorted.get(cut))));
  }

  // A cut among equal values moves to their nearer end.
  private static int besideTies(Sorted sorted, int cut) {
    int first = sorted.below(sorted.get(cut));
    int end = sorted.upTo(sorted.get(cut));
    return end == sorted.size() || (first > 0 && cut - first <= end - cut) ? first : end;
  }

  /** A short decimal above low, and at most high. */
  private static double between(double low, double high) {
    if (Double.isInfinite(high)) {
      return high;
    }
    BigDecimal exact = BigDecimal.valueOf(high);
    return IntStream.rangeClosed(FEWEST_DIGITS, 17)
        .mapToDouble(
            digits -> exact.round(new MathContext(digits, RoundingMode.FLOOR)).doubleValue())
        .filter(edge -> edge > low)
        .findFirst()
        .orElse(high);
  }

  public int count() {
    return edges.size() + 1;
  }

  /** From 0; -1 for NaN. */
  public int of(double value) {
    return Double.isNaN(value) ? -1 : edges.upTo(value);
  }

  /** With the exact edges: "below 5", "5 to below 20", "from 20". */
  public List<String> names() {
    return IntStream.range(0, count()).mapToObj(this::name).toList();
  }

  private String name(int index) {
    if (index == edges.size()) {
      return index == 0 ? "all" : "from " + edge(index - 1);
    }
    return (index == 0 ? "" : edge(index - 1) + " to ") + "below " + edge(index);
  }

  private String edge(int index) {
    double edge = edges.get(index);
    if (Double.isInfinite(edge)) {
      return "infinity";
    }
    BigDecimal decimal = BigDecimal.valueOf(edge).stripTrailingZeros();
    return Math.abs(decimal.scale()) > 20 ? decimal.toString() : decimal.toPlainString();
  }
}
