package org.obligor.market.internal.maths;

import org.obligor.engine.maths.Decimals;
import org.obligor.engine.method.MethodException;

/**
 * Risk-free zero rates by years of 365 days. They are interpolated as they are quoted, and
 * converted afterwards.
 *
 * @param basis the days for which a rate earns a year's interest: 365 or 360
 */
public record ZeroCurve(LinearCurve rates, Compounding compounding, int basis) {
  public ZeroCurve {
    if (basis != 360 && basis != 365) {
      throw new MethodException("a curve's year has 360 or 365 days, not " + basis);
    }
    for (double tenor : rates.xs()) {
      if (rates.at(tenor) <= compounding.lowest()) {
        throw new MethodException(
            "a rate of " + Decimals.percent(rates.at(tenor)) + " cannot be compounded");
      }
    }
  }

  /** Of continuous rates on ACT/365F. */
  public static ZeroCurve continuous(LinearCurve rates) {
    return new ZeroCurve(rates, Compounding.CONTINUOUS, 365);
  }

  /** Continuous, on ACT/365F. */
  public double rate(double years) {
    return compounding.toContinuous(rates.at(years)) * (365.0 / basis);
  }

  public double discount(double years) {
    return Math.exp(-rate(years) * years);
  }

  /** The continuous rate for a loan that starts in some years. */
  public double forward(double start, double length) {
    if (!(start >= 0 && length > 0)) {
      throw new MethodException(
          "a forward period must not start in the past, and must have a length");
    }
    double last = rate(start + length);
    return last + (last - rate(start)) * start / length;
  }
}
