package org.obligor.forecast.internal;

/** The source of this bundle's methods. */
final class Paper {
  private Paper() {}

  static String at(String place) {
    return "Agnese, Giribone and Querci (2022), " + place + ".";
  }
}
