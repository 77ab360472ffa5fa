package org.obligor.statistical.internal.maths;

/** One column of a regression: a name for messages, and a value for each row. */
public final class Term {
  private final String name;
  private final double[] values;

  /** The values are not copied. */
  public Term(String name, double... values) {
    this.name = name;
    this.values = values;
  }

  public String name() {
    return name;
  }

  double[] values() {
    return values;
  }

  boolean isConstant() {
    for (double value : values) {
      if (value != values[0]) {
        return false;
      }
    }
    return true;
  }

  double mean() {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum / values.length;
  }

  /** The standard deviation, with divisor n. */
  double deviation() {
    if (isConstant()) {
      return 0;
    }
    double mean = mean();
    double sum = 0;
    for (double value : values) {
      sum += (value - mean) * (value - mean);
    }
    return Math.sqrt(sum / values.length);
  }

  Term select(int[] rows) {
    double[] selected = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      selected[i] = values[rows[i]];
    }
    return new Term(name, selected);
  }
}
