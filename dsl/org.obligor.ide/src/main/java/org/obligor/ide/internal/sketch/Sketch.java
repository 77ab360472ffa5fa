package org.obligor.ide.internal.sketch;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.obligor.language.internal.syntax.DocComments;
import org.obligor.language.internal.syntax.Lexeme;
import org.obligor.language.internal.syntax.Tokenizer;

/**
 * The statements and words of any text. The parser drops much of a text with a syntax error, and
 * that is the state in which an editor has it most of the time.
 */
public final class Sketch {
  private final String text;
  private final List<Lexeme> lexemes;
  private final Statement file = new Statement(Construct.FILE, null, 0);
  private final List<Mention> mentions;

  public Sketch(String text) {
    this.text = text;
    lexemes = Tokenizer.split(text);
    Cursor cursor = new Cursor(text, tokens(0, text.length()), file);
    new StatementReader(cursor).file();
    mentions = List.copyOf(cursor.mentions);
  }

  public String text() {
    return text;
  }

  public List<Lexeme> lexemes() {
    return lexemes;
  }

  /** The lexemes between two offsets, but for comments and white space. */
  public List<Lexeme> tokens(int start, int end) {
    return lexemes.stream()
        .filter(lexeme -> lexeme.offset() >= start && lexeme.end() <= end)
        .filter(lexeme -> !lexeme.isHidden() && lexeme.type() != Lexeme.Type.UNCLOSED_COMMENT)
        .toList();
  }

  public Statement file() {
    return file;
  }

  /** In the order of the text. */
  public List<Mention> mentions() {
    return mentions;
  }

  /** The innermost one that the caret is in or touches. */
  public Optional<Mention> mentionAt(int offset) {
    return mentions.stream()
        .filter(mention -> mention.offset() <= offset && offset <= mention.end())
        .reduce((earlier, later) -> later);
  }

  /** The Markdown of the doc comment before a statement, or else "". */
  public String doc(Statement statement) {
    int index =
        Collections.binarySearch(
            lexemes,
            new Lexeme(Lexeme.Type.SPACE, statement.offset(), ""),
            Comparator.comparingInt(Lexeme::offset));
    return DocComments.before(lexemes, index);
  }

  /** The offset at which the line with the given offset starts, after any byte-order mark. */
  public int lineStart(int offset) {
    int start = offset;
    while (start > Tokenizer.startOf(text) && "\r\n".indexOf(text.charAt(start - 1)) < 0) {
      start--;
    }
    return start;
  }

  /** The spaces and tabs with which the line starts, as far as the offset. */
  public String indentation(int offset) {
    String line = text.substring(lineStart(offset), offset);
    return line.substring(0, line.length() - line.stripLeading().length());
  }
}
