package org.obligor.validation.internal;

/** Words that several statistics use. */
final class Phrases {
  private Phrases() {}

  /** "1 row", "2 rows". */
  static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  static String dwyer(String section) {
    return "Dwyer, Guo, Hood and Zhang (2006), a vendor's report on its model of Norwegian private"
        + " firms, section "
        + section
        + ".";
  }
}
