package org.obligor.language.internal.syntax;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.obligor.language.Location;

/** The text of a model, cut into lines and lexemes. */
final class SourceText {
  private final String text;
  private final List<Lexeme> lexemes;
  private final int[] lineStarts;

  SourceText(String text) {
    this.text = text;
    lexemes = Tokenizer.split(text);
    int first = text.startsWith(String.valueOf(Tokenizer.BYTE_ORDER_MARK)) ? 1 : 0;
    lineStarts =
        IntStream.rangeClosed(first, text.length())
            .filter(
                i ->
                    i == first
                        || (Tokenizer.isLineEnd(text.charAt(i - 1))
                            && !text.startsWith("\r\n", i - 1)))
            .toArray();
  }

  String text() {
    return text;
  }

  List<Lexeme> lexemes() {
    return lexemes;
  }

  /** The lexemes that the parser sees. */
  List<Lexeme> tokens() {
    return lexemes.stream().filter(lexeme -> !lexeme.isHidden()).toList();
  }

  /** The index of the first lexeme that starts at or after an offset. */
  int indexAt(int offset) {
    int found =
        Collections.binarySearch(
            lexemes,
            new Lexeme(Lexeme.Type.SPACE, offset, ""),
            Comparator.comparingInt(Lexeme::offset));
    return found >= 0 ? found : -found - 1;
  }

  Location locate(int start, int end) {
    return new Location(start, end - start, line(start), column(start), line(end), column(end));
  }

  int line(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return Math.max(1, found >= 0 ? found + 1 : -found - 1);
  }

  int column(int offset) {
    return Math.max(0, offset - lineStarts[line(offset) - 1]) + 1;
  }
}
