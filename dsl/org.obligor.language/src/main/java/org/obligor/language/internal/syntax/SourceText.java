package org.obligor.language.internal.syntax;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.obligor.language.internal.Location;

/** The text of a model, cut into lines and lexemes. */
final class SourceText {
  private final String text;
  private final List<Lexeme> lexemes;
  private final List<Lexeme> tokens;
  private final int[] lineStarts;

  SourceText(String text) {
    this.text = text;
    lexemes = Tokenizer.split(text);
    tokens = lexemes.stream().filter(lexeme -> !lexeme.isHidden()).toList();
    int first = Tokenizer.startOf(text);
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
    return tokens;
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

  /** The offset at which the line after the given offset starts, or the text ends. */
  int endOfLine(int offset) {
    return line(offset) < lineStarts.length ? lineStarts[line(offset)] : text.length();
  }

  String lineEnd() {
    return Tokenizer.lineEndOf(text);
  }

  /** Whether the token at an index is the first on its line. */
  boolean startsLine(int token) {
    return token == 0 || line(tokens.get(token - 1).offset()) < line(tokens.get(token).offset());
  }

  /** The column of the first token on the line of the token at an index. */
  int indentation(int token) {
    int first = token;
    while (!startsLine(first)) {
      first--;
    }
    return column(tokens.get(first).offset());
  }
}
