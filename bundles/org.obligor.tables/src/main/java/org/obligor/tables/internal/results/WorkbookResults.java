package org.obligor.tables.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.engine.method.Kind;
import org.obligor.tables.internal.workbook.CellNames;

/**
 * Results as an Excel workbook, written row by row: as many sheets as they need, then a summary.
 */
final class WorkbookResults implements ResultWriter {
  /** Excel's limit, with the header. */
  static final int SHEET_ROWS = 1 << 20;

  // Past 4 GB a part needs ZIP64, which Excel does not take in the form that Java streams.
  private static final long SHEET_BYTES = 3L << 30;
  private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
  private static final String MAIN = SCHEMAS + "spreadsheetml/2006/main";
  private static final String RELATIONS = SCHEMAS + "officeDocument/2006/relationships";
  private static final String TYPES = "application/vnd.openxmlformats-";

  private final ZipOutputStream zip;
  private final OutputStream out;
  private final int sheetRows;
  private final List<String> sheets = new ArrayList<>();
  private final List<String> filters = new ArrayList<>();
  private @Nullable SheetRows sheet;
  private int width;

  WorkbookResults(OutputStream target, int sheetRows) {
    this.sheetRows = sheetRows;
    zip = new ZipOutputStream(target);
    zip.setLevel(Deflater.BEST_SPEED);
    out = new BufferedOutputStream(zip, 1 << 16);
  }

  @Override
  public void append(List<ResultColumn> columns, IntStream rows) throws IOException {
    SheetRows cells = sheet == null ? nextSheet(columns) : sheet;
    for (PrimitiveIterator.OfInt each = rows.iterator(); each.hasNext(); ) {
      if (cells.rows() == sheetRows || cells.bytes() > SHEET_BYTES) {
        cells = nextSheet(columns);
      }
      int row = each.nextInt();
      for (ResultColumn column : columns) {
        cell(column, row, cells);
      }
      cells.endRow();
    }
  }

  private static void cell(ResultColumn column, int row, SheetRows cells) throws IOException {
    Column values = column.cells();
    if (!values.has(row)) {
      cells.skip();
      return;
    }
    switch (values.kind()) {
      case TEXT -> cells.text(values.texts()[row], CellStyle.TEXT);
      case FLAG -> cells.flag(values.numbers()[row] != 0);
      case DATE -> cells.date((long) values.numbers()[row]);
      case NUMBER -> cells.number(values.numbers()[row], style(column, values.numbers()[row]));
    }
  }

  private static CellStyle style(ResultColumn column, double value) {
    return switch (column.role()) {
      case PD, SCENARIO -> CellStyle.ofPd(value);
      case KEY -> value == Math.rint(value) ? CellStyle.WHOLE : CellStyle.PLAIN;
      default -> CellStyle.ofValue(value);
    };
  }

  private SheetRows nextSheet(List<ResultColumn> columns) throws IOException {
    if (columns.size() > CellNames.MOST_COLUMNS) {
      throw new IOException("a workbook holds at most 16,384 columns; choose another format");
    }
    endResults();
    width = columns.size();
    SheetRows cells =
        startSheet(
            sheets.isEmpty() ? "Results" : "Results " + (sheets.size() + 1),
            "<pane ySplit=\"1\" topLeftCell=\"A2\" activePane=\"bottomLeft\" state=\"frozen\"/>",
            columns.stream().mapToInt(WorkbookResults::widthOf).toArray());
    cells.header(
        columns.stream().map(ResultColumn::name).toList(),
        i -> columns.get(i).cells().kind() != Kind.TEXT);
    sheet = cells;
    return cells;
  }

  // Not from the cells, of which only the first batch is known here.
  private static int widthOf(ResultColumn column) {
    int least =
        switch (column.role()) {
          case KEY -> column.cells().kind() == Kind.TEXT ? 26 : 14;
          case MESSAGE -> 40;
          case VALUE, SEGMENT -> 20;
          default -> 12;
        };
    return Math.max(least, Math.min(60, column.name().length() + 5));
  }

  private SheetRows startSheet(String name, String pane, int... widths) throws IOException {
    sheets.add(name);
    startPart("xl/worksheets/sheet" + sheets.size() + ".xml");
    print("<worksheet xmlns=\"%s\"><sheetViews><sheetView workbookViewId=\"0\">%s", MAIN, pane);
    print("</sheetView></sheetViews><cols>");
    for (int i = 1; i <= widths.length; i++) {
      print("<col min=\"%s\" max=\"%s\" width=\"%s\" customWidth=\"1\"/>", i, i, widths[i - 1]);
    }
    print("</cols><sheetData>");
    return new SheetRows(out);
  }

