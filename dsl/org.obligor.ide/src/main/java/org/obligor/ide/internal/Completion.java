package org.obligor.ide.internal;

/**
 * Something that can be written at the caret.
 *
 * @param detail a few plain words to show beside the label
 * @param documentation Markdown, or ""
 * @param replaced the half-typed word or text that the snippet takes the place of
 */
public record Completion(
    String label, Kind kind, String detail, String documentation, Span replaced, Snippet snippet) {

  /** What is offered. */
  public enum Kind {
    KEYWORD,
    TEMPLATE,
    VALUE,
    PARAMETER,
    COLUMN,
    TABLE,
    METHOD,
    FUNCTION,
    /** Also an option. */
    ARGUMENT,
    RESULT,
    /** Also a unit. */
    TYPE,
    /** A category or a choice. */
    TEXT,
    /** A header of the data file. */
    HEADER
  }
}
