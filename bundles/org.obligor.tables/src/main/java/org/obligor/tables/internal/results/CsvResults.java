package org.obligor.tables.internal.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.tables.internal.ResultsCsv;

/** Results as CSV. */
final class CsvResults implements ResultWriter {
  private final OutputStream out;
  private final int threads;
  private boolean headed;

  CsvResults(OutputStream out, int threads) {
    this.threads = threads;
    this.out = out;
  }

  @Override
  public void append(List<ResultColumn> columns, IntStream rows) throws IOException {
    if (!headed) {
      ResultsCsv.writeHeader(columns, out);
    }
    ResultsCsv.writeRows(columns, rows, threads, out);
    headed = true;
  }

  @Override
  public void finish(List<SummaryBlock> summary) {
    // CSV has no ending.
  }
}
