package org.obligor.report.internal.markup;

import java.util.List;
import org.obligor.report.internal.content.Block;
import org.obligor.report.internal.content.Colour;
import org.obligor.report.internal.content.Content;
import org.obligor.report.internal.content.Page;
import org.obligor.report.internal.content.Text;

/**
 * Writes the paragraphs and tables of one part of a Word file, in the styles of word-styles.xml.
 */
final class WordBody {
  private static final String FIXED_FONT = "Courier New";

  private final Markup out;
  private final WordFigure figures;
  private int bookmarks;

  WordBody(Markup out) {
    this.out = out;
    figures = new WordFigure(out);
  }

  private static long twips(double points) {
    return Math.round(20 * points);
  }

  String document(Content content) {
    out.open("w:body");
    paragraph("CoverKind", Text.of(Content.KIND));
    paragraph("Title", Text.of(content.title()));
    paragraph("Subtitle", Text.of(content.subtitle()));
    blocks(content.cover());
    contents(content.contents());
    blocks(content.body());
    out.open("w:sectPr");
    out.empty("w:headerReference", "w:type", "default", "r:id", "header");
    out.empty("w:footerReference", "w:type", "default", "r:id", "footer");
    out.empty("w:pgSz", "w:w", twips(Page.PAPER_WIDTH), "w:h", twips(Page.PAPER_HEIGHT));
    out.empty(
        "w:pgMar",
        "w:top",
        twips(68),
        "w:right",
        twips(Page.MARGIN),
        "w:bottom",
        twips(62),
        "w:left",
        twips(Page.MARGIN),
        "w:header",
        twips(34),
        "w:footer",
        twips(30),
        "w:gutter",
        0);
    return out.empty("w:titlePg").finish();
  }

  String header(Content content) {
    start("Header").close();
    runs(Text.of(content.header()));
    tab();
    runs(Text.of(Content.KIND));
    return out.finish();
  }

  String footer(Content content) {
    start("Footer").close();
    runs(Text.of(content.footer()));
    tab();
    runs(Text.of("Page "));
    field("PAGE");
    runs(Text.of(" of "));
    field("NUMPAGES");
    return out.finish();
  }

  private void contents(List<Block.Heading> headings) {
    paragraph("TOCHeading", Text.of(Content.CONTENTS));
    // References, not a TOC field, whose numbers LibreOffice would leave blank.
    for (Block.Heading heading : headings) {
      start("TOC" + heading.level()).close().open("w:hyperlink", "w:anchor", heading.anchor());
      title(heading);
      out.close();
      tab();
      field("PAGEREF " + heading.anchor() + " \\h");
      out.close();
    }
  }

  private void blocks(List<Block> blocks) {
    for (int i = 0; i < blocks.size(); i++) {
      block(blocks.get(i), Block.leadsOn(blocks, i));
      // Tables that touch become one.
      if (blocks.get(i) instanceof Block.Table) {
        paragraph("AfterTable", Text.NONE);
      }
    }
  }

  private void block(Block block, boolean leadsOn) {
    if (block instanceof Block.Heading heading) {
      heading(heading);
    } else if (block instanceof Block.Paragraph paragraph) {
      paragraph("BodyText", leadsOn, paragraph.text());
    } else if (block instanceof Block.Formula formula) {
      paragraph("Formula", leadsOn, formula.text());
    } else if (block instanceof Block.Notice notice) {
      start("Notice", leadsOn).open("w:pBdr");
      out.empty(
              "w:left",
              "w:val",
              "single",
              "w:sz",
              24,
              "w:space",
              6,
              "w:color",
              notice.tone().edge().hex())
          .close();
      shade(notice.tone().shade()).close();
      runs(notice.text());
      out.close();
    } else if (block instanceof Block.Item item) {
      start("ListParagraph")
          .empty("w:ind", "w:left", twips(4 + 17.0 * item.depth()), "w:hanging", twips(17))
          .close();
      marked(item.marker(), item.text());
    } else if (block instanceof Block.Code code) {
      code(code);
    } else if (block instanceof Block.Table table) {
      table(table);
    } else if (block instanceof Block.Figure figure) {
      start("Figure").close();
      figures.write(figure);
      out.close();
      paragraph("Caption", figure.caption());
    }
  }

  private void heading(Block.Heading heading) {
    start("Heading" + heading.level());
    if (heading.newPage()) {
      out.empty("w:pageBreakBefore");
    }
    out.close();
    if (heading.number().isEmpty()) {
      runs(Text.of(heading.title()));
    } else {
      bookmarks++;
      out.empty("w:bookmarkStart", "w:id", bookmarks, "w:name", heading.anchor());
      title(heading);
      out.empty("w:bookmarkEnd", "w:id", bookmarks);
    }
    out.close();
  }

  private void title(Block.Heading heading) {
    runs(Text.of(heading.number()));
    tab();
    runs(Text.of(heading.title()));
  }

  private void code(Block.Code code) {
    for (int i = 0; i < code.lines().size(); i++) {
      if (code.numbered()) {
        start("Listing").close();
        marked(Text.of(i + 1).in(Text.Style.FAINT), code.lines().get(i));
      } else {
        paragraph("Code", code.lines().get(i));
      }
    }
  }

