package org.obligor.tables.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.data.Schema;
import org.obligor.engine.internal.data.Table;
import org.obligor.engine.internal.run.Monitor;

/** A portfolio as the texts of its file, for those who must make more such rows. */
public final class PortfolioCells {
  private PortfolioCells() {}

  /**
   * How a file writes a portfolio.
   *
   * @param headers of each column that it has
   * @param undeclared the option that a column would need, were its notation not found out
   */
  public record Layout(Map<Field, String> headers, Map<Field, String> undeclared) {}

  public static Layout layout(Source source, Schema schema) {
    TableBuilder builder =
        new TableBuilder(schema, true, Set.copyOf(schema.fields()), Monitor.SILENT, 1);
    builder.deliver(1 << 14, batch -> {}, () -> {});
    builder.load(Formats.open(source));
    Layout layout = new Layout(new HashMap<>(), new LinkedHashMap<>());
    RowReader reader = builder.reader();
    for (int i = 0; i < schema.fields().size(); i++) {
      CellParser column = reader.parsers().get(i);
      if (reader.position(i) >= 0) {
        layout.headers.put(
            column.field(), CellParser.trim(reader.headers().names().get(reader.position(i))));
      }
      if (FileNotes.isInferred(column)) {
        layout.undeclared.put(column.field(), NotationChoice.option(column, column.notation()));
      }
    }
    return layout;
  }

  /** The rows as they would be read from a file of this name. */
  public static Table table(
      Schema schema, String file, List<String> header, List<List<String>> rows) {
    TableBuilder builder = new TableBuilder(schema, true, Set.of(), Monitor.SILENT, 1);
    builder.startFile(Path.of(file));
    builder.header(List.copyOf(header), 1);
    rows.forEach(
        row -> builder.record(row.stream().<Cell>map(Cell.Text::new).toList(), builder.size() + 2));
    return builder.build(Map.of());
  }

  /** As CSV in UTF-8, with every cell as it is. Leaves the stream open. */
  public static void write(List<String> header, List<List<String>> rows, OutputStream out)
      throws IOException {
    // Readers guess the separator, and must not count those inside a cell.
    QuoteStrategy quotes =
        new QuoteStrategy() {
          @Override
          public boolean quoteValue(int line, int column, String value) {
            return value.chars().anyMatch(c -> c == ';' || c == '\t' || c == '|');
          }
        };
    CsvWriter csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(quotes)
            .build(new OutputStreamWriter(out, UTF_8));
    try {
      csv.writeRecord(header);
      rows.forEach(csv::writeRecord);
      csv.flush();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
