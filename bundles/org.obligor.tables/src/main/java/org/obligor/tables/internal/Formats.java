package org.obligor.tables.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.data.Selection;
import org.obligor.tables.internal.database.Database;
import org.obligor.tables.internal.database.Query;
import org.obligor.tables.internal.parquet.ParquetFile;
import org.obligor.tables.internal.workbook.WorkbookFile;

/** Picks the reader for a source. A file's first bytes decide, not its name. */
public final class Formats {
  /** The path that stands for standard input. */
  public static final String STANDARD_INPUT = "-";

  private static final String ZIP = "PK\3\4";
  private static final String OLD_OFFICE = "\320\317\021\340";

  private Formats() {}

  /**
   * The path must have no columns left in braces.
   *
   * @throws DataException if nothing can read the source
   */
  public static RecordSource open(Source source) {
    if (source.rows() != null) {
      return source.rows();
    }
    Selection selection = source.selection();
    if (source.path().equals(STANDARD_INPUT)) {
      return Piped.standardInput(selection);
    }
    Optional<String> database = Selection.database(source.path());
    if (database.isPresent() && selection.query() != null) {
      return new Query(new Database(database.get(), System.getenv()), selection.query());
    }
    Path file = source.resolve(source.path());
    return !Files.isRegularFile(file) && Piped.isPipe(file)
        ? Piped.of(file, selection)
        : byContent(file, selection);
  }

  /**
   * The size as stored, without reading. A pipe may hold any amount; a query, which might answer a
   * second reading otherwise, and what cannot be read count as 0.
   */
  public static long bytes(Source source) {
    if (source.path().equals(STANDARD_INPUT)) {
      return Long.MAX_VALUE;
    }
    if (Selection.database(source.path()).isPresent() && source.selection().query() != null) {
      return 0;
    }
    Path file = source.resolve(source.path());
    try {
      return Files.isDirectory(file)
          ? StoredFile.parts(file).stream().mapToLong(part -> part.toFile().length()).sum()
          : Piped.isPipe(file) ? Long.MAX_VALUE : Files.size(file);
    } catch (IOException unreadable) {
      return 0;
    }
  }

  /** A file for which no model gives options. */
  public static RecordSource open(Path file) {
    return open(file, null);
  }

  /** The sheet counts only if the file is a workbook. */
  public static RecordSource open(Path file, @Nullable String sheet) {
    return byContent(file, new Selection(sheet, null));
  }

  /** The sheets of a workbook that hold anything, the largest first. None for other files. */
  public static List<String> sheets(Path file) {
    return start(file).startsWith(ZIP) ? WorkbookFile.sheetsBySize(file) : List.of();
  }

  static RecordSource byContent(Path file, Selection selection) {
    String start = start(file);
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (start.startsWith(ZIP)) {
      return new WorkbookFile(file, selection.sheet());
    }
    if (start.matches("(?s)PAR[1E][\\x00-\\x1f&&[^\\t\\r\\n]].*") || isParquet(file, start)) {
      return new ParquetFile(file);
    }
    String refusal = refusal(start, name);
    if (refusal != null) {
      throw new DataException(file.toString(), refusal);
    }
    return new CsvFile(file);
  }

  private static boolean isParquet(Path file, String start) {
    try {
      return start.isEmpty()
          ? Files.isDirectory(file)
              && StoredFile.parts(file).stream()
                  .anyMatch(part -> part.toString().matches(".*(\\.parquet|=[^/\\\\]*)"))
          : start.startsWith("PAR1") && file.toString().endsWith(".parquet");
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
  }

  private static @Nullable String refusal(String start, String name) {
    if (start.startsWith(OLD_OFFICE)) {
      return "This is an old .xls workbook, or one that is encrypted. Save it as .xlsx, without a"
          + " password.";
    }
    if (start.matches("(?is)(\357\273\277)?\\s*<(\\?xml|!doctype|html|table)\\b.*")) {
      return "This is a web page or XML, whatever its name says. Open it in a spreadsheet, and save"
          + " it as .xlsx or CSV.";
    }
    if (start.startsWith("%PDF-")
        || start.startsWith("ARROW1")
        || start.startsWith("SQLite format")) {
      return "This kind of file cannot be read. Save the table as CSV, .xlsx or Parquet.";
    }
    if (!start.isEmpty() && (name.endsWith(".xlsx") || name.endsWith(".parquet"))) {
      return "The file is not of the kind that its name says, or it is damaged. If it is text, name"
          + " it .csv.";
    }
    return null;
  }

  // One letter a byte. Empty for what is no plain file: the reader of text says what is wrong.
  private static String start(Path file) {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(32), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
  }
}
