package org.obligor.ui.editor.sheet;

/** What a table shows in one place. */
public sealed interface Cell {
  String text();

  /** Only shown. */
  record Fixed(String text) implements Cell {}

  /**
   * Stands for a stretch of the model's text.
   *
   * @param quoted whether that is a text literal, which is shown and typed without its quotes
   */
  record Editable(String text, Stretch stretch, boolean quoted) implements Cell {}
}
