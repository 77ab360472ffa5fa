package org.obligor.language.internal;

/**
 * A stretch of a model's text. Offsets count UTF-16 units from 0 in the text as given. Lines and
 * columns count from 1, and a byte-order mark takes no column. The end is just past the last
 * character.
 */
public record Location(int offset, int length, int line, int column, int endLine, int endColumn) {}
