package org.obligor.ide.internal.sketch;

import org.jspecify.annotations.Nullable;
import org.obligor.language.internal.syntax.Literals;

/**
 * A word or text, and what it does where it stands.
 *
 * @param text as written, with any quotes
 * @param subject what stands before a member's dot, or what a value is compared with or set to
 * @param slot the innermost argument that it is part of
 */
public record Mention(
    int offset,
    String text,
    Role role,
    Statement statement,
    @Nullable Mention subject,
    Invocation.@Nullable Slot slot) {

  /** What a word or text does. */
  public enum Role {
    KEYWORD,
    DECLARED,
    /** A name in scope. */
    VALUE,
    /** A column of the portfolio, after "over" or in the braces of a path. */
    PORTFOLIO_COLUMN,
    /** After "by", naming both the table's column and the value that it must equal. */
    JOIN,
    /** After "by" and before "=", naming only the table's column. */
    JOIN_COLUMN,
    /** After a dot. */
    MEMBER,
    CALLED,
    ARGUMENT,
    OPTION,
    TYPE,
    UNIT,
    /** After "material when". */
    MEASURE,
    TEXT,
    CATEGORY,
    PATH,
    HEADER,
    TITLE,
    /** A word with which no statement starts. */
    UNKNOWN
  }

  public int end() {
    return offset + text.length();
  }

  public boolean isQuoted() {
    return text.startsWith("\"");
  }

  /** The word, or the text between the quotes. */
  public String content() {
    if (!isQuoted()) {
      return text;
    }
    boolean closed = text.chars().filter(c -> c == '"').count() % 2 == 0;
    return Literals.string(closed ? text : text + '"');
  }
}
