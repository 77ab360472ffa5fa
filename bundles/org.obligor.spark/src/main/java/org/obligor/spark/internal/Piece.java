package org.obligor.spark.internal;

import java.io.Serializable;
import java.util.List;
import org.obligor.tables.internal.RecordSink;

/** Consecutive records of a table, which one task reads. It never leaves that task. */
interface Piece {
  /**
   * What is known of a piece once it is read.
   *
   * @param lines that it takes up; 0 if it ends with its last record
   */
  record Extent(int lines, List<String> notes) implements Serializable {}

  /** Gives the header, and the records with their lines counted from the start of the piece. */
  Extent read(RecordSink sink);
}
