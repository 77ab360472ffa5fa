package org.obligor.tables.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.ColumnBuilder;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.data.Schema;
import org.obligor.engine.internal.data.Table;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.engine.internal.text.Words;

/** Collects the rows of one or more files into the columns of a table. */
final class TableBuilder implements RecordSink {
  private final List<Field> fields;
  private final boolean isPortfolio;
  private final Set<Field> optional;
  private final Monitor monitor;
  private final CellParser[] parsers;
  private final ColumnBuilder[] columns;
  private final Cause[] missing;
  private final int[] positions;
  private final RowPlaces places = new RowPlaces();
  private final NavigableMap<Integer, Cause> faults = new TreeMap<>();
  private final NavigableMap<Integer, String> warnings = new TreeMap<>();
  private Headers headers = new Headers("", 0, List.of());
  private int firstOfFile;
  private int size;
  private int capacity;

  /** Optional columns may be absent from the file, and are then missing. */
  TableBuilder(Schema schema, boolean isPortfolio, Set<Field> optional, Monitor monitor) {
    this.isPortfolio = isPortfolio;
    this.optional = optional;
    this.monitor = monitor;
    fields = schema.fields();
    parsers = fields.stream().map(CellParser::new).toArray(CellParser[]::new);
    columns =
        fields.stream()
            .map(field -> new ColumnBuilder(field.kind(), 0))
            .toArray(ColumnBuilder[]::new);
    missing =
        fields.stream()
            .map(field -> Cause.missing(field.name() + " is missing"))
            .toArray(Cause[]::new);
    positions = new int[fields.size()];
  }

  int size() {
    return size;
  }

  void startFile(Path file) {
    firstOfFile = size;
    headers = new Headers(file.toString(), 0, List.of());
    places.startFile(size, String.valueOf(file.getFileName()));
  }

  @Override
  public void header(List<String> names, int line) {
    forgetFile();
    headers = new Headers(headers.file(), line, names);
    Arrays.setAll(positions, i -> headers.find(fields.get(i), fields).orElse(-1));
    List<Field> lacking =
        IntStream.range(0, positions.length)
            .filter(i -> positions[i] < 0)
            .mapToObj(fields::get)
            .filter(field -> !optional.contains(field))
            .toList();
    if (!lacking.isEmpty()) {
      throw headers.lacking(
          lacking,
          Arrays.stream(positions)
              .filter(position -> position >= 0)
              .boxed()
              .collect(Collectors.toSet()));
    }
  }

  @Override
  public List<Field> sought() {
    return fields;
  }

  @Override
  public boolean wants(int position) {
    return Arrays.stream(positions).anyMatch(taken -> taken == position);
  }

  private void forgetFile() {
    if (size > firstOfFile) {
      size = firstOfFile;
      resize(size);
      faults.tailMap(size).clear();
      warnings.tailMap(size).clear();
    }
  }

  /** Puts one faulty row in place of a file that cannot be used. */
  void failFile(Cause cause) {
    forgetFile();
    int row = add(0);
    faults.put(row, cause);
    Arrays.stream(columns).forEach(column -> column.fail(row, cause));
  }

  @Override
  public void record(List<Cell> cells, int line) {
    int row = add(line);
    if (!headers.fits(cells.size())) {
      faults.put(
          row,
          Cause.invalid(
              where(row)
                  + "the row has %s, but the header has %d"
                      .formatted(Words.count(cells.size(), "cell"), headers.names().size())));
    }
    for (int i = 0; i < positions.length; i++) {
      read(
          i,
          positions[i] >= 0 && positions[i] < cells.size() ? cells.get(positions[i]) : Cell.EMPTY,
          row);
    }
    Cause fault = isPortfolio && !faults.isEmpty() ? faults.get(row) : null;
    if (fault != null) {
      // No step may learn from such a row. Its keys stay, to name it in the results.
      IntStream.range(0, columns.length)
          .filter(i -> !fields.get(i).identifies())
          .forEach(i -> columns[i].fail(row, fault));
    }
  }

  private void read(int index, Cell cell, int row) {
    CellParser parser = parsers[index];
    CellParser.Outcome outcome = parser.read(cell, columns[index], row);
    if (outcome == CellParser.Outcome.IMPLAUSIBLE) {
      warnings.merge(
          row, where(row) + parser.doubt(cell), (first, second) -> first + "; " + second);
    } else if (outcome != CellParser.Outcome.READ) {
      Cause cause =
          outcome == CellParser.Outcome.INVALID
              ? Cause.invalid(where(row) + parser.complaint(cell))
              : isPortfolio ? missing[index] : Cause.missing(where(row) + missing[index].message());
      columns[index].fail(row, cause);
      if (fields.get(index).identifies()) {
        faults.putIfAbsent(row, Cause.invalid(cause.message()));
      }
    }
  }

  // A message in the results names the portfolio's own line already.
  private String where(int row) {
    return isPortfolio ? "" : "on " + places.of(row) + ", ";
  }

  private int add(int line) {
    if (size == capacity) {
      resize(Math.max(256, 2 * size));
    }
    if (size % 4096 == 0) {
      monitor.stopIfCancelled();
    }
    places.set(size, line);
    return size++;
  }

  private void resize(int rows) {
    capacity = rows;
    places.resize(rows);
    Arrays.stream(columns).forEach(column -> column.resize(rows));
  }

  /** With further columns that no file holds. */
  Table build(Map<String, Column> more) {
    resize(size);
    Map<String, Column> built = new HashMap<>(more);
    IntStream.range(0, columns.length)
        .forEach(i -> built.put(fields.get(i).name(), columns[i].build()));
    return new Table(size, built, places, faults, warnings);
  }
}
