package org.obligor.tables.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.engine.method.Kind;

/** Writes result columns as CSV in UTF-8. */
public final class ResultsCsv {
  /** Few enough for a block's bytes to stay in the processor's cache. */
  private static final int CELLS_IN_BLOCK = 1 << 15;

  private ResultsCsv() {}

  /** The header and the rows. Leaves the stream open. */
  public static void write(List<ResultColumn> columns, IntStream rows, OutputStream out)
      throws IOException {
    writeHeader(columns, out);
    writeRows(columns, rows, 1, out);
  }

  public static void writeHeader(List<ResultColumn> columns, OutputStream out) throws IOException {
    CsvBlock.header(columns.stream().map(ResultColumn::name).toList()).writeTo(out);
  }

  /** Spells blocks of rows side by side, and writes them in order. */
  public static void writeRows(
      List<ResultColumn> columns, IntStream rows, int threads, OutputStream out)
      throws IOException {
    Column[] cells = columns.stream().map(ResultColumn::cells).toArray(Column[]::new);
    int most = Math.max(1, CELLS_IN_BLOCK / cells.length);
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      Deque<CompletableFuture<CsvBlock>> pending = new ArrayDeque<>();
      for (PrimitiveIterator.OfInt next = rows.iterator(); next.hasNext() || !pending.isEmpty(); ) {
        if (next.hasNext() && pending.size() < 2 * threads) {
          int[] block = take(next, most);
          pending.add(
              CompletableFuture.supplyAsync(
                  () -> CsvBlock.of(cells, block), threads == 1 ? Runnable::run : pool));
        } else {
          pending.remove().join().writeTo(out);
        }
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static int[] take(PrimitiveIterator.OfInt rows, int most) {
    int[] taken = new int[most];
    int count = 0;
    while (count < most && rows.hasNext()) {
      taken[count++] = rows.nextInt();
    }
    return Arrays.copyOf(taken, count);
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
