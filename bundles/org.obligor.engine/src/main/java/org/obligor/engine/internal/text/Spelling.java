package org.obligor.engine.internal.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds what a misspelt word was meant to be. */
public final class Spelling {
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

  private Spelling() {}

  /** A key without its differences of case and spacing. */
  public static String loose(String key) {
    boolean plain = !key.contains("  ");
    for (int i = 0; i < key.length() && plain; i++) {
      plain = key.charAt(i) >= ' ' && key.charAt(i) <= '~';
    }
    return (plain
            ? key
            : SPACES.matcher(Normalizer.normalize(key, Normalizer.Form.NFKC)).replaceAll(" "))
        .toLowerCase(Locale.ROOT);
  }

  /**
   * The letters and digits of a header or name, in lower case: what must agree for the two to
   * match.
   */
  public static String skeleton(String header) {
    StringBuilder letters = new StringBuilder();
    Normalizer.normalize(header, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .forEach(letters::appendCodePoint);
    return letters.toString();
  }

  /**
   * The nearest candidate, if one is near enough to be a slip of the hand or a longer or shorter
   * form.
   */
  public static Optional<String> nearest(String word, Collection<String> candidates) {
    String wanted = skeleton(word);
    int allowed = Math.max(1, (wanted.length() + 1) / 3);
    Comparator<String> byDistance =
        Comparator.comparingInt((String candidate) -> distance(wanted, skeleton(candidate)))
            .thenComparing(Comparator.naturalOrder());
    return candidates.stream()
        .filter(
            candidate ->
                wanted.length() > 1
                    ? distance(wanted, skeleton(candidate)) <= allowed
                    : wanted.equals(skeleton(candidate)))
        .min(byDistance)
        .or(
            () ->
                candidates.stream()
                    .filter(candidate -> overlap(wanted, skeleton(candidate)))
                    .min(byDistance));
  }

  /** "Did you mean 'x'?", or else the other advice. */
  public static String didYouMean(String word, Collection<String> candidates, String otherwise) {
    return nearest(word, candidates)
        .map(near -> "Did you mean '" + Words.oneLine(near) + "'?")
        .orElse(otherwise);
  }

  private static boolean overlap(String a, String b) {
    return Math.min(a.length(), b.length()) >= 3
        && (a.startsWith(b) || b.startsWith(a) || a.endsWith(b) || b.endsWith(a));
  }

  // Edit distance in which swapped neighbours count as one slip.
  private static int distance(String a, String b) {
    int[] twoBack = new int[b.length() + 1];
    int[] back = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int[] now = new int[b.length() + 1];
      now[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = back[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        now[j] = Math.min(replace, Math.min(back[j], now[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          now[j] = Math.min(now[j], twoBack[j - 2] + 1);
        }
      }
      twoBack = back;
      back = now;
    }
    return back[b.length()];
  }
}
