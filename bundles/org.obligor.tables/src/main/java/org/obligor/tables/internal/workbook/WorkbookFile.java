package org.obligor.tables.internal.workbook;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.text.Spelling;
import org.obligor.engine.internal.text.Words;
import org.obligor.tables.internal.RecordSink;
import org.obligor.tables.internal.RecordSource;
import org.obligor.tables.internal.StoredFile;

/**
 * A table on a sheet of an .xlsx file.
 *
 * @param sheet null if the model names none, so that only one may come into question
 */
public record WorkbookFile(Path file, @Nullable String sheet) implements RecordSource {
  private static final int ROWS_SEARCHED = 50;

  /** The visible sheets that hold anything, the largest first. */
  public static List<String> sheetsBySize(Path file) {
    try (Archive archive = new Archive(file)) {
      return filled(new Workbook(archive)).stream()
          .sorted(Comparator.comparingLong(each -> -archive.size(each.part())))
          .map(Workbook.Sheet::name)
          .toList();
    }
  }

  @Override
  public Read read(RecordSink sink) {
    return StoredFile.read(
        file,
        () -> {
          try (Archive archive = new Archive(file)) {
            Workbook book = new Workbook(archive);
            List<String> notes = new ArrayList<>();
            Workbook.Sheet chosen =
                sheet == null ? only(book, sink.sought(), notes) : named(book, sheet);
            notes.addAll(new SheetReading(file, book, sink).read(chosen));
            return notes;
          }
        });
  }

  private static Workbook.Sheet named(Workbook book, String name) {
    List<String> names = book.sheets().stream().map(Workbook.Sheet::name).toList();
    List<Workbook.Sheet> alike =
        book.sheets().stream()
            .filter(each -> each.name().strip().equalsIgnoreCase(name.strip()))
            .toList();
    if (names.contains(name) || alike.size() == 1) {
      return names.contains(name) ? book.sheets().get(names.indexOf(name)) : alike.get(0);
    }
    throw book.archive()
        .refusal(
            "The workbook has no sheet "
                + Words.quoted(name)
                + ". It has "
                + listed(book.sheets())
                + ".");
  }

  private Workbook.Sheet only(Workbook book, List<Field> sought, List<String> notes) {
    List<Workbook.Sheet> filled = filled(book);
    if (filled.size() == 1) {
      return filled.get(0);
    }
    if (filled.isEmpty()) {
      throw book.archive()
          .refusal(
              "No visible sheet of the workbook holds anything. A hidden one must be named: with"
                  + " (sheet: \"...\").");
    }
    // Half the columns suffice to compete, so that a misspelt header cannot pass the turn to last
    // year's sheet.
    List<Workbook.Sheet> likely =
        filled.stream()
            .filter(
                each ->
                    2
                            * firstRows(book, each, ROWS_SEARCHED).stream()
                                .flatMap(row -> row.cells().stream())
                                .map(cell -> Spelling.skeleton(cell.text()))
                                .filter(name -> names(sought, name))
                                .distinct()
                                .count()
                        >= sought.size())
            .toList();
    if (likely.size() != 1) {
      List<Workbook.Sheet> open = likely.isEmpty() ? filled : likely;
      throw book.archive()
          .refusal(
              "The table could be on any of the sheets %s. Name one after the file, such as: with (sheet: %s)."
                  .formatted(listed(open), Words.quoted(open.get(0).name())));
    }
    notes.add(
        "Read the sheet %s of %s, as no other has the columns."
            .formatted(Words.quoted(likely.get(0).name()), file.getFileName()));
    return likely.get(0);
  }

  /** Whether a header is that of one of the fields. */
  static boolean names(List<Field> fields, String header) {
    String skeleton = Spelling.skeleton(header);
    return !skeleton.isEmpty()
        && fields.stream().anyMatch(field -> Spelling.skeleton(field.header()).equals(skeleton));
  }

  private static List<Workbook.Sheet> filled(Workbook book) {
    return book.sheets().stream()
        .filter(each -> !each.hidden() && !firstRows(book, each, 1).isEmpty())
        .toList();
  }

  private static List<SheetRow> firstRows(Workbook book, Workbook.Sheet sheet, int most) {
    List<SheetRow> rows = new ArrayList<>();
    book.archive()
        .glance(
            sheet.part(),
            xml -> {
              SheetParser parser = new SheetParser(book, xml);
              for (SheetRow row = parser.next();
                  row != null && rows.size() < most;
                  row = parser.next()) {
                rows.add(row);
              }
            });
    return rows;
  }

  private static String listed(List<Workbook.Sheet> sheets) {
    return sheets.isEmpty()
        ? "none"
        : Words.all(sheets.stream().map(each -> Words.quoted(each.name())).toList());
  }
}
