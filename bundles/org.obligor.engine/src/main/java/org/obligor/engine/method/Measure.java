package org.obligor.engine.method;

/** The probability measure of a PD. */
public enum Measure {
  /** An expected frequency of defaults. */
  REAL_WORLD("real-world"),
  /** Implied by prices, so it includes a risk premium. */
  RISK_NEUTRAL("risk-neutral");

  private final String word;

  Measure(String word) {
    this.word = word;
  }

  /** The measure as outputs and manuals spell it. */
  public String word() {
    return word;
  }
}
