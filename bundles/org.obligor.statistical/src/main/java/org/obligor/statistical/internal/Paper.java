package org.obligor.statistical.internal;

/** The source that the methods of this bundle cite. */
final class Paper {
  private Paper() {}

  static String section(String numbers) {
    return "Dwyer, Guo, Hood and Zhang (2006), modelling methodology for Norwegian private firms,"
        + (numbers.contains(" ") ? " sections " : " section ")
        + numbers
        + ".";
  }
}
