package org.obligor.language.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.antlr.runtime.CharStream;

/** Decides where each token ends: for ANTLR's lexer, the error messages and the formatter. */
public final class Tokenizer {
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private static final int END = CharStream.EOF;
  private static final String DATE_SHAPE = "dddd-dd-dd";
  private static final List<String> SYMBOLS =
      List.of(
          "->", "==", "!=", "<=", ">=", "<", ">", "=", "+", "-", "*", "/", "^", "(", ")", "[", "]",
          "{", "}", ",", ":", ".");

  private final IntUnaryOperator characters;
  private int position;

  private Tokenizer(IntUnaryOperator characters, int position) {
    this.characters = characters;
    this.position = position;
  }

  /** Cuts any text into pieces. */
  public static List<Lexeme> split(String text) {
    Tokenizer tokenizer = new Tokenizer(i -> i < text.length() ? text.charAt(i) : END, 0);
    List<Lexeme> lexemes = new ArrayList<>();
    while (tokenizer.position < text.length()) {
      int start = tokenizer.position;
      Lexeme.Type type = tokenizer.next();
      lexemes.add(new Lexeme(type, start, text.substring(start, tokenizer.position)));
    }
    return lexemes;
  }

  /** The piece at the front of a stream, which is left as it is. */
  static Lexeme peek(CharStream input) {
    int start = input.index();
    Tokenizer tokenizer = new Tokenizer(i -> input.LA(i - start + 1), start);
    Lexeme.Type type = tokenizer.next();
    return new Lexeme(type, start, input.substring(start, tokenizer.position - 1));
  }

  /** The offset of the first character after any byte-order mark. */
  public static int startOf(String text) {
    return text.startsWith(String.valueOf(BYTE_ORDER_MARK)) ? 1 : 0;
  }

  /** How a text ends its first line, and so how new lines in it should end. */
  public static String lineEndOf(String text) {
    int end = text.lines().findFirst().orElse("").length();
    return text.startsWith("\r\n", end) ? "\r\n" : text.startsWith("\r", end) ? "\r" : "\n";
  }

  static boolean isLineEnd(int c) {
    return c == '\n' || c == '\r';
  }

  private Lexeme.Type next() {
    if ((position == 0 && take(String.valueOf(BYTE_ORDER_MARK)))
        || takeAll(c -> c == ' ' || c == '\t' || isLineEnd(c))) {
      return Lexeme.Type.SPACE;
    }
    if (take("//")) {
      takeAll(c -> !isLineEnd(c));
      return Lexeme.Type.LINE_COMMENT;
    }
    if (take("/*")) {
      return restOfComment();
    }
    if (take("\"")) {
      return restOfString();
    }
    if (isDigit(ahead(0))) {
      return takeDate() ? Lexeme.Type.DATE : number();
    }
    if (Character.isLetter(codePoint()) || ahead(0) == '_') {
      takeAll(Tokenizer::continuesWord);
      return Lexeme.Type.WORD;
    }
    for (String symbol : SYMBOLS) {
      if (take(symbol)) {
        return Lexeme.Type.SYMBOL;
      }
    }
    position += Character.charCount(codePoint());
    return Lexeme.Type.STRAY;
  }

  private Lexeme.Type restOfComment() {
    for (; ahead(0) != END; position++) {
      if (take("*/")) {
        return Lexeme.Type.BLOCK_COMMENT;
      }
    }
    return Lexeme.Type.UNCLOSED_COMMENT;
  }

  // A string ends with its line, so that a forgotten quote is reported where it was forgotten.
  private Lexeme.Type restOfString() {
    do {
      takeAll(c -> c != '"' && !isLineEnd(c));
    } while (take("\"\""));
    return take("\"") ? Lexeme.Type.STRING : Lexeme.Type.UNCLOSED_STRING;
  }

  private boolean takeDate() {
    int length = DATE_SHAPE.length();
    for (int i = 0; i < length; i++) {
      if (DATE_SHAPE.charAt(i) == 'd' ? !isDigit(ahead(i)) : ahead(i) != '-') {
        return false;
      }
    }
    if (continuesWord(ahead(length))
        || ahead(length) == '%'
        || (ahead(length) == '.' && isDigit(ahead(length + 1)))) {
      return false;
    }
    position += length;
    return true;
  }

  private Lexeme.Type number() {
    takeGroupedDigits();
    if (isDigit(ahead(1)) && take(".")) {
      takeGroupedDigits();
    }
    int firstOfExponent = ahead(1) == '+' || ahead(1) == '-' ? 2 : 1;
    if ((ahead(0) == 'e' || ahead(0) == 'E') && isDigit(ahead(firstOfExponent))) {
      position += firstOfExponent;
      takeAll(Tokenizer::isDigit);
    }
    if (!take("%")) {
      take("bp");
    }
    int end = position;
    do {
      takeAll(c -> continuesWord(c) || c == '%');
    } while (isDigit(ahead(1)) && take("."));
    return position == end ? Lexeme.Type.NUMBER : Lexeme.Type.MALFORMED_NUMBER;
  }

  private void takeGroupedDigits() {
    do {
      takeAll(Tokenizer::isDigit);
    } while (isDigit(ahead(1)) && take("_"));
  }

  private boolean take(String expected) {
    for (int i = 0; i < expected.length(); i++) {
      if (ahead(i) != expected.charAt(i)) {
        return false;
      }
    }
    position += expected.length();
    return true;
  }

  private boolean takeAll(IntPredicate belongs) {
    int start = position;
    for (int c = codePoint(); c != END && belongs.test(c); c = codePoint()) {
      position += Character.charCount(c);
    }
    return position > start;
  }

  private int ahead(int distance) {
    return characters.applyAsInt(position + distance);
  }

  private int codePoint() {
    int first = ahead(0);
    return Character.isHighSurrogate((char) first) && Character.isLowSurrogate((char) ahead(1))
        ? Character.toCodePoint((char) first, (char) ahead(1))
        : first;
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  // Many scripts, and decomposed accents, need marks inside their words.
  private static boolean continuesWord(int c) {
    return c == '_'
        || Character.isLetterOrDigit(c)
        || Character.getType(c) == Character.NON_SPACING_MARK
        || Character.getType(c) == Character.COMBINING_SPACING_MARK;
  }
}
