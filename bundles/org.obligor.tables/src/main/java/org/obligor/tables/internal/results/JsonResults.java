package org.obligor.tables.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.engine.method.Kind;

/** Results as a JSON array, with one object a line. */
final class JsonResults implements ResultWriter {
  private final OutputStream out;
  private boolean started;

  JsonResults(OutputStream out) throws IOException {
    this.out = out;
    out.write('[');
  }

  @Override
  public void append(List<ResultColumn> columns, IntStream rows) throws IOException {
    List<String> names =
        columns.stream().map(column -> quote(column.name(), new StringBuilder()) + ": ").toList();
    StringBuilder line = new StringBuilder();
    for (PrimitiveIterator.OfInt each = rows.iterator(); each.hasNext(); started = true) {
      int row = each.nextInt();
      line.setLength(0);
      line.append(started ? ",\n{" : "\n{");
      for (int i = 0; i < names.size(); i++) {
        value(columns.get(i).cells(), row, line.append(i == 0 ? "" : ", ").append(names.get(i)));
      }
      out.write(line.append('}').toString().getBytes(UTF_8));
    }
  }

  private static void value(Column column, int row, StringBuilder line) {
    if (!column.has(row)) {
      line.append("null");
    } else if (column.kind() == Kind.FLAG
        || (column.kind() == Kind.NUMBER && Double.isFinite(column.numbers()[row]))) {
      line.append(column.spell(row));
    } else {
      quote(column.spell(row), line);
    }
  }

  private static StringBuilder quote(String text, StringBuilder line) {
    JsonStringEncoder.getInstance().quoteAsString(text, line.append('"'));
    return line.append('"');
  }

  @Override
  public void finish(List<SummaryBlock> summary) throws IOException {
    out.write("\n]\n".getBytes(UTF_8));
  }
}
