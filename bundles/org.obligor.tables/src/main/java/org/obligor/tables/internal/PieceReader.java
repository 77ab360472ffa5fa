package org.obligor.tables.internal;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.data.Table;

/**
 * Reads one piece of a table whose pieces are spread over machines. Each piece is first surveyed;
 * {@link SpreadTable#settle} then finds the notation from all surveys, and the pieces are read
 * again.
 */
public final class PieceReader implements RecordSink {
  /**
   * What the cells of a piece show.
   *
   * @param checksum of the cells that are used, in their order
   */
  public record Survey(
      List<String> header,
      int rows,
      int lastLine,
      long checksum,
      boolean pointExpected,
      List<CellParser.Seen> columns,
      List<String> notes)
      implements Serializable {}

  private static final int ROWS_SURVEYED_AT_ONCE = 4096;

  private final SpreadTable table;
  private final List<Integer> notations;
  private final boolean keeps;
  private final int linesBefore;
  private final RowBuffer rows;
  private final List<String> notes = new ArrayList<>();
  private @Nullable RowReader reader;
  private int[] used = new int[0];
  private boolean pointExpected;
  private int count;
  private int lastLine;
  private long checksum;

  PieceReader(SpreadTable table, List<Integer> notations, boolean keeps, int linesBefore) {
    this.table = table;
    this.notations = notations;
    this.keeps = keeps;
    this.linesBefore = linesBefore;
    rows = new RowBuffer(table.schema().fields());
    rows.startFile(table.name());
  }

  @Override
  public List<Field> sought() {
    return table.schema().fields();
  }

  @Override
  public boolean wants(int position) {
    return Arrays.stream(used).anyMatch(at -> at == position);
  }

  @Override
  public void expectDecimalPoint() {
    pointExpected = true;
  }

  @Override
  public void note(String sentence) {
    notes.add(sentence);
  }

  @Override
  public void header(List<String> names, int line) {
    rows.truncate(0);
    notes.clear();
    count = 0;
    lastLine = line;
    checksum = 0;
    Headers headers = new Headers(table.file(), line, names);
    int[] positions = headers.positions(sought(), table.optional());
    used = Arrays.stream(positions).filter(at -> at >= 0).toArray();
    reader =
        new RowReader(
            table.name(),
            headers,
            positions,
            table.parsers(notations).toArray(CellParser[]::new),
            table.isPortfolio());
  }

  @Override
  public void record(List<Cell> cells, int line) {
    if (!keeps && rows.size() == ROWS_SURVEYED_AT_ONCE) {
      rows.truncate(0);
    }
    requireNonNull(reader).record(cells, linesBefore + line, rows);
    for (int position : used) {
      checksum =
          checksum * 0x9e3779b97f4a7c15L
              + (position < cells.size() ? cells.get(position).hashCode() : 1);
    }
    count++;
    lastLine = line;
  }

  /** After the last record. */
  public Survey survey() {
    RowReader read = requireNonNull(reader);
    return new Survey(
        List.copyOf(read.headers().names()),
        count,
        lastLine,
        checksum,
        pointExpected,
        read.parsers().stream().map(CellParser::seen).toList(),
        List.copyOf(notes));
  }

  /** Ends the use of this reader. */
  public Table rows() {
    return rows.build(Map.of());
  }
}
