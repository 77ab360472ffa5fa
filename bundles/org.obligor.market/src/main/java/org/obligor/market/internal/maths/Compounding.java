package org.obligor.market.internal.maths;

import java.util.Locale;

/** How often a year interest is added. */
public enum Compounding {
  CONTINUOUS(0),
  ANNUAL(1),
  SEMIANNUAL(2),
  QUARTERLY(4),
  MONTHLY(12);

  private final int times;

  Compounding(int times) {
    this.times = times;
  }

  /** As a model spells it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The continuous rate that grows as fast as this one. */
  public double toContinuous(double rate) {
    return times == 0 ? rate : times * Math.log1p(rate / times);
  }

  public double fromContinuous(double rate) {
    return times == 0 ? rate : times * Math.expm1(rate / times);
  }

  /** The derivative of {@link #toContinuous}. */
  double slope(double rate) {
    return times == 0 ? 1 : 1 / (1 + rate / times);
  }

  /** At or below this rate, nothing is left of an amount. */
  double lowest() {
    return times == 0 ? Double.NEGATIVE_INFINITY : -times;
  }
}
