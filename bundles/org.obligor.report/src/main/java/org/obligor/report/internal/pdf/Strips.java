package org.obligor.report.internal.pdf;

import com.lowagie.text.Element;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.obligor.report.internal.content.Block;
import org.obligor.report.internal.content.Colour;
import org.obligor.report.internal.content.Page;
import org.obligor.report.internal.content.Text;

/** Sets blocks as strips. */
record Strips(Typefaces faces) {
  static final double BODY = 9.5;
  private static final double CODE = 7.5;
  private static final double CAPTION = 8.5;
  private static final int FEWEST_LINES = 5;
  private static final double MARKER = 17;

  List<Strip> of(List<Block> blocks) {
    List<Strip> strips = new ArrayList<>();
    for (int i = 0; i < blocks.size(); i++) {
      List<Strip> own = of(blocks.get(i));
      strips.addAll(Block.leadsOn(blocks, i) ? List.of(own.get(0).keptWithNext()) : own);
    }
    return strips;
  }

  private List<Strip> of(Block block) {
    if (block instanceof Block.Heading heading) {
      return List.of(heading(heading));
    } else if (block instanceof Block.Paragraph paragraph) {
      return List.of(new Strip(whole(cell(paragraph.text(), BODY, Colour.INK)), 6, false));
    } else if (block instanceof Block.Formula formula) {
      PdfPCell cell =
          shaded(
              cell(formula.text(), Typefaces.Family.SERIF, 10.5, Colour.INK), Colour.SHADE, 10, 3);
      return List.of(new Strip(whole(cell), 5, false));
    } else if (block instanceof Block.Notice notice) {
      PdfPCell cell = shaded(cell(notice.text(), BODY, Colour.INK), notice.tone().shade(), 10, 5);
      rule(cell, Rectangle.LEFT, 3, notice.tone().edge());
      cell.setUseBorderPadding(true);
      return List.of(new Strip(whole(cell), 8, false));
    } else if (block instanceof Block.Item item) {
      PdfPCell marker = cell(Text.of(item.marker()), BODY, Colour.INK);
      marker.setHorizontalAlignment(Element.ALIGN_RIGHT);
      marker.setPaddingRight(5);
      double indent = item.depth() * MARKER + Math.max(0, Page.width(item.marker(), BODY) - 11);
      return List.of(
          new Strip(
              row(
                  new double[] {indent, Page.WIDTH - indent},
                  marker,
                  cell(item.text(), BODY, Colour.INK)),
              3,
              false));
    } else if (block instanceof Block.Code code) {
      int last = code.lines().size() - 1;
      return IntStream.rangeClosed(0, last)
          .mapToObj(
              i ->
                  new Strip(
                      line(code, i),
                      i == 0 ? 7 : 0,
                      i < last && (i < FEWEST_LINES - 1 || i > last - FEWEST_LINES)))
          .toList();
    } else if (block instanceof Block.Table table) {
      return table(table);
    }
    Block.Figure figure = (Block.Figure) block;
    PdfPCell area = cell(Text.NONE, BODY, Colour.INK);
    area.setFixedHeight((float) figure.drawing().height());
    area.setCellEvent(
        (cell, place, canvases) ->
            new Painter(canvases[PdfPTable.TEXTCANVAS], faces, place.getLeft(), place.getTop())
                .paint(figure.drawing()));
    return List.of(
        new Strip(whole(area), 11, true), new Strip(whole(caption(figure.caption())), 2, false));
  }

  Strip heading(Block.Heading heading) {
    double size = heading.level() == 1 ? 15 : heading.level() == 2 ? 11.5 : 10;
    PdfPCell number = cell(Text.strong(heading.number()), size, Colour.BRAND);
    PdfPCell title = cell(Text.strong(heading.title()), size, Colour.BRAND);
    if (heading.level() == 1) {
      for (PdfPCell cell : List.of(number, title)) {
        rule(cell, Rectangle.BOTTOM, 0.8, Colour.BRAND);
        cell.setPaddingBottom(6);
      }
    }
    return new Strip(
        heading.number().isEmpty()
            ? whole(title)
            : row(new double[] {32, Page.WIDTH - 32}, number, title),
        heading.level() == 1 ? 24 : heading.level() == 2 ? 14 : 12,
        true,
        List.of(),
        heading);
  }

  private PdfPTable line(Block.Code code, int index) {
    Text line = code.lines().get(index);
    PdfPCell text = cell(line, Typefaces.Family.MONO, CODE, Colour.INK);

    int spaces = line.plain().length() - line.plain().stripLeading().length();
    text.setPaddingLeft(6);
    text.setFollowingIndent((float) ((Math.min(spaces, 40) + 4) * 0.6 * CODE));
    PdfPCell number =
        cell(Text.of(code.numbered() ? index + 1 : ""), Typefaces.Family.MONO, CODE, Colour.FAINT);
    number.setHorizontalAlignment(Element.ALIGN_RIGHT);
    for (PdfPCell cell : List.of(number, text)) {
      cell.setBackgroundColor(Typefaces.color(Colour.SHADE));
      cell.setLeading(0, 1.1f);
      cell.setPaddingBottom(2.1f);
      cell.setMinimumHeight((float) (CODE + 2.8));
    }
    double margin =
        code.numbered() ? 6 + 0.6 * CODE * String.valueOf(code.lines().size()).length() : 1;
    return row(new double[] {margin, Page.WIDTH - margin}, number, text);
  }

