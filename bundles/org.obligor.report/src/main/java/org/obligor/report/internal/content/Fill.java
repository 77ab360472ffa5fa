package org.obligor.report.internal.content;

import java.util.Locale;

/** What an area is filled with: a {@link Colour}, or a mixture of some. */
public interface Fill {
  /** Any colour. */
  record Mixed(int rgb) implements Fill {}

  int rgb();

  /** Six digits. */
  default String hex() {
    return String.format(Locale.ROOT, "%06X", rgb());
  }

  /** A share of the way from this colour to another. */
  default Fill towards(Fill other, double share) {
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (rgb() >> shift) & 0xFF;
      int to = (other.rgb() >> shift) & 0xFF;
      mixed |= (int) Math.round(from + share * (to - from)) << shift;
    }
    return new Mixed(mixed);
  }
}
