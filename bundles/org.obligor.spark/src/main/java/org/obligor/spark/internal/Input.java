package org.obligor.spark.internal;

import java.util.List;
import java.util.Optional;
import org.apache.spark.api.java.JavaRDD;

/** Where the rows of the portfolio or of a table come from. */
interface Input {
  /** What messages call it. */
  String file();

  /** What an error in one piece calls it. */
  default String fileOf(int piece) {
    return file();
  }

  /** In order, one a partition. */
  JavaRDD<Piece> pieces();

  /** The same rows in larger pieces, if the faults of these may come from the cutting. */
  default Optional<Input> uncut(List<Integer> faulty) {
    return Optional.empty();
  }
}