  private List<Strip> table(Block.Table table) {
    double[] widths = table.columns().stream().mapToDouble(Block.Column::share).toArray();
    List<Strip> strips = new ArrayList<>();
    List<Strip> repeated = new ArrayList<>();
    if (!table.caption().isEmpty()) {
      strips.add(new Strip(whole(caption(table.caption())), 10, true));
      repeated.add(new Strip(whole(caption(Text.of(table.caption(), " (continued)"))), 0, true));
    }
    if (table.hasHead()) {
      PdfPCell[] titles =
          table.columns().stream()
              .map(
                  column -> {
                    PdfPCell cell = entry(column.title(), column.numeric(), Colour.PAPER);
                    cell.setBackgroundColor(Typefaces.color(Colour.BRAND));
                    cell.setVerticalAlignment(Element.ALIGN_BOTTOM);
                    rule(cell, Rectangle.BOX, 0.4, Colour.BRAND);
                    return cell;
                  })
              .toArray(PdfPCell[]::new);
      strips.add(
          new Strip(row(widths, indented(table, titles, 0)), strips.isEmpty() ? 10 : 0, true));
      repeated.add(strips.get(strips.size() - 1));
    }
    for (int i = 0; i < table.rows().size(); i++) {
      strips.add(
          new Strip(
              row(table, table.rows().get(i), widths),
              strips.isEmpty() ? 10 : 0,
              table.keepsWithNext(i),
              repeated,
              null));
    }
    return strips;
  }

  private PdfPTable row(Block.Table table, Block.Row row, double[] widths) {
    if (row.group()) {
      PdfPCell title = entry(row.cells().get(0), false, Colour.INK);
      title.setBackgroundColor(Typefaces.color(Colour.SHADE));
      return whole(title);
    }
    PdfPCell[] cells =
        IntStream.range(0, widths.length)
            .mapToObj(i -> entry(row.cells().get(i), table.columns().get(i).numeric(), Colour.INK))
            .toArray(PdfPCell[]::new);
    return row(widths, indented(table, cells, row.indent()));
  }

  private static PdfPCell[] indented(Block.Table table, PdfPCell[] cells, int steps) {
    IntStream.range(0, cells.length)
        .forEach(
            i ->
                cells[i].setPaddingLeft(
                    (float) (Page.CELL_PADDING + table.indent(i, steps) * Page.INDENT)));
    return cells;
  }

  private PdfPCell entry(Text text, boolean numeric, Colour colour) {
    PdfPCell cell = cell(text, Page.TABLE_FONT_SIZE, colour);
    cell.setLeading(0, 1.25f);
    cell.setPaddingLeft((float) Page.CELL_PADDING);
    cell.setPaddingRight((float) Page.CELL_PADDING);
    cell.setPaddingTop(0.5f);
    cell.setPaddingBottom(4.3f);
    cell.setHorizontalAlignment(numeric ? Element.ALIGN_RIGHT : Element.ALIGN_LEFT);
    rule(cell, Rectangle.TOP | Rectangle.BOTTOM, 0.4, Colour.RULE);
    return cell;
  }

  private PdfPCell caption(Text text) {
    PdfPCell cell = cell(text, CAPTION, Colour.INK);
    cell.setPaddingBottom(5);
    return cell;
  }

  PdfPCell cell(Text text, double size, Colour colour) {
    return cell(text, Typefaces.Family.SANS, size, colour);
  }

  private PdfPCell cell(Text text, Typefaces.Family family, double size, Colour colour) {
    PdfPCell cell = new PdfPCell(faces.phrase(text, family, size, colour));
    cell.setBorder(Rectangle.NO_BORDER);
    cell.setPadding(0);
    cell.setLeading((float) (1.35 * size), 0);
    return cell;
  }

  private static PdfPCell shaded(PdfPCell cell, Colour shade, float beside, float above) {
    cell.setBackgroundColor(Typefaces.color(shade));
    cell.setPadding(beside);
    cell.setPaddingTop(above - 2);
    cell.setPaddingBottom(above + 4);
    return cell;
  }

  static void rule(PdfPCell cell, int sides, double width, Colour colour) {
    cell.setBorder(sides);
    cell.setBorderWidth((float) width);
    cell.setBorderColor(Typefaces.color(colour));
  }

  static PdfPTable whole(PdfPCell cell) {
    return row(new double[] {1}, cell);
  }

  /** The widths are in proportion. */
  static PdfPTable row(double[] widths, PdfPCell... cells) {
    float[] shares = new float[widths.length];
    IntStream.range(0, widths.length).forEach(i -> shares[i] = (float) widths[i]);
    PdfPTable table = new PdfPTable(shares);
    table.setTotalWidth((float) Page.WIDTH);
    table.setLockedWidth(true);
    table.setSplitLate(false);
    Arrays.stream(cells).forEach(table::addCell);
    return table;
  }
}
