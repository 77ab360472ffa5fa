package org.obligor.statistical.internal.maths;

import java.util.OptionalDouble;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;

/**
 * The term structure of PDs whose cumulative hazard is a power of time, through a one-year and a
 * five-year PD. Horizons are in years, above 0.
 */
public final class WeibullCurve {
  private static final double LONG_HORIZON = 5;

  private final double oneYear;
  private final double fiveYear;

  /**
   * @param oneYear the PD over one year
   * @param fiveYear the cumulative PD over five years
   * @throws MethodException if no such curve joins the two
   */
  public WeibullCurve(double oneYear, double fiveYear) {
    if (!Range.PROBABILITY.contains(oneYear) || !Range.PROBABILITY.contains(fiveYear)) {
      throw new MethodException("both PDs must be from 0 to 100%");
    }
    if (fiveYear < oneYear) {
      throw new MethodException(
          "the five-year PD is below the one-year PD, although it includes the first year; give the"
              + " cumulative PD, not an annual one");
    }
    if (oneYear == 0 && fiveYear > 0) {
      throw new MethodException(
          "no Weibull curve rises from a one-year PD of 0; give that PD a floor");
    }
    if (fiveYear == 1 && oneYear < 1) {
      throw new MethodException(
          "no Weibull curve rises to a five-year PD of 100%; give that PD a ceiling");
    }
    this.oneYear = oneYear;
    this.fiveYear = fiveYear;
  }

  /** Whether the two PDs are equal, so that the cumulative PD is the same at every horizon. */
  public boolean isFlat() {
    return oneYear == fiveYear;
  }

  /** Above 1 if the hazard rises with time, below 1 if it falls, and 0 for a flat curve. */
  public double shape() {
    return isFlat() ? 0 : (logHazard(fiveYear) - logHazard(oneYear)) / Math.log(LONG_HORIZON);
  }

  /** The horizon at which the cumulative hazard is 1. A flat curve has none. */
  public OptionalDouble scale() {
    double shape = shape();
    return shape == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.exp(-logHazard(oneYear) / shape));
  }

  /** The probability of default up to the horizon. */
  public double cumulative(double horizon) {
    // The given PDs come back to the last bit, so that they stay on their side of a grade's edge.
    if (horizon == 1 || isFlat()) {
      return oneYear;
    }
    return horizon == LONG_HORIZON ? fiveYear : -Math.expm1(-hazard(horizon));
  }

  /**
   * The probability of default in the year up to the horizon, for an obligor that lives to its
   * start. Up to one year, and for an obligor that is sure to default, it is the cumulative PD.
   */
  public double forward(double horizon) {
    if (horizon <= 1 || oneYear == 1) {
      return cumulative(horizon);
    }
    double shareOfLastYear = -Math.expm1(shape() * Math.log1p(-1 / horizon));
    return -Math.expm1(-hazard(horizon) * shareOfLastYear);
  }

  /** The constant yearly PD that gives the same cumulative PD. */
  public double annualised(double horizon) {
    return horizon == 1 ? oneYear : -Math.expm1(-hazard(horizon) / horizon);
  }

  private double hazard(double horizon) {
    return Math.exp(logHazard(oneYear) + shape() * Math.log(horizon));
  }

  private static double logHazard(double pd) {
    return Math.log(-Math.log1p(-pd));
  }
}
