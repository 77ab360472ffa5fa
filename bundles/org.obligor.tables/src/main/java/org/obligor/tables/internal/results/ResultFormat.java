package org.obligor.tables.internal.results;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.obligor.engine.internal.run.ResultColumn;

/** The kinds of file that results are written to. */
public enum ResultFormat {
  CSV,
  XLSX,
  PARQUET,
  JSON;

  /** With its dot. */
  public String ending() {
    return "." + name().toLowerCase(Locale.ROOT);
  }

  /** What a run calls its results. */
  public String fileName() {
    return "results" + ending();
  }

  /** The format that a file's name promises. */
  public static Optional<ResultFormat> of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Arrays.stream(values()).filter(format -> name.endsWith(format.ending())).findFirst();
  }

  /** No byte depends on the number of threads. */
  public ResultWriter open(OutputStream out, int threads) throws IOException {
    return switch (this) {
      case CSV -> new CsvResults(out, threads);
      case XLSX -> new WorkbookResults(out, WorkbookResults.SHEET_ROWS);
      case PARQUET -> new ParquetResults(out);
      case JSON -> new JsonResults(out);
    };
  }

  /** Writes a file of one batch. */
  public void write(
      List<ResultColumn> columns,
      IntStream rows,
      List<SummaryBlock> summary,
      int threads,
      OutputStream out)
      throws IOException {
    ResultWriter writer = open(out, threads);
    writer.append(columns, rows);
    writer.finish(summary);
  }
}
