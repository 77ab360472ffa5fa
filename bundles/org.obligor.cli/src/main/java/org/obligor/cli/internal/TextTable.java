package org.obligor.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Lines up columns for a terminal. */
final class TextTable {
  private static final int WIDEST_PADDING = 48;

  private final String alignments;
  private final int widestPadding;
  private final List<List<String>> rows = new ArrayList<>();

  /** One character per column: "<" for the left, ">" for the right. */
  TextTable(String alignments) {
    this(alignments, WIDEST_PADDING);
  }

  /** A wider cell pushes the rest of its own row aside, and not the whole column. */
  TextTable(String alignments, int widestPadding) {
    this.alignments = alignments;
    this.widestPadding = widestPadding;
  }

  TextTable row(String... cells) {
    rows.add(List.of(cells));
    return this;
  }

  /** A line that does not widen the first column. */
  void heading(String text) {
    rows.add(List.of(text));
  }

  /** Prints the table and an empty line, unless it has only its first row. */
  void printIfFilled(PrintWriter out) {
    if (rows.size() < 2) {
      return;
    }
    int[] widths =
        IntStream.range(0, alignments.length())
            .map(
                column ->
                    rows.stream()
                        .filter(row -> row.size() > 1)
                        .mapToInt(row -> width(row.get(column)))
                        .filter(width -> width <= widestPadding)
                        .max()
                        .orElse(0))
            .toArray();
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner("  ");
      for (int column = 0; column < row.size(); column++) {
        String padding = " ".repeat(Math.max(0, widths[column] - width(row.get(column))));
        line.add(
            alignments.charAt(column) == '<'
                ? row.get(column) + padding
                : padding + row.get(column));
      }
      out.println(line.toString().stripTrailing());
    }
    out.println();
  }

  private static int width(String cell) {
    return cell.codePointCount(0, cell.length());
  }
}
