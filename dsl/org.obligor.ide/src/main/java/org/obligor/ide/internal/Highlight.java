package org.obligor.ide.internal;

/** A stretch of text to colour. Only comments run over several lines. */
public record Highlight(Span span, Style style) {
  /** What the text is. */
  public enum Style {
    KEYWORD,
    /** Also a date. */
    NUMBER,
    TEXT,
    COMMENT,
    DOC_COMMENT,
    /** Also a function. */
    METHOD,
    /** Also the name of an option. */
    ARGUMENT,
    PARAMETER,
    COLUMN,
    /** The name that a statement declares, unless it is that of a parameter or column. */
    DECLARATION,
    /** A column's type or unit. */
    TYPE
  }
}
