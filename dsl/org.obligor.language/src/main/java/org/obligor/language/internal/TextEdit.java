package org.obligor.language.internal;

import java.util.Comparator;
import java.util.List;

/** Replaces a stretch of a model's text. Offsets are those of {@link Location}. */
public record TextEdit(int offset, int length, String replacement) {
  /** The text after edits that do not overlap and that all refer to the text as it was before. */
  public static String apply(String text, List<TextEdit> edits) {
    StringBuilder edited = new StringBuilder();
    int copied = 0;
    for (TextEdit edit :
        edits.stream().sorted(Comparator.comparingInt(TextEdit::offset)).toList()) {
      edited.append(text, copied, edit.offset).append(edit.replacement);
      copied = edit.offset + edit.length;
    }
    return edited.append(text, copied, text.length()).toString();
  }
}
