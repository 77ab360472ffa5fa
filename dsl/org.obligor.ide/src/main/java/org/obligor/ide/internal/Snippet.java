package org.obligor.ide.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * Text to insert. It is plain: nothing in it needs unescaping.
 *
 * @param stops the stretches of the text that the user is to fill in, in order
 */
public record Snippet(String text, List<Span> stops) {
  public Snippet {
    stops = List.copyOf(stops);
  }

  static Snippet plain(String text) {
    return new Snippet(text, List.of());
  }

  /** From a pattern in which each stop stands «between guillemets». */
  static Snippet of(String pattern) {
    StringBuilder text = new StringBuilder();
    List<Span> stops = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < pattern.length(); i++) {
      switch (pattern.charAt(i)) {
        case '«' -> start = text.length();
        case '»' -> stops.add(Span.between(start, text.length()));
        default -> text.append(pattern.charAt(i));
      }
    }
    return new Snippet(text.toString(), stops);
  }
}
