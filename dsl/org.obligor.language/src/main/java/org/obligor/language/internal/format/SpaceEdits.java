package org.obligor.language.internal.format;

import java.util.ArrayList;
import java.util.List;
import org.obligor.language.internal.TextEdit;

/** Collects changes to the white space of a text, each cut down to the characters that differ. */
final class SpaceEdits {
  private final String text;
  private final List<TextEdit> edits = new ArrayList<>();

  SpaceEdits(String text) {
    this.text = text;
  }

  void replace(int start, int end, String wanted) {
    int shorter = Math.min(end - start, wanted.length());
    int head = 0;
    while (head < shorter && text.charAt(start + head) == wanted.charAt(head)) {
      head++;
    }
    head -= head > 0 && splitsLineEnd(start + head) ? 1 : 0;
    int tail = 0;
    while (head + tail < shorter
        && text.charAt(end - tail - 1) == wanted.charAt(wanted.length() - tail - 1)) {
      tail++;
    }
    tail -= tail > 0 && splitsLineEnd(end - tail) ? 1 : 0;
    if (head + tail < Math.max(end - start, wanted.length())) {
      edits.add(
          new TextEdit(
              start + head,
              end - start - head - tail,
              wanted.substring(head, wanted.length() - tail)));
    }
  }

  // Editors address text by line and column, and have no place between a CR and its LF.
  private boolean splitsLineEnd(int offset) {
    return text.startsWith("\r\n", offset - 1);
  }

  List<TextEdit> toList() {
    return List.copyOf(edits);
  }
}
