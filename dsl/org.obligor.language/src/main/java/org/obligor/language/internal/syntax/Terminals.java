package org.obligor.language.internal.syntax;

import java.util.OptionalInt;
import org.antlr.runtime.CharStream;

/** The numbers that the generated lexer gives the terminals of the grammar. */
record Terminals(
    int space,
    int lineComment,
    int blockComment,
    int name,
    int number,
    int date,
    int string,
    int other) {
  /**
   * Consumes the next token and gives its number. Whatever may be a keyword is left unread, for the
   * generated lexer to tell apart.
   */
  OptionalInt read(CharStream input) {
    Lexeme lexeme = Tokenizer.peek(input);
    OptionalInt terminal =
        switch (lexeme.type()) {
          case SYMBOL -> OptionalInt.empty();
          case WORD ->
              lexeme.text().chars().allMatch(c -> c <= 'z')
                  ? OptionalInt.empty()
                  : OptionalInt.of(name);
          case SPACE -> OptionalInt.of(space);
          case LINE_COMMENT -> OptionalInt.of(lineComment);
          case BLOCK_COMMENT -> OptionalInt.of(blockComment);
          case NUMBER -> OptionalInt.of(number);
          case DATE -> OptionalInt.of(date);
          case STRING -> OptionalInt.of(string);
          case UNCLOSED_STRING, UNCLOSED_COMMENT, MALFORMED_NUMBER, STRAY -> OptionalInt.of(other);
        };
    if (terminal.isPresent()) {
      input.seek(lexeme.end());
    }
    return terminal;
  }
}
