package org.obligor.structural.internal.maths;

import org.obligor.engine.maths.Normal;

/**
 * Merton's two equations as one, in the distance to default d.
 *
 * <p>Amounts are in units of the discounted debt, so the money unit drops out, and volatilities are
 * over the whole horizon. For equity e with volatility v, the equations give the asset volatility s
 * = v e / (e + N(d)) and the assets a = (e + N(d)) / N(d + s). What remains is the definition of d:
 * ln a = s (d + s/2). Solving for d itself keeps PDs accurate in the far tail.
 */
final class MertonEquation {
  /** Newton's method doubles the digits, so after a step this small only rounding is left. */
  private static final double LAST_NEWTON_STEP = 1e-9;

  private static final double NARROWEST_BRACKET = 1e-14;
  private static final int NEWTON_STEPS = 30;
  private static final int ALL_STEPS = 200;

  /** Below this, the products in the equation could lose digits to underflow. */
  private static final double SMALLEST_INPUT = 1e-100;

  /** N(-40) is less than any positive double. */
  private static final double END_OF_TAIL = -40;

  private MertonEquation() {}

  /** The distance to default; NaN if doubles cannot hold the calculation. */
  static double root(double e, double v) {
    // Assets are less than equity plus debt. That bounds s and N(d + s) from below, and d from
    // above.
    double leastS = v * (e / (1 + e));
    // Math.log1p costs several times what Math.log does, and gains nothing for a large e.
    double high = (e > 0.5 ? Math.log(1 + e) : Math.log1p(e)) / leastS - leastS / 2;
    double low = END_OF_TAIL - v;
    if (!(e > SMALLEST_INPUT && v > SMALLEST_INPUT && Double.isFinite(high))) {
      return Double.NaN;
    }
    // The upper bound is the answer for riskless debt, so most firms need one or two steps.
    double d = high;
    for (int steps = 0; steps < ALL_STEPS; steps++) {
      double survival = Normal.cdf(d);
      double s = v * (e / (e + survival));
      double excess = logAssets(e, d, s, survival) - s * (d + s / 2);
      // Terms of the derivative that vanish at the root are left out; convergence stays quadratic.
      double g = Normal.density(d) / (e + survival);
      double step = excess / (s * (1 - g * (g + d + s)));
      double size = Math.max(1, Math.abs(d));
      if (Math.abs(step) <= LAST_NEWTON_STEP * size) {
        return d + step;
      }
      if (excess > 0) {
        low = d;
      } else if (excess < 0) {
        high = d;
      } else {
        return excess == 0 ? d : Double.NaN;
      }
      if (high - low <= NARROWEST_BRACKET * size) {
        return d;
      }
      double next = d + step;
      d = steps < NEWTON_STEPS && next > low && next < high ? next : (low + high) / 2;
    }
    return Double.NaN;
  }

  private static double logAssets(double e, double d, double s, double survival) {
    double half = s / 2;
    double middle = d + half;
    if (half * (1 + Math.abs(middle)) > 0.01) {
      return Math.log((e + survival) / Normal.cdf(d + s));
    }
    // At high leverage s is tiny and N(d + s) - N(d) would cancel, so take it from its series.
    double h2 = half * half;
    double u2 = (middle * half) * (middle * half);
    double series = 1 + (u2 - h2) / 6 + (u2 * u2 - 6 * u2 * h2 + 3 * h2 * h2) / 120;
    double between = s * Normal.density(middle) * series;
    return Math.log1p((e - between) / (survival + between));
  }
}
