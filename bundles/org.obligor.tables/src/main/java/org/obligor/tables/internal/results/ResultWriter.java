package org.obligor.tables.internal.results;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.obligor.engine.internal.run.ResultColumn;

/** Takes results batch by batch. The bytes do not depend on where the batches end. */
public interface ResultWriter {
  /** Called at least once, always with columns of the same names and kinds. */
  void append(List<ResultColumn> columns, IntStream rows) throws IOException;

  /** Completes the file, and leaves its stream open. Only a workbook shows the summary. */
  void finish(List<SummaryBlock> summary) throws IOException;
}
