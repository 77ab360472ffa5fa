package org.obligor.scorecard.internal;

/** The source that the methods of this bundle cite. */
final class Thesis {
  private Thesis() {}

  static String section(String number) {
    return "Arnar Jökull Laxdal and Ingi Ásmundsson (2025), \"Credit Risk Modeling for European"
        + " Utility Companies: A Hybrid Approach\", master's thesis, section "
        + number
        + ".";
  }
}