  /** Ends the paragraph. */
  private void marked(Object marker, Text text) {
    runs(Text.of(marker));
    tab();
    runs(text);
    out.close();
  }

  private void table(Block.Table table) {
    if (!table.caption().isEmpty()) {
      paragraph("Caption", true, table.caption());
    }
    out.open("w:tbl").open("w:tblPr").empty("w:tblStyle", "w:val", "Figures");
    out.empty("w:tblW", "w:w", twips(Page.WIDTH), "w:type", "dxa")
        .empty("w:tblLayout", "w:type", "fixed")
        .close();
    out.open("w:tblGrid");
    table
        .columns()
        .forEach(column -> out.empty("w:gridCol", "w:w", twips(column.share() * Page.WIDTH)));
    out.close();
    if (table.hasHead()) {
      out.open("w:tr").open("w:trPr").empty("w:cantSplit").empty("w:tblHeader").close();
      for (int i = 0; i < table.columns().size(); i++) {
        Block.Column column = table.columns().get(i);
        startCell(column.share());
        shade(Colour.BRAND).empty("w:vAlign", "w:val", "bottom");
        endCell("TableHead", column.title(), column.numeric(), table.indent(i, 0), true);
      }
      out.close();
    }
    for (int i = 0; i < table.rows().size(); i++) {
      row(table, table.rows().get(i), table.keepsWithNext(i));
    }
    out.close();
  }

  private void row(Block.Table table, Block.Row row, boolean keep) {
    out.open("w:tr");
    // Word cuts off a row that may not be parted and is longer than a page.
    if (row.cells().stream()
        .map(Text::plain)
        .allMatch(words -> words.length() < 300 && words.lines().count() < 10)) {
      out.open("w:trPr").empty("w:cantSplit").close();
    }
    if (row.group()) {
      startCell(1).empty("w:gridSpan", "w:val", table.columns().size());
      shade(Colour.SHADE);
      endCell("TableText", row.cells().get(0), false, 0, true);
    } else {
      for (int i = 0; i < row.cells().size(); i++) {
        startCell(table.columns().get(i).share());
        endCell(
            "TableText",
            row.cells().get(i),
            table.columns().get(i).numeric(),
            table.indent(i, row.indent()),
            keep);
      }
    }
    out.close();
  }

  private Markup startCell(double share) {
    return out.open("w:tc")
        .open("w:tcPr")
        .empty("w:tcW", "w:w", twips(share * Page.WIDTH), "w:type", "dxa");
  }

  private void endCell(String style, Text text, boolean numeric, int indent, boolean keep) {
    out.close();
    start(style, keep);
    if (indent > 0) {
      out.empty("w:ind", "w:left", twips(indent * Page.INDENT));
    }
    if (numeric) {
      out.empty("w:jc", "w:val", "right");
    }
    out.close();
    runs(text);
    out.close(2);
  }

  private Markup shade(Colour colour) {
    return out.empty("w:shd", "w:val", "clear", "w:color", "auto", "w:fill", colour.hex());
  }

  /** Opens a paragraph and its properties. */
  private Markup start(String style) {
    return out.open("w:p").open("w:pPr").empty("w:pStyle", "w:val", style);
  }

  private Markup start(String style, boolean keepWithNext) {
    return keepWithNext ? start(style).empty("w:keepNext") : start(style);
  }

  private void paragraph(String style, Text text) {
    paragraph(style, false, text);
  }

  private void paragraph(String style, boolean keepWithNext, Text text) {
    start(style, keepWithNext).close();
    runs(text);
    out.close();
  }

  private void runs(Text text) {
    for (Text.Span span : text.spans()) {
      out.open("w:r");
      if (!span.styles().isEmpty()) {
        properties(span);
      }
      String[] lines = span.text().split("\n", -1);
      for (int i = 0; i < lines.length; i++) {
        if (i > 0) {
          out.empty("w:br");
        }
        out.open("w:t", "xml:space", "preserve").text(lines[i]).close();
      }
      out.close();
    }
  }

  // In the order that the schema demands.
  private void properties(Text.Span span) {
    out.open("w:rPr");
    if (span.is(Text.Style.CODE)) {
      out.empty("w:rFonts", "w:ascii", FIXED_FONT, "w:hAnsi", FIXED_FONT, "w:cs", FIXED_FONT);
    }
    if (span.is(Text.Style.STRONG)) {
      out.empty("w:b");
    }
    if (span.is(Text.Style.EMPHASIS)) {
      out.empty("w:i");
    }
    if (span.colour() != Colour.INK) {
      out.empty("w:color", "w:val", span.colour().hex());
    }
    if (span.is(Text.Style.RAISED)) {
      out.empty("w:vertAlign", "w:val", "superscript");
    }
    out.close();
  }

  private void tab() {
    out.open("w:r").empty("w:tab").close();
  }

  private void field(String instruction) {

    fieldMark("begin");
    out.open("w:r")
        .open("w:instrText", "xml:space", "preserve")
        .text(" " + instruction + " ")
        .close(2);
    fieldMark("separate");
    fieldMark("end");
  }

  private void fieldMark(String type) {
    out.open("w:r").empty("w:fldChar", "w:fldCharType", type).close();
  }
}
