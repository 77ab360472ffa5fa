package org.obligor.tables.internal.workbook;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.text.Words;
import org.obligor.tables.internal.Cell;
import org.obligor.tables.internal.HeaderFinder;
import org.obligor.tables.internal.RecordSink;

/** Passes the rows of one sheet to a sink, and notes what a user may have seen otherwise. */
final class SheetReading implements RecordSink {
  private static final int HEADER_ROWS = 30;

  private final Path file;
  private final Workbook book;
  private final RecordSink sink;
  private final Merges merges = new Merges();
  private final List<String> notes = new ArrayList<>();
  private List<String> names = List.of();
  private int hidden;

  SheetReading(Path file, Workbook book, RecordSink sink) {
    this.file = file;
    this.book = book;
    this.sink = sink;
  }

  /** Gives sentences for the user. */
  List<String> read(Workbook.Sheet sheet) {
    Archive archive = book.archive();
    // They are listed after the rows.
    if (archive.verify(sheet.part(), "mergeCell")) {
      archive.glance(
          sheet.part(),
          xml -> {
            while (xml.find("mergeCell")) {
              merges.add(Area.of(xml.attribute("ref")));
            }
          });
    }
    archive.glance(sheet.part(), xml -> rows(new SheetParser(book, xml), sheet));
    return notes;
  }

  private void rows(SheetParser parser, Workbook.Sheet sheet) throws XMLStreamException {
    HeaderFinder finder = HeaderFinder.ofSheet(file, this);
    SheetRow row = parser.next();
    if (row == null) {
      throw book.archive().refusal("The sheet " + Words.quoted(sheet.name()) + " is empty.");
    }
    boolean aboveData = true;
    for (int count = 0; row != null; count++) {
      SheetRow next = parser.next();
      merges.fill(row, !aboveData);
      aboveData &= count < HEADER_ROWS;
      Optional<SheetRow> joined =
          aboveData && next != null ? merges.header(row, next, this::isSought) : Optional.empty();
      if (joined.isPresent()) {
        row = joined.get();
        next = parser.next();
      }
      aboveData = aboveData && joined.isEmpty() && !isHeader(row);
      hidden += row.hidden() ? 1 : 0;
      finder.row(row.cells(), row.number());
      row = next;
    }
    finder.finish();
    note(parser);
  }

  private boolean isHeader(SheetRow row) {
    long found = row.cells().stream().filter(cell -> isSought(cell.text())).count();
    return sought().isEmpty()
        ? row.filled(0, CellNames.MOST_COLUMNS) > 2
        : 2 * found > sought().size();
  }

  private boolean isSought(String name) {
    return WorkbookFile.names(sought(), name);
  }

  private void note(SheetParser parser) {
    String in = "In " + file.getFileName() + ", ";
    if (hidden > 0) {
      notes.add(
          in + "the " + Words.count(hidden, "hidden or filtered row") + " counted like any other.");
    }
    if (book.manual() && parser.metFormulas()) {
      notes.add(
          in
              + "formulas are calculated only on request, so their stored values may be out of"
              + " date.");
    }
    parser.scaled().stream()
        .filter(column -> column < names.size() && sink.wants(column))
        .forEach(
            column ->
                notes.add(
                    in
                        + Words.quoted(names.get(column))
                        + " is shown in thousands or millions, but stored in full. The stored"
                        + " figures were read."));
  }

  @Override
  public void header(List<String> found, int line) {
    names = found;
    sink.header(found, line);
  }

  @Override
  public void record(List<Cell> cells, int line) {
    sink.record(cells, line);
  }

  @Override
  public void note(String sentence) {
    sink.note(sentence);
  }

  @Override
  public List<Field> sought() {
    return sink.sought();
  }

  @Override
  public boolean wants(int position) {
    return sink.wants(position);
  }
}
