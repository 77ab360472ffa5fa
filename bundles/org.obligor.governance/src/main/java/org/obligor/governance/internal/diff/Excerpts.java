package org.obligor.governance.internal.diff;

import java.util.List;

/** Two long texts, cut down to where they differ. */
record Excerpts(String before, String after) {
  private static final int SHORT = 100;
  private static final int CONTEXT_WORDS = 3;
  private static final int MOST_WORDS = 60;

  static Excerpts of(String before, String after) {
    if (Math.max(before.length(), after.length()) <= SHORT) {
      return new Excerpts(before, after);
    }
    List<String> old = List.of(before.split(" ", -1));
    List<String> now = List.of(after.split(" ", -1));
    int most = Math.min(old.size(), now.size());
    int head = 0;
    while (head < most && old.get(head).equals(now.get(head))) {
      head++;
    }
    int tail = 0;
    while (tail < most - head
        && old.get(old.size() - 1 - tail).equals(now.get(now.size() - 1 - tail))) {
      tail++;
    }
    // Of two versions, all is shown from the first difference to the last.
    int longest = before.isEmpty() || after.isEmpty() ? MOST_WORDS : old.size() + now.size();
    return new Excerpts(cut(old, head, tail, longest), cut(now, head, tail, longest));
  }

  private static String cut(List<String> words, int head, int tail, int longest) {
    int from = Math.max(0, head - CONTEXT_WORDS);
    int to = Math.min(from + longest, words.size() - Math.max(0, tail - CONTEXT_WORDS));
    return (from > 0 ? "… " : "")
        + String.join(" ", words.subList(from, to))
        + (to < words.size() ? " …" : "");
  }
}
