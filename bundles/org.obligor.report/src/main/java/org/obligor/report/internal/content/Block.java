package org.obligor.report.internal.content;

import java.util.List;

/** One piece of a document. */
public sealed interface Block {
  /** Whether a block is a few words that introduce the next, so that no page should part them. */
  static boolean leadsOn(List<Block> blocks, int index) {
    Block block = blocks.get(index);
    if (index == 0 || index + 1 == blocks.size()) {
      return false;
    }
    if (blocks.get(index + 1) instanceof Heading next) {
      return block instanceof Paragraph
          && blocks.get(index - 1) instanceof Heading above
          && above.level < next.level;
    }
    if (block instanceof Paragraph paragraph) {
      return paragraph.text.plain().length() < 300
          && (blocks.get(index - 1) instanceof Heading
              || !(blocks.get(index + 1) instanceof Paragraph));
    }
    return block instanceof Notice
        || (block instanceof Formula && blocks.get(index - 1) instanceof Heading);
  }

  /**
   * Levels 1 and 2 are numbered, and listed in the contents.
   *
   * @param number empty at level 3
   * @param newPage whether it starts a page
   */
  record Heading(int level, String number, String title, boolean newPage) implements Block {
    public Heading {
      title = Text.legible(title).replace('\n', ' ');
    }

    /** What links to it go by. */
    public String anchor() {
      return "section_" + number.replace('.', '_');
    }
  }

  /** Running text. */
  record Paragraph(Text text) implements Block {}

  /** An equation or a condition, set off from the text. */
  record Formula(Text text) implements Block {}

  /** What a reader must not miss. */
  record Notice(Tone tone, Text text) implements Block {}

  /** How a notice is coloured. */
  enum Tone {
    GOOD(Colour.GOOD, Colour.GOOD_SHADE),
    CAUTION(Colour.CAUTION, Colour.CAUTION_SHADE),
    BAD(Colour.BAD, Colour.BAD_SHADE);

    private final Colour edge;
    private final Colour shade;

    Tone(Colour edge, Colour shade) {
      this.edge = edge;
      this.shade = shade;
    }

    public Colour edge() {
      return edge;
    }

    public Colour shade() {
      return shade;
    }
  }

  /**
   * An item of a list, or a paragraph that goes on with one.
   *
   * @param depth from 1
   * @param marker a bullet or a number; empty for a further paragraph or a quotation
   */
  record Item(int depth, String marker, Text text) implements Block {
    public static final String BULLET = "•";
  }

  /** Lines whose spaces count. */
  record Code(List<Text> lines, boolean numbered) implements Block {}

  /** Without a caption and titles, it is a list of facts. */
  record Table(Text caption, List<Column> columns, List<Row> rows) implements Block {
    /** By how many steps a cell's text is moved in. Words keep their distance from figures. */
    public int indent(int column, int ofRow) {
      return column == 0
          ? ofRow
          : columns.get(column - 1).numeric && !columns.get(column).numeric ? 1 : 0;
    }

    /** No row stands alone at either end of a page, and a short table is not parted at all. */
    public boolean keepsWithNext(int row) {
      int size = rows.size();
      return row < size - 1 && (rows.get(row).group || row == 0 || row == size - 2 || size <= 10);
    }

    public boolean hasHead() {
      return columns.stream().anyMatch(column -> !column.title.isEmpty());
    }
  }

  /**
   * A column of a table.
   *
   * @param share of the page's width
   */
  record Column(Text title, boolean numeric, double share) {}

  /**
   * A row of a table.
   *
   * @param indent steps by which the first cell is moved in
   * @param group whether its one cell heads the rows below
   */
  record Row(List<Text> cells, int indent, boolean group) {}

  /** A chart. */
  record Figure(Text caption, Drawing drawing) implements Block {}
}
