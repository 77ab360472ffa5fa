package org.obligor.report.internal.content;

import java.util.ArrayList;
import java.util.List;

/** Collects blocks, and numbers the sections, tables and figures. */
public final class Draft {
  private final List<Block> blocks = new ArrayList<>();
  private String chapter = "";
  private int sections;
  private int tables;
  private int figures;

  public List<Block> blocks() {
    return List.copyOf(blocks);
  }

  public void add(Block block) {
    blocks.add(block);
  }

  public void chapter(String number, String title, boolean newPage) {
    chapter = number;
    sections = 0;
    add(new Block.Heading(1, number, title, newPage));
  }

  public void section(String title) {
    sections++;
    add(new Block.Heading(2, chapter + "." + sections, title, false));
  }

  public void subheading(String title) {
    add(new Block.Heading(3, "", title, false));
  }

  /** The parts are as for {@link Text#of}. */
  public void say(Object... parts) {
    add(new Block.Paragraph(Text.of(parts)));
  }

  public void formula(Object... parts) {
    add(new Block.Formula(Text.of(parts)));
  }

  public void notice(Block.Tone tone, Object... parts) {
    add(new Block.Notice(tone, Text.of(parts)));
  }

  public void bullets(List<?> items) {
    items.forEach(item -> add(new Block.Item(1, Block.Item.BULLET, Text.of(item))));
  }

  /** Nothing if the grid has no rows. */
  public void table(String caption, Grid grid) {
    if (!grid.isEmpty()) {
      tables++;
      blocks.addAll(grid.tables(Text.of(Text.strong("Table " + tables + ". "), caption)));
    }
  }

  /** A table without a number. */
  public void plain(Grid grid) {
    blocks.addAll(grid.tables(Text.NONE));
  }

  public void figure(String caption, Drawing drawing) {
    figures++;
    add(new Block.Figure(Text.of(Text.strong("Figure " + figures + ". "), caption), drawing));
  }
}
