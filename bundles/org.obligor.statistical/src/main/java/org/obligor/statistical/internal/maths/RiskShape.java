package org.obligor.statistical.internal.maths;

import java.util.Locale;

/** How the default rate may move as a ratio rises. */
public enum RiskShape {
  RISING,
  FALLING,
  /** Falling, then rising. */
  U,
  FREE;

  /** The nearest rates of this shape, by weighted least squares. */
  double[] impose(double[] rates, double[] weights) {
    return switch (this) {
      case RISING -> Isotonic.rising(rates, weights);
      case FALLING -> Isotonic.falling(rates, weights);
      case U -> Isotonic.valley(rates, weights);
      case FREE -> rates;
    };
  }

  /** Whether one rate may follow another, given whether the rates before them ever rose. */
  boolean allows(double rate, double next, boolean risen) {
    boolean falls = next < rate;
    boolean rises = next > rate;
    return switch (this) {
      case RISING -> !falls;
      case FALLING -> !rises;
      case U -> !(risen && falls);
      case FREE -> true;
    };
  }

  boolean describes(double[] rates) {
    boolean risen = false;
    for (int i = 1; i < rates.length; i++) {
      if (!allows(rates[i - 1], rates[i], risen)) {
        return false;
      }
      risen |= rates[i] > rates[i - 1];
    }
    return true;
  }

  /** The shape as models spell it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static RiskShape of(String word) {
    return valueOf(word.toUpperCase(Locale.ROOT));
  }
}
