package org.obligor.report.internal.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Collects a table, and fits it to the page. A column in which no row has anything is left out. */
public final class Grid {
  // A longer word is broken, and a longer line is wrapped before the other columns give way.
  private static final double LONGEST_WORD = 150;
  private static final double LONGEST_LINE = 320;
  private static final int LONGEST_FIGURE = 20;

  private final List<Block.Column> columns = new ArrayList<>();
  private final List<Block.Row> rows = new ArrayList<>();

  /** For pairs of a name and a value. */
  public static Grid facts() {
    return new Grid().text("", "");
  }

  public Grid text(String... titles) {
    return add(false, titles);
  }

  public Grid number(String... titles) {
    return add(true, titles);
  }

  private Grid add(boolean numeric, String... titles) {
    Arrays.stream(titles)
        .forEach(title -> columns.add(new Block.Column(Text.strong(title), numeric, 0)));
    return this;
  }

  /** Cells are as for {@link Text#of}. Those left out at the end are empty. */
  public Grid row(Object... cells) {
    return indented(0, cells);
  }

  public Grid indented(int steps, Object... cells) {
    rows.add(
        new Block.Row(
            IntStream.range(0, columns.size())
                .mapToObj(i -> i < cells.length ? Text.of(cells[i]) : Text.NONE)
                .toList(),
            steps,
            false));
    return this;
  }

  /** A row of {@link #facts}; none if the value is empty. */
  public Grid fact(String name, Object... value) {
    Text text = Text.of(value);
    return text.isEmpty() ? this : row(Text.strong(name), text);
  }

  public Grid group(String title) {
    rows.add(new Block.Row(List.of(Text.strong(title)), 0, true));
    return this;
  }

  public boolean isEmpty() {
    return rows.isEmpty();
  }

  /** One table; or if that would be too wide, several that each repeat the first column. */
  List<Block.Table> tables(Text caption) {
    double[] least = IntStream.range(0, columns.size()).mapToDouble(i -> width(i, true)).toArray();
    List<Block.Table> parts = new ArrayList<>();
    List<Integer> chosen = new ArrayList<>(List.of(0));
    for (int i = 1; i < columns.size(); i++) {
      if (cells(i).allMatch(Text::isEmpty)) {
        continue;
      }
      if (chosen.size() > 1
          && chosen.stream().mapToDouble(one -> least[one]).sum() + least[i] > Page.WIDTH) {
        parts.add(table(captionOfPart(caption, parts), chosen, least));
        chosen = new ArrayList<>(List.of(0));
      }
      chosen.add(i);
    }
    parts.add(table(captionOfPart(caption, parts), chosen, least));
    return parts;
  }

  private static Text captionOfPart(Text caption, List<Block.Table> earlier) {
    return earlier.isEmpty() || caption.isEmpty()
        ? caption
        : Text.of(caption, " (further columns)");
  }

  private Block.Table table(Text caption, List<Integer> chosen, double[] leastOfAll) {
    double[] least = chosen.stream().mapToDouble(i -> leastOfAll[i]).toArray();
    double[] most =
        chosen.stream().mapToDouble(i -> Math.max(leastOfAll[i], width(i, false))).toArray();
    double needed = Arrays.stream(least).sum();
    double wanted = Arrays.stream(most).sum();
    double[] widths = most.clone();
    if (wanted > Page.WIDTH) {
      // Short columns are served first, so that it is the long texts that wrap.
      double spare = Math.max(0, Page.WIDTH - needed);
      List<Integer> order =
          IntStream.range(0, most.length)
              .boxed()
              .sorted(Comparator.comparingDouble(i -> most[i] - least[i]))
              .toList();
      for (int served = 0; served < order.size(); served++) {
        int i = order.get(served);
        double more = Math.min(most[i] - least[i], spare / (order.size() - served));
        widths[i] = least[i] + more;
        spare -= more;
      }
    }
    if (wanted < Page.WIDTH) {
      Arrays.setAll(widths, i -> most[i] + (Page.WIDTH - wanted) / most.length);
    }
    double total = Arrays.stream(widths).sum();
    return new Block.Table(
        caption,
        IntStream.range(0, widths.length)
            .mapToObj(
                i -> {
                  Block.Column column = columns.get(chosen.get(i));
                  return new Block.Column(column.title(), column.numeric(), widths[i] / total);
                })
            .toList(),
        rows.stream()
            .map(
                row ->
                    row.group()
                        ? row
                        : new Block.Row(
                            chosen.stream().map(row.cells()::get).toList(), row.indent(), false))
            .toList());
  }

  private Stream<Text> cells(int column) {
    return rows.stream().filter(row -> !row.group()).map(row -> row.cells().get(column));
  }

  private double width(int column, boolean wrapped) {
    double widest = width(columns.get(column).title(), wrapped);
    for (Block.Row row : rows) {
      if (!row.group()) {
        Text cell = row.cells().get(column);
        boolean figure = columns.get(column).numeric() && cell.plain().length() <= LONGEST_FIGURE;
        widest =
            Math.max(
                widest,
                width(cell, wrapped && !figure) + (column == 0 ? row.indent() * Page.INDENT : 0));
      }
    }
    boolean movedIn =
        !columns.get(column).numeric()
            && columns.stream().limit(column).anyMatch(Block.Column::numeric);
    return Math.min(widest, wrapped ? LONGEST_WORD : LONGEST_LINE)
        + (movedIn ? Page.INDENT : 0)
        + 2 * Page.CELL_PADDING
        + 1;
  }

  private static double width(Text text, boolean wrapped) {
    double widest = 0;
    double line = 0;
    for (Text.Span span : text.spans()) {
      String[] pieces = span.text().split(wrapped ? "[ \n]" : "\n", -1);
      for (int i = 0; i < pieces.length; i++) {
        line = (i == 0 ? line : 0) + Page.width(span, pieces[i]);
        widest = Math.max(widest, line);
      }
    }
    return widest;
  }
}