  private void endResults() throws IOException {
    if (sheet != null) {
      String end = CellNames.column(width - 1);
      print("</sheetData><autoFilter ref=\"A1:%s%s\"/></worksheet>", end, sheet.rows());
      filters.add("$A$1:$" + end + "$" + sheet.rows());
    }
  }

  @Override
  public void finish(List<SummaryBlock> summary) throws IOException {
    endResults();

    SheetRows cells = startSheet("Summary", "", 30, 16, 12, 12, 56);
    if (filters.size() > 1) {
      block(
          new SummaryBlock(List.of("The results fill " + filters.size() + " sheets"), List.of()),
          cells);
    }
    for (SummaryBlock block : summary) {
      block(block, cells);
    }
    print("</sheetData></worksheet>");
    describeParts();
    out.flush();
    zip.finish();
  }

  private static void block(SummaryBlock block, SheetRows cells) throws IOException {
    List<Object> first = block.rows().isEmpty() ? List.of() : block.rows().get(0);
    cells.header(block.header(), i -> i < first.size() && first.get(i) instanceof Number);
    for (List<Object> row : block.rows()) {
      for (Object value : row) {
        if (value instanceof Double pd) {
          cells.number(pd, CellStyle.ofPd(pd));
        } else if (value instanceof Number count) {
          cells.number(count.doubleValue(), CellStyle.AMOUNT);
        } else {
          cells.text(value.toString(), CellStyle.TEXT);
        }
      }
      cells.endRow();
    }
    cells.endRow();
  }

  private void describeParts() throws IOException {
    startPart("xl/styles.xml");
    print("<styleSheet xmlns=\"%s\">%s</styleSheet>", MAIN, CellStyle.sheet());
    startPart("xl/workbook.xml");
    print("<workbook xmlns=\"%s\" xmlns:r=\"%s\">", MAIN, RELATIONS);
    print("<bookViews><workbookView/></bookViews><sheets>");
    for (int i = 1; i <= sheets.size(); i++) {
      print("<sheet name=\"%s\" sheetId=\"%s\" r:id=\"rId%s\"/>", sheets.get(i - 1), i, i);
    }
    print("</sheets><definedNames>");
    for (int i = 0; i < filters.size(); i++) {
      print(
          "<definedName name=\"_xlnm._FilterDatabase\" localSheetId=\"%s\""
              + " hidden=\"1\">'%s'!%s</definedName>",
          i, sheets.get(i), filters.get(i));
    }
    print("</definedNames></workbook>");
    startRelations("xl/_rels/workbook.xml.rels");
    for (int i = 1; i <= sheets.size(); i++) {
      relation(i, "worksheet", "worksheets/sheet" + i + ".xml");
    }
    relation(sheets.size() + 1, "styles", "styles.xml");
    print("</Relationships>");
    startRelations("_rels/.rels");
    relation(1, "officeDocument", "xl/workbook.xml");
    print("</Relationships>");
    startPart("[Content_Types].xml");
    print("<Types xmlns=\"%spackage/2006/content-types\">", SCHEMAS);
    print("<Default Extension=\"rels\" ContentType=\"%spackage.relationships+xml\"/>", TYPES);
    print("<Default Extension=\"xml\" ContentType=\"application/xml\"/>");
    type("workbook", "sheet.main");
    type("styles", "styles");
    for (int i = 1; i <= sheets.size(); i++) {
      type("worksheets/sheet" + i, "worksheet");
    }
    print("</Types>");
  }

  private void startRelations(String part) throws IOException {
    startPart(part);
    print("<Relationships xmlns=\"%spackage/2006/relationships\">", SCHEMAS);
  }

  private void relation(int id, String type, String target) throws IOException {
    print("<Relationship Id=\"rId%s\" Type=\"%s/%s\" Target=\"%s\"/>", id, RELATIONS, type, target);
  }

  private void type(String part, String type) throws IOException {
    print(
        "<Override PartName=\"/xl/%s.xml\" ContentType=\"%sofficedocument.spreadsheetml.%s+xml\"/>",
        part, TYPES, type);
  }

  private void startPart(String name) throws IOException {
    out.flush();
    ZipEntry entry = new ZipEntry(name);
    // Fixed, and in no time zone, so that equal results give equal bytes.
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
    zip.putNextEntry(entry);
    print("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n");
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void print(String markup, Object... parts) throws IOException {
    out.write(markup.formatted(parts).getBytes(UTF_8));
  }
}
