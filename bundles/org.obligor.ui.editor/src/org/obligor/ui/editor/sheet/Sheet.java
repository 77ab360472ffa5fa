package org.obligor.ui.editor.sheet;

import java.util.List;
import java.util.Optional;

/**
 * One table of the Design tab.
 *
 * @param place the text that it stands for, if that is one declaration or expression
 */
public record Sheet(String title, List<Heading> headings, List<Row> rows, Optional<Stretch> place) {
  /** A column, with its share of the table's width. */
  public record Heading(String label, int share) {}

  /**
   * One line of a table.
   *
   * @param place the text whose problems it shows
   */
  public record Row(Stretch place, List<Cell> cells, boolean isTotal) {}
}
