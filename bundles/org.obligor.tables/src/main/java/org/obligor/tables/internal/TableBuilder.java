package org.obligor.tables.internal;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.data.Schema;
import org.obligor.engine.internal.data.Table;
import org.obligor.engine.internal.run.Monitor;

/**
 * Collects the rows of one or more files into a table, or into batches. A file is read under the
 * usual notation, and once more if its cells turn out to have another.
 */
final class TableBuilder implements RecordSink {
  /** After so many rows, a notation that they speak against is given up at once. */
  static final int ROWS_TO_RECONSIDER = 200;

  private static final int MOST_READINGS = 4;

  private final List<Field> fields;
  private final boolean isPortfolio;
  private final Set<Field> optional;
  private final Monitor monitor;
  private final int threads;
  private final SharedTexts[] texts;
  private final List<String> notes = new ArrayList<>();
  private RowBuffer rows;
  private @Nullable Consumer<Table> batches;
  private Runnable startOver = () -> {};
  private int batchSize = Integer.MAX_VALUE;

  private Path file = Path.of("");
  private int firstOfFile;
  private int rowsOfFile;
  private int[] notations = new int[0];
  private boolean settled;
  private boolean mayReconsider;
  private boolean pointExpected;
  private @Nullable RowReader reader;

  /** Optional columns may be absent from the file, and are then missing. */
  TableBuilder(
      Schema schema, boolean isPortfolio, Set<Field> optional, Monitor monitor, int threads) {
    this.isPortfolio = isPortfolio;
    this.optional = optional;
    this.monitor = monitor;
    this.threads = threads;
    fields = schema.fields();
    rows = new RowBuffer(fields);
    texts =
        fields.stream()
            .map(
                field -> new SharedTexts(!isPortfolio || !schema.identity().equals(List.of(field))))
            .toArray(SharedTexts[]::new);
  }

  /**
   * From now on, rows are handed over whenever there are so many, and at the end of a file.
   *
   * @param onRestart is told that the batches so far are void, as the file is read anew
   */
  void deliver(int size, Consumer<Table> to, Runnable onRestart) {
    startOver = onRestart;
    rowsOfFile = 0;
    batchSize = size;
    batches = to;
  }

  /** The rows that are held. */
  int size() {
    return rows.size();
  }

  int rowsOfFile() {
    return rowsOfFile;
  }

  /** Until it is loaded, the file has the notation that the model declares, or the usual one. */
  void startFile(Path next) {
    file = next;
    firstOfFile = rows.size();
    rowsOfFile = 0;
    notations = fields.stream().mapToInt(CellParser::notationOf).toArray();
    settled = true;
    mayReconsider = false;
    pointExpected = false;
    rows.startFile(fileName());
  }

  /** Adds the rows of a source. The notes tell how it was read, too. */
  RecordSource.Read load(RecordSource source) {
    startFile(source.file());
    settled = false;
    mayReconsider = true;
    for (int reading = 0; reading < MOST_READINGS; reading++) {
      RecordSource.Read read;
      try {
        read = reload(source);
      } catch (Reconsidered otherNotation) {
        continue;
      }
      int[] decided = choice().decide();
      if (Arrays.equals(decided, notations)
          && parsers().stream().noneMatch(parser -> parser.has(CellParser.Remark.DEFERRED))) {
        settled = true;
        mayReconsider = false;
        return new RecordSource.Read(
            read.sha256(),
            Stream.of(read.notes(), notes, FileNotes.onCells(fileName(), parsers()))
                .flatMap(List::stream)
                .toList());
      }
      notations = decided;
      settled = true;
      mayReconsider = false;
    }
    throw changed();
  }

  /** Reads the last source again in place of its rows, with what is known of its notation. */
  RecordSource.Read reload(RecordSource source) {
    RecordSource.Read read = source.read(this);
    if (batches != null && rows.size() > 0) {
      handOver();
    }
    return read;
  }

  DataException changed() {
    return new DataException(
        file.toString(),
        "The data changed while they were read. Run again when they are complete.");
  }

  private NotationChoice choice() {
    return new NotationChoice(file.toString(), parsers(), pointExpected);
  }

  /** Those of the last file. */
  List<CellParser> parsers() {
    return reader().parsers();
  }

  RowReader reader() {
    return requireNonNull(reader, "a source gives its header first");
  }

  Monitor monitor() {
    return monitor;
  }

  int threads() {
    return threads;
  }

  private String fileName() {
    return String.valueOf(file.getFileName());
  }

  @Override
  public List<Field> sought() {
    return fields;
  }

  @Override
  public boolean wants(int position) {
    RowReader known = reader;
    return known == null
        || IntStream.range(0, fields.size()).anyMatch(i -> known.position(i) == position);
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
    forgetFile();
    Headers headers = new Headers(file.toString(), line, names);
    CellParser[] parsers = new CellParser[fields.size()];
    Arrays.setAll(parsers, i -> new CellParser(fields.get(i), notations[i], settled, texts[i]));
    reader =
        new RowReader(
            fileName(), headers, headers.positions(fields, optional), parsers, isPortfolio);
  }

  private void forgetFile() {
    if (batches != null && rowsOfFile > rows.size()) {
      startOver.run();
    }
    rows.truncate(firstOfFile);
    rowsOfFile = 0;
    notes.clear();
  }

  /** Puts one faulty row in place of a file that cannot be used. */
  void failFile(Cause cause) {
    forgetFile();
    int row = rows.add(0);
    rows.fault(row, cause);
    IntStream.range(0, fields.size()).forEach(i -> rows.column(i).fail(row, cause));
  }

  @Override
  public void record(List<Cell> cells, int line) {
    if (rowsOfFile++ % 4096 == 0) {
      monitor.stopIfCancelled();
    }
    reader().record(cells, line, rows);
    if (rowsOfFile == ROWS_TO_RECONSIDER && mayReconsider) {
      mayReconsider = false;
      int[] likely = choice().likely();
      if (!Arrays.equals(likely, notations)) {
        notations = likely;
        throw new Reconsidered();
      }
    }
    if (rows.size() == batchSize) {
      handOver();
    }
  }

  /** Whether knowing how many rows are to come would save copying. */
  boolean gainsFromCount() {
    return batches == null && firstOfFile == 0;
  }

  void reserve(int more) {
    rows.reserve(more);
  }

  /** Adds the next rows of the file, which another thread has read. */
  void append(RowReader by, RowBuffer part) {
    reader().addAll(by);
    for (int start = 0; start < part.size(); ) {
      int count = Math.min(part.size() - start, batchSize - rows.size());
      rows.append(part, start, count);
      rowsOfFile += count;
      start += count;
      if (rows.size() == batchSize) {
        handOver();
      }
    }
  }

  private void handOver() {
    Table batch = rows.build(Map.of());
    rows = new RowBuffer(fields);
    rows.startFile(fileName());
    requireNonNull(batches).accept(batch);
    rows.reserve(batch.size());
  }

  /** With further columns that no file holds. */
  Table build(Map<String, Column> more) {
    return rows.build(more);
  }

  /** Ends a reading under the wrong notation. */
  private static final class Reconsidered extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }
}
