package org.obligor.report.internal.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.lowagie.text.Document;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfLiteral;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.obligor.engine.internal.text.Sha256;
import org.obligor.report.internal.content.Block;
import org.obligor.report.internal.content.Colour;
import org.obligor.report.internal.content.Content;
import org.obligor.report.internal.content.Drawing;
import org.obligor.report.internal.content.Page;
import org.obligor.report.internal.content.Text;
import org.obligor.workflow.internal.Tool;

/** Writes a document as a PDF, with its fonts inside and no date. */
public final class Pdf {
  private static final float NUMBER_WIDTH = 30;

  private final Typefaces faces = new Typefaces();
  private final Strips strips = new Strips(faces);
  private final Map<Block.Heading, PdfTemplate> pageNumbers = new LinkedHashMap<>();

  private Pdf() {}

  public static void write(Content content, OutputStream out) throws IOException {
    // In memory first, since the library would hide a full disk in an exception of its own.
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new Pdf().compose(content, bytes);
    bytes.writeTo(out);
  }

  private void compose(Content content, OutputStream out) {
    Document document =
        new Document(new Rectangle((float) Page.PAPER_WIDTH, (float) Page.PAPER_HEIGHT));
    PdfWriter writer = PdfWriter.getInstance(document, out);
    document.addTitle(content.header());
    document.addCreator(Tool.NAME + " " + Tool.VERSION);
    document.open();
    PdfContentByte canvas = writer.getDirectContent();
    Pages pages = new Pages(document, writer, faces, content);
    cover(content, pages, canvas);
    List<Strip> contents =
        new ArrayList<>(List.of(strips.heading(new Block.Heading(1, "", Content.CONTENTS, true))));
    content.contents().forEach(heading -> contents.add(entry(heading, canvas)));
    pages.add(contents);
    pages.add(strips.of(content.body()));
    pages.number();
    pageNumbers.forEach(
        (heading, template) ->
            new Painter(template, faces, 0, 3)
                .label(
                    new Drawing.Label(
                        NUMBER_WIDTH,
                        0,
                        String.valueOf(pages.pageOf(heading)),
                        Drawing.Anchor.END,
                        Colour.INK),
                    9));
    PdfDictionary info = writer.getInfo();
    info.remove(PdfName.CREATIONDATE);
    info.remove(PdfName.MODDATE);
    String id = Sha256.of(content.toString().getBytes(UTF_8)).substring(0, 32);
    info.put(PdfName.FILEID, new PdfLiteral("[<" + id + "><" + id + ">]"));
    document.close();
  }

  private void cover(Content content, Pages pages, PdfContentByte canvas) {
    new Painter(canvas, faces, 0, Page.PAPER_HEIGHT)
        .paint(new Drawing.Patch(0, 0, Page.PAPER_WIDTH, 46, Colour.BRAND, false));
    pages.skip(90);
    PdfPCell subtitle = strips.cell(Text.of(content.subtitle()), 15, Colour.INK);
    subtitle.setPaddingBottom(50);
    pages.add(
        Stream.of(
                strips.cell(Text.of(Content.KIND), 13, Colour.FAINT),
                strips.cell(Text.strong(content.title()), 30, Colour.BRAND),
                subtitle)
            .map(cell -> new Strip(Strips.whole(cell), 5, false))
            .toList());
    pages.add(strips.of(content.cover()));
  }

  // The number of the page is filled in once it is known.
  private Strip entry(Block.Heading heading, PdfContentByte canvas) {
    boolean chapter = heading.level() == 1;
    PdfTemplate page = canvas.createTemplate(NUMBER_WIDTH, 12);
    pageNumbers.put(heading, page);
    PdfPCell[] cells =
        Stream.of(heading.number(), heading.title(), "")
            .map(
                words ->
                    strips.cell(
                        chapter ? Text.strong(words) : Text.of(words),
                        chapter ? Strips.BODY : 8.5,
                        Colour.INK))
            .toArray(PdfPCell[]::new);
    for (PdfPCell cell : cells) {
      cell.setPaddingBottom(chapter ? 2.5f : 0);
      Strips.rule(cell, chapter ? Rectangle.BOTTOM : Rectangle.NO_BORDER, 0.4, Colour.RULE);
    }
    cells[0].setPaddingLeft(chapter ? 0 : 22);
    cells[2].setCellEvent(
        (cell, place, canvases) -> {
          canvases[PdfPTable.TEXTCANVAS].addTemplate(
              page, place.getRight() - NUMBER_WIDTH, place.getBottom() - (chapter ? 0.5f : 3));
          canvas.localGoto(
              heading.anchor(),
              (float) Page.MARGIN,
              place.getBottom(),
              place.getRight(),
              place.getTop());
        });
    double indent = chapter ? 22 : 48;
    return new Strip(
        Strips.row(new double[] {indent, Page.WIDTH - indent - NUMBER_WIDTH, NUMBER_WIDTH}, cells),
        chapter ? 3 : 0,
        false);
  }
}
