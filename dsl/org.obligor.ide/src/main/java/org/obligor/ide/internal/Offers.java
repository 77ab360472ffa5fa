package org.obligor.ide.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.obligor.language.internal.syntax.Literals;

/** Collects the completions that match what has been typed. */
final class Offers {
  private final Caret caret;
  private final String typed;
  private final Map<List<Object>, Completion> offers = new LinkedHashMap<>();

  Offers(Caret caret) {
    this.caret = caret;
    typed = caret.typed().toLowerCase(Locale.ROOT);
  }

  /** Whether the label, or one of its words, starts with what has been typed. */
  boolean matches(String label) {
    String lower = label.toLowerCase(Locale.ROOT);
    return lower.startsWith(typed)
        || Stream.of("_", " ", "\"").anyMatch(gap -> lower.contains(gap + typed));
  }

  void add(String word, Completion.Kind kind, String detail) {
    add(word, kind, detail, "", Snippet.plain(word));
  }

  void add(
      String label, Completion.Kind kind, String detail, String documentation, Snippet snippet) {
    if (matches(label)) {
      offers.putIfAbsent(
          List.of(label, kind),
          new Completion(label, kind, detail, documentation, caret.replaced(), snippet));
    }
  }

  /** Offers a text in quotes, if the language can spell it. */
  void addText(String text, Completion.Kind kind, String detail) {
    if (text.lines().count() == 1) {
      add(Literals.quote(text), kind, detail);
    }
  }

  /** Those that start with what has been typed come first. */
  List<Completion> sorted() {
    return offers.values().stream()
        .sorted(
            Comparator.comparing(
                offer -> !offer.label().toLowerCase(Locale.ROOT).startsWith(typed)))
        .toList();
  }
}
