package org.obligor.tables.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.engine.method.Kind;

/** Writes result columns as CSV in UTF-8. */
public final class ResultsCsv {
  private ResultsCsv() {}

  /** Leaves the stream open. */
  public static void write(List<ResultColumn> columns, IntStream rows, OutputStream out)
      throws IOException {
    CsvWriter csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .build(new OutputStreamWriter(out, UTF_8));
    try {
      csv.writeRecord(columns.stream().map(ResultColumn::name).toList());
      String[] cells = new String[columns.size()];
      rows.forEachOrdered(
          row -> {
            Arrays.setAll(cells, i -> cell(columns.get(i).cells(), row));
            csv.writeRecord(cells);
          });
      csv.flush();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /**
   * The cell for a spreadsheet: text that it would take for a formula gets an apostrophe before it.
   */
  public static String cell(Column column, int row) {
    String text = column.spell(row);
    boolean formula =
        column.kind() == Kind.TEXT
            && !text.isEmpty()
            && "=+-@\t\r".indexOf(text.charAt(0)) >= 0
            && !Double.isFinite(Figures.number(text, '.', 0));
    return formula ? "'" + text : text;
  }
}
