package org.obligor.report.internal.pdf;

import static java.util.Objects.requireNonNull;

import com.lowagie.text.Document;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfDestination;
import com.lowagie.text.pdf.PdfOutline;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.obligor.report.internal.content.Block;
import org.obligor.report.internal.content.Colour;
import org.obligor.report.internal.content.Content;
import org.obligor.report.internal.content.Drawing;
import org.obligor.report.internal.content.Page;

/** Fills pages with strips, heads and numbers them, and notes where the headings fell. */
final class Pages {
  private static final double TOP = Page.PAPER_HEIGHT - 68;
  private static final double BOTTOM = 62;
  private static final double LONGEST_KEPT = 330;
  private static final double MARGIN_FONT = 8;

  private final Document document;
  private final PdfWriter writer;
  private final Typefaces faces;
  private final Content content;
  private final Map<String, Integer> places = new HashMap<>();
  private final List<PdfTemplate> feet = new ArrayList<>();
  private PdfOutline chapter;
  private double y = TOP;

  Pages(Document document, PdfWriter writer, Typefaces faces, Content content) {
    this.document = document;
    this.writer = writer;
    this.faces = faces;
    this.content = content;
    chapter = writer.getDirectContent().getRootOutline();
  }

  void skip(double height) {
    y -= height;
  }

  void add(List<Strip> strips) {
    for (int i = 0; i < strips.size(); i++) {
      Strip strip = strips.get(i);
      Block.Heading heading = strip.heading();
      boolean bound = i > 0 && strips.get(i - 1).keepWithNext();
      double needed =
          strip.space() + (bound ? Math.min(strip.height(), LONGEST_KEPT) : together(strips, i));
      if (y < TOP && ((heading != null && heading.newPage()) || y - needed < BOTTOM)) {
        turn();
        if (!bound || !strips.get(i - 1).repeated().isEmpty()) {
          strip.repeated().forEach(this::place);
        }
      }
      if (y < TOP) {
        y -= strip.space();
      }
      if (heading != null && !heading.number().isEmpty()) {
        mark(heading);
      }
      place(strip);
    }
  }

  private static double together(List<Strip> strips, int first) {
    double height = strips.get(first).height();
    for (int i = first;
        strips.get(i).keepWithNext() && i + 1 < strips.size() && height < LONGEST_KEPT;
        i++) {
      height += strips.get(i + 1).space() + strips.get(i + 1).height();
    }
    return Math.min(height, LONGEST_KEPT);
  }

  private void place(Strip strip) {
    PdfContentByte canvas = writer.getDirectContent();
    if (y - strip.height() >= BOTTOM - 0.01) {
      y = strip.table().writeSelectedRows(0, -1, (float) Page.MARGIN, (float) y, canvas);
      return;
    }
    // Only what is too long to keep together runs over the end of a page.
    ColumnText column = new ColumnText(canvas);
    column.addElement(strip.table());
    while (true) {
      column.setSimpleColumn(
          (float) Page.MARGIN, (float) BOTTOM, (float) (Page.MARGIN + Page.WIDTH + 0.1), (float) y);
      if (!ColumnText.hasMoreText(column.go())) {
        y = column.getYLine();
        return;
      }
      turn();
    }
  }

  private void mark(Block.Heading heading) {
    PdfContentByte canvas = writer.getDirectContent();
    places.put(heading.anchor(), writer.getPageNumber());
    canvas.localDestination(heading.anchor(), new PdfDestination(PdfDestination.FITH, (float) y));
    PdfOutline entry =
        new PdfOutline(
            heading.level() == 1 ? canvas.getRootOutline() : chapter,
            new PdfDestination(PdfDestination.FITH, (float) y),
            heading.number() + " " + heading.title(),
            false);
    if (heading.level() == 1) {
      chapter = entry;
    }
  }

  private void turn() {
    document.newPage();
    y = TOP;
    PdfContentByte canvas = writer.getDirectContent();
    Painter head = new Painter(canvas, faces, Page.MARGIN, Page.PAPER_HEIGHT);
    int[] letters = content.header().codePoints().toArray();
    margin(
        head,
        0,
        42,
        letters.length > 70 ? new String(letters, 0, 69) + "…" : content.header(),
        Drawing.Anchor.START);
    margin(head, Page.WIDTH, 42, Content.KIND, Drawing.Anchor.END);
    margin(head, 0, Page.PAPER_HEIGHT - 34, content.footer(), Drawing.Anchor.START);
    for (double level : new double[] {48, Page.PAPER_HEIGHT - 46}) {
      head.paint(
          new Drawing.Line(
              List.of(new Drawing.Point(0, level), new Drawing.Point(Page.WIDTH, level)),
              Colour.RULE,
              0.5,
              false));
    }
    PdfTemplate foot = canvas.createTemplate((float) Page.WIDTH, 14);
    canvas.addTemplate(foot, (float) Page.MARGIN, 30);
    feet.add(foot);
  }

  private static void margin(
      Painter painter, double x, double y, String words, Drawing.Anchor anchor) {
    painter.label(new Drawing.Label(x, y, words, anchor, Colour.FAINT), MARGIN_FONT);
  }

  int pageOf(Block.Heading heading) {
    return requireNonNull(places.get(heading.anchor()));
  }

  /** Once the last page is known. The cover counts, but shows no number. */
  void number() {
    for (int i = 0; i < feet.size(); i++) {
      margin(
          new Painter(feet.get(i), faces, 0, 4),
          Page.WIDTH,
          0,
          "Page " + (i + 2) + " of " + (feet.size() + 1),
          Drawing.Anchor.END);
    }
  }
}
