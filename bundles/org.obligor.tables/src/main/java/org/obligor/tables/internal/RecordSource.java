package org.obligor.tables.internal;

import java.nio.file.Path;
import java.util.List;
import org.obligor.engine.internal.data.DataException;

/**
 * A table in some format. One that names its columns calls the sink itself; a grid, in which the
 * header is a row like any other, passes its rows through a {@link HeaderFinder}.
 */
public interface RecordSource {
  /** What messages and run records call the source. */
  Path file();

  /**
   * Gives the header and all records. It is called again if the first reading shows that a column
   * has another notation than was assumed, or if the table is read in batches.
   *
   * @throws DataException if the source cannot be used at all
   */
  Read read(RecordSink sink);

  /**
   * What is known of a source once it is read.
   *
   * @param notes sentences for the user
   */
  record Read(String sha256, List<String> notes) {}
}
