package org.obligor.ide.internal;

import java.util.List;
import org.obligor.language.internal.TextEdit;

/** What came of renaming. */
public sealed interface Renaming {
  /** The edits, in order. All refer to the text as it was. */
  record Renamed(List<TextEdit> edits) implements Renaming {}

  /** Why it cannot be done, in full sentences. */
  record Refused(String reason) implements Renaming {}
}
