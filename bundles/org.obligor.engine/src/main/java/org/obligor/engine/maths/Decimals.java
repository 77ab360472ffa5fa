package org.obligor.engine.maths;

import org.obligor.engine.internal.text.Numbers;

/** Lets methods round and spell numbers as the language does. */
public final class Decimals {
  private Decimals() {}

  /** Rounds to the 12 significant digits at which values meet edges. */
  public static double atEdgePrecision(double value) {
    return Numbers.atEdgePrecision(value);
  }

  /** As a model would spell it, without binary noise. */
  public static String exact(double value) {
    return Numbers.exact(value);
  }

  /** A fraction as a percentage of at most six significant digits. */
  public static String percent(double fraction) {
    return Numbers.percent(fraction, 6);
  }
}
