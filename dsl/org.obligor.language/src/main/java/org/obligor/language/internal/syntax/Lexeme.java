package org.obligor.language.internal.syntax;

/** A piece of a model's text. The pieces of a text leave nothing out, not even white space. */
public record Lexeme(Type type, int offset, String text) {
  /** What a piece of text is. */
  public enum Type {
    SPACE,
    LINE_COMMENT,
    BLOCK_COMMENT,
    /** A name or a keyword. */
    WORD,
    NUMBER,
    DATE,
    STRING,
    SYMBOL,
    UNCLOSED_STRING,
    UNCLOSED_COMMENT,
    /** Digits that run on into something else, such as 5pct. */
    MALFORMED_NUMBER,
    /** A character that has no meaning in the language. */
    STRAY
  }

  /** The offset just past the last character. */
  public int end() {
    return offset + text.length();
  }

  /** Whether this is the given word or symbol. */
  public boolean is(String spelling) {
    return text.equals(spelling);
  }

  /** Whether this is a comment of any kind. */
  public boolean isComment() {
    return type == Type.LINE_COMMENT || type == Type.BLOCK_COMMENT;
  }

  /** Whether this is a comment that documents the next declaration. */
  public boolean isDocumentation() {
    return type == Type.BLOCK_COMMENT && text.startsWith("/**") && !is("/**/");
  }

  /** Whether the parser passes over this. */
  public boolean isHidden() {
    return type == Type.SPACE || isComment();
  }
}
