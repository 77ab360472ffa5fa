package org.obligor.structural.internal.climate;

/** Cites the source of the climate methods. */
final class Thesis {
  private Thesis() {}

  static String at(String place) {
    return "Maneschijn (2025), master's thesis on climate risk in Merton's model, " + place + ".";
  }
}
