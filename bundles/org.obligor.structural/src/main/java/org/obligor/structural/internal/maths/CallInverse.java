package org.obligor.structural.internal.maths;

import org.obligor.engine.maths.Normal;

/** The assets on which a call has a given value. Amounts are in units of the discounted strike. */
final class CallInverse {
  /** Newton's method doubles the digits, so after a step this small only rounding is left. */
  private static final double LAST_STEP = 1e-9;

  private static final int MOST_STEPS = 200;

  private CallInverse() {}

  /**
   * @param deviation the volatility over the whole horizon
   * @param guess anything; a good one saves steps
   */
  static double assets(double call, double deviation, double guess) {
    // A call is worth less than the assets, and more than their excess over the strike.
    double low = call;
    double high = call + 1;
    double assets = guess > low && guess < high ? guess : high;
    for (int steps = 0; steps < MOST_STEPS && high - low > Math.ulp(high); steps++) {
      double d1 = Math.log(assets) / deviation + deviation / 2;
      double held = assets * Normal.cdf(d1);
      double value = held - Normal.cdf(d1 - deviation);
      // In logs the call is nearly straight, also far out of the money.
      double step = Math.log(call / value) * value / held;
      if (Math.abs(step) <= LAST_STEP * Math.min(1, deviation)) {
        return assets * Math.exp(step);
      }
      if (value > call) {
        high = assets;
      } else {
        low = assets;
      }
      double next = assets * Math.exp(step);
      assets = next > low && next < high ? next : Math.sqrt(low * high);
    }
    return assets;
  }
}
