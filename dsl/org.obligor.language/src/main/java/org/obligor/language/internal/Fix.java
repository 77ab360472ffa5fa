package org.obligor.language.internal;

import java.util.List;

/** A change that mends a diagnostic, with the title that an editor shows for it. */
public record Fix(String title, List<TextEdit> edits) {
  public Fix {
    edits = List.copyOf(edits);
  }
}
