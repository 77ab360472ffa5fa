package org.obligor.tables.internal;

import java.util.List;
import org.obligor.engine.internal.data.Field;

/** Takes a table's records, whatever its format. It may throw to end the reading. */
public interface RecordSink {
  /** Comes first. If it comes again, the table starts anew. */
  void header(List<String> names, int line);

  /** The list is the sink's to keep. The line is what a user would look for: a sheet's row. */
  void record(List<Cell> cells, int line);

  /** The columns that are sought, which tell a header from the titles above it. */
  default List<Field> sought() {
    return List.of();
  }

  /** Before the header: the format gives no reason to think that 1.234 is over a thousand. */
  default void expectDecimalPoint() {}

  /** After the header: a sentence that the user should see. */
  default void note(String sentence) {}

  /** After the header: whether a column is used. A source may give empty cells for the others. */
  default boolean wants(int position) {
    return true;
  }
}
