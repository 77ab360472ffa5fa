package org.obligor.language.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.obligor.engine.internal.text.Words;
import org.obligor.language.internal.Diagnostic;
import org.obligor.language.internal.Fix;
import org.obligor.language.internal.TextEdit;

/** A syntax error between two offsets. */
record Mistake(int start, int end, String message, String remedy, List<Fix> fixes) {
  static Mistake between(int start, int end, String message, String remedy) {
    return new Mistake(start, end, message, remedy, List.of());
  }

  static Mistake at(Lexeme lexeme, String message, String remedy) {
    return between(lexeme.offset(), lexeme.end(), message, remedy);
  }

  /** Offers to replace what is wrong, or with an empty replacement to remove it. */
  Mistake replacedBy(String replacement) {
    String title = replacement.isEmpty() ? "Remove it" : "Replace with " + quoted(replacement);
    return fixedBy(title, new TextEdit(start, end - start, replacement));
  }

  Mistake fixedBy(String title, TextEdit edit) {
    List<Fix> more = new ArrayList<>(fixes);
    more.add(new Fix(title, List.of(edit)));
    return new Mistake(start, end, message, remedy, more);
  }

  Diagnostic in(SourceText source) {
    return new Diagnostic(
        Diagnostic.Severity.ERROR, "syntax", source.locate(start, end), message, remedy, fixes);
  }

  /** A piece of the model as a message shows it. */
  static String quoted(String text) {
    return text.startsWith("\"") ? Words.oneLine(text) : "'" + Words.oneLine(text) + "'";
  }
}
