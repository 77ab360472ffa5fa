package org.obligor.tables.internal;

import org.jspecify.annotations.Nullable;

/**
 * Gives equal texts of a column one object, as far as a table of fixed size can. Threads may race
 * in it: the loser only keeps a copy.
 */
final class SharedTexts {
  private static final int FEW = 1 << 10;
  private static final int MANY = 1 << 18;

  private final boolean repeats;
  private @Nullable String[] known = new String[FEW];
  private int misses;

  /** Texts that are known not to repeat are not looked up. */
  SharedTexts(boolean repeats) {
    this.repeats = repeats;
  }

  String share(String text) {
    if (!repeats) {
      return text;
    }
    @Nullable String[] table = known;
    int slot = ((text.hashCode() * 0x9e3779b9) >>> 12) & (table.length - 2);
    String first = table[slot];
    if (first != null && text.equals(first)) {
      return first;
    }
    String second = table[slot + 1];
    if (second != null && text.equals(second)) {
      return second;
    }
    table[slot] = text;
    table[slot + 1] = first;
    if (table.length == FEW && ++misses > FEW) {
      known = new String[MANY];
    }
    return text;
  }
}
