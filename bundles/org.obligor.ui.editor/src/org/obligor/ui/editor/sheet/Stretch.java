package org.obligor.ui.editor.sheet;

import java.util.List;
import org.obligor.language.internal.Location;
import org.obligor.language.internal.syntax.Lexeme;
import org.obligor.language.internal.syntax.Tokenizer;

/** A stretch of a model's text. */
public record Stretch(int offset, int end) {
  static Stretch of(Location place) {
    return new Stretch(place.offset(), place.offset() + place.length());
  }

  public int length() {
    return end - offset;
  }

  boolean contains(int position) {
    return offset <= position && position < end;
  }

  /** The lexemes that start in this stretch of the text. */
  List<Lexeme> lexemes(String text) {
    return Tokenizer.split(text.substring(offset, end)).stream()
        .map(lexeme -> new Lexeme(lexeme.type(), offset + lexeme.offset(), lexeme.text()))
        .toList();
  }
}
