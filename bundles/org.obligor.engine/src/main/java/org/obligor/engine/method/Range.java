package org.obligor.engine.method;

import java.util.StringJoiner;
import org.obligor.engine.internal.text.Numbers;

/** A range of numbers, each end included or not. */
public record Range(double low, boolean lowIncluded, double high, boolean highIncluded) {
  /** Every number, and both infinities. */
  public static final Range ALL = closed(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Every number but the infinities. */
  public static final Range FINITE =
      new Range(Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, false);

  /** Finite numbers above zero. */
  public static final Range POSITIVE = new Range(0, false, Double.POSITIVE_INFINITY, false);

  /** Finite numbers from zero up. */
  public static final Range NOT_NEGATIVE = atLeast(0);

  /** From 0 to 1. */
  public static final Range PROBABILITY = closed(0, 1);

  /** Both ends included. */
  public static Range closed(double low, double high) {
    return new Range(low, true, high, true);
  }

  /** Finite numbers from {@code low} up. */
  public static Range atLeast(double low) {
    return new Range(low, true, Double.POSITIVE_INFINITY, false);
  }

  /** False for NaN. */
  public boolean contains(double value) {
    return (lowIncluded ? value >= low : value > low)
        && (highIncluded ? value <= high : value < high);
  }

  /** Whether no number lies in the range. */
  public boolean isEmpty() {
    return low > high || (low == high && !(lowIncluded && highIncluded));
  }

  /** Words that complete "must be …". */
  public String inWords() {
    if (equals(PROBABILITY)) {
      return "from 0 to 100%";
    }
    String from = Numbers.exact(low);
    String to = Numbers.exact(high);
    if (Double.isInfinite(low) && Double.isInfinite(high)) {
      return lowIncluded && highIncluded ? "any number" : "a finite number";
    }
    if (Double.isFinite(low) && Double.isFinite(high) && lowIncluded && highIncluded) {
      return "from " + from + " to " + to;
    }
    StringJoiner words = new StringJoiner(" and ");
    if (Double.isFinite(low)) {
      words.add((lowIncluded ? "at least " : "above ") + from);
    }
    if (Double.isFinite(high)) {
      words.add((highIncluded ? "at most " : "below ") + to);
    }
    return words.toString();
  }
}
