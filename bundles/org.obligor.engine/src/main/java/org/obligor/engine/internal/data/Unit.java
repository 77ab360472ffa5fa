package org.obligor.engine.internal.data;

import java.util.Locale;

/** What the figures of a column are counted in. */
public enum Unit {
  THOUSANDS(3),
  MILLIONS(6),
  BILLIONS(9),
  PERCENT(-2),
  BP(-4);

  private final int exponent;

  Unit(int exponent) {
    this.exponent = exponent;
  }

  /** The power of ten that gives base units. */
  public int exponent() {
    return exponent;
  }

  /** As a model spells it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
