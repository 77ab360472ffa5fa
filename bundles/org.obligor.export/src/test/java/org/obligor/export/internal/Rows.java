package org.obligor.export.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.obligor.tables.internal.Cell;
import org.obligor.tables.internal.Formats;
import org.obligor.tables.internal.RecordSink;

/** Cells under a header. */
record Rows(List<String> header, List<List<String>> cells) {
  static Rows of(Path file) {
    List<List<String>> lines = new ArrayList<>();
    Formats.open(file)
        .read(
            new RecordSink() {
              @Override
              public void header(List<String> names, int line) {
                lines.add(names);
              }

              @Override
              public void record(List<Cell> cells, int line) {
                lines.add(cells.stream().map(Cell::text).toList());
              }
            });
    return new Rows(lines.get(0), lines.subList(1, lines.size()));
  }

  List<String> texts(String column) {
    assertThat(header).contains(column);
    return cells.stream().map(row -> row.get(header.indexOf(column))).toList();
  }

  /** Only these columns, in this order. */
  Rows select(List<String> columns) {
    assertThat(header).containsAll(columns);
    return new Rows(
        columns,
        cells.stream()
            .map(row -> columns.stream().map(header::indexOf).map(row::get).toList())
            .toList());
  }

  Rows where(String column, String value) {
    int place = header.indexOf(column);
    return new Rows(header, cells.stream().filter(row -> row.get(place).equals(value)).toList());
  }
}
