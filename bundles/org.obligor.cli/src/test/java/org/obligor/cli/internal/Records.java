package org.obligor.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.obligor.tables.internal.Cell;
import org.obligor.tables.internal.Formats;
import org.obligor.tables.internal.RecordSink;
import org.obligor.tables.internal.RecordSource;

/** What a reader gives its sink. */
final class Records implements RecordSink {
  static final Path SAMPLES =
      Project.ROOT.resolve("bundles/org.obligor.cli/src/test/resources/formats");

  final List<List<Cell>> rows = new ArrayList<>();
  List<String> names = List.of();
  RecordSource.Read read;

  static Records of(RecordSource source) {
    Records records = new Records();
    records.read = source.read(records);
    return records;
  }

  static Records of(Path file) {
    return of(Formats.open(file));
  }

  @Override
  public void header(List<String> found, int line) {
    names = found;
  }

  @Override
  public void record(List<Cell> cells, int line) {
    rows.add(cells);
  }

  List<List<String>> texts() {
    return rows.stream().map(row -> row.stream().map(Cell::text).toList()).toList();
  }
}
