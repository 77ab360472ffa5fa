package org.obligor.market.internal.maths;

import java.util.Arrays;
import org.obligor.engine.maths.Decimals;
import org.obligor.engine.method.MethodException;

/** What a bond has still to pay, per 100 of face value. */
public final class CashFlows {
  private static final int MOST_STEPS = 400;

  private final double[] years;
  private final double[] amounts;
  private final double accrued;

  CashFlows(double[] years, double[] amounts, double accrued) {
    this.years = years;
    this.amounts = amounts;
    this.accrued = accrued;
  }

  /** From settlement to each payment, on ACT/365F. */
  public double[] years() {
    return years.clone();
  }

  public double[] amounts() {
    return amounts.clone();
  }

  /** The dirty price less the clean one. */
  public double accrued() {
    return accrued;
  }

  /** With the spread added to each zero rate, after that is converted to the compounding. */
  public double dirtyPrice(ZeroCurve curve, double spread, Compounding compounding) {
    double[] rates = rates(curve, compounding);
    double price = 0;
    for (int i = 0; i < years.length; i++) {
      price += value(i, rates[i] + spread, compounding);
    }
    return price;
  }

  /** The spread at which {@link #dirtyPrice} is the given one. */
  public double zSpread(ZeroCurve curve, double dirtyPrice, Compounding compounding) {
    double[] rates = rates(curve, compounding);
    double lowest = Double.NEGATIVE_INFINITY;
    for (double rate : rates) {
      lowest = Math.max(lowest, compounding.lowest() - rate);
    }
    // The logarithm of the price falls and is convex in the spread. So Newton's steps close in from
    // below, and need no bracket; only a step from above can leave the domain.
    double spread = 0;
    for (int round = 0; round < MOST_STEPS && Double.isFinite(spread); round++) {
      double price = 0;
      double fall = 0;
      for (int i = 0; i < years.length; i++) {
        double value = value(i, rates[i] + spread, compounding);
        price += value;
        fall += value * years[i] * compounding.slope(rates[i] + spread);
      }
      double miss = Math.log(price / dirtyPrice);
      double next = spread + miss * price / fall;
      if (Math.abs(miss) < 1e-11 && next > lowest) {
        return next;
      }
      spread = next <= lowest ? (spread + lowest) / 2 : next;
    }
    throw new MethodException("no spread gives the dirty price " + Decimals.exact(dirtyPrice));
  }

  private double value(int flow, double rate, Compounding compounding) {
    return amounts[flow] * Math.exp(-years[flow] * compounding.toContinuous(rate));
  }

  private double[] rates(ZeroCurve curve, Compounding compounding) {
    double[] rates = new double[years.length];
    Arrays.setAll(rates, i -> compounding.fromContinuous(curve.rate(years[i])));
    return rates;
  }
}
