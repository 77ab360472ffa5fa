package org.obligor.engine.internal.text;

import java.util.List;

/** Small pieces of English for messages. */
public final class Words {
  private static final int LONGEST_QUOTE = 80;

  private Words() {}

  /** "a, b or c". */
  public static String either(List<String> items) {
    return list(items, " or ");
  }

  /** "a, b and c". */
  public static String all(List<String> items) {
    return list(items, " and ");
  }

  private static String list(List<String> items, String last) {
    int n = items.size();
    return n < 2
        ? String.join("", items)
        : String.join(", ", items.subList(0, n - 1)) + last + items.get(n - 1);
  }

  /** "1 row", "1,200 rows". */
  public static String count(long count, String noun) {
    return Numbers.count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** A user's text in double quotes, as {@link #oneLine} gives it. */
  public static String quoted(String text) {
    return '"' + oneLine(text) + '"';
  }

  /**
   * A user's text made fit for a message: no line ends or control characters, and cut if it is very
   * long.
   */
  public static String oneLine(String text) {
    String line = text.replaceAll("[\\p{Cc}\\s]+", " ");
    return line.codePointCount(0, line.length()) <= LONGEST_QUOTE
        ? line
        : line.substring(0, line.offsetByCodePoints(0, LONGEST_QUOTE - 3)) + "...";
  }

  /** Makes a sentence of a clause. */
  public static String sentence(String clause) {
    return Character.toUpperCase(clause.charAt(0)) + clause.substring(1) + ".";
  }
}
